// The requests as a front end other than the command line makes them.
#include "api/commands/check.hpp"
#include "api/commands/compare.hpp"
#include "api/commands/cost.hpp"
#include "api/commands/eval.hpp"
#include "api/commands/explain.hpp"
#include "api/commands/lift.hpp"
#include "api/commands/list.hpp"
#include "api/commands/report.hpp"
#include "api/commands/show.hpp"
#include "api/commands/signature.hpp"
#include "api/commands/verify.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// Checks are made after the session, since a failed one must not throw on its thread.
template <class Request>
auto answer_to(const Request& request) {
  std::optional<decltype(answer(request, std::declval<const Session&>()))> result;
  Control control;
  run_session({}, control, [&](const Session& session) { result = answer(request, session); });
  return *std::move(result);
}

Input text_input(const std::string& text) { return {"<text>", text}; }

}  // namespace

TEST_CASE("requests on values get typed results") {
  const LiftResult lifted = answer_to(LiftRequest{.input = {"@alpay"}, .record = "10^2"});
  CHECK(lifted.value == "547");  // the 101st prime
  CHECK((lifted.is_prime && lifted.exceeds));

  const CheckRequest claim{{text_input("n^2 + n + 41")}, {.claims = {"isprime(f(n)) for n >= 0"}}};
  CHECK(answer_to(claim).verdicts.at(0).counterexample == std::vector<Binding>{{"n", "40"}});

  const CostResult cost = answer_to(CostRequest{.input = text_input("sum(k = 1..n, gcd(k, n))"), .at = {"7"}});
  CHECK(cost.engines.at(0).cost.operators.at(Op::Gcd).value == Rational(7));
}

TEST_CASE("requests on form get typed results") {
  CHECK(answer_to(SignatureRequest{{{"@willans"}}}).formulas.at(0).coordinates == std::vector{1, 1, 1, 0, 0, 0});
  CHECK(!answer_to(ExplainRequest{{"@alpay"}}).explanation.steps.empty());
  CHECK(
      holds_text(answer_to(ShowRequest{.input = text_input("n/2"), .notation = ShownAs::Latex}).text, "\\frac{n}{2}"));
  const ListResult listed = answer_to(ListRequest{text_input("g(n) = n\nf(n) = g(n) + 1")});
  CHECK(listed.formulas.at(1).kind == ListedFormula::Kind::Entry);
  CHECK(listed.formulas.at(1).line == 2);
}

TEST_CASE("a certificate goes from one request to another without a file") {
  const CompareResult compared = answer_to(CompareRequest{
      .inputs = {text_input("n^2"), text_input("n*n + 1")}, .wants_pairs = true, .wants_certificate = true});
  CHECK(compared.pairs.at(0).comparison.settled_agreement() == false);
  CHECK(answer_to(VerifyRequest{"<text>", compared.certificate}).flaws.empty());
}

TEST_CASE("a report tells of its sources before it works, and may be called off then") {
  ReportRequest request{{text_input("extend @wilson")}};
  request.on_source = [](const std::string& name) {
    if (name == "@wilson") fail(Problem::BadInput, "called off");
  };
  CHECK(failure_in([&] { answer_to(request); }).value().message == "called off");
}

TEST_CASE("values and notes go to sinks, and a session stops when it is asked to") {
  Control control;
  std::vector<std::string> values;
  std::vector<Diagnostic> notes;
  const auto keep_three = [&](const EvalRow& row) {
    values.push_back(row.value_text());
    if (values.size() == 3) control.stop = Stop::Interrupted;
  };
  const EvalRequest request{.input = text_input("\\sum_{k=1}^n [k/2]"), .at = IntegerRange{1, 1'000'000}};
  const SessionSettings settings{.threads = 1, .note = [&](const Diagnostic& note) { notes.push_back(note); }};
  const std::optional<Diagnostic> failure = failure_in([&] {
    run_session(settings, control, [&](const Session& session) { answer(request, session, {.row = keep_three}); });
  });
  CHECK(failure.value().problem == Problem::Stopped);
  values.resize(3);
  CHECK(values == std::vector<std::string>{"0", "1", "2"});
  CHECK(notes.at(0).hint == "brackets group makes them plain brackets");
}

TEST_CASE("a limit that is reached is named by its enum") {
  const LiftRequest request{.input = text_input("2^2^n"), .record = "40"};
  const Diagnostic failure = failure_in([&] { answer_to(request); }).value();
  CHECK(failure.to_raise == Option::MaxBits);
  CHECK(failure.hint == "raise max_bits");
}

}  // namespace sigfold
