// The installed header, used as a program would.

#include <future>
#include <limits>

#include "api/sigfold.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

using Texts = std::vector<std::string>;

TEST_CASE("the library evaluates a point and a range") {
  const Formula alpay = v1::load("@alpay").value;
  CHECK(evaluate(alpay, {"10^6 - 1"}).value == "15485863");
  CHECK(evaluate(alpay, 0, 4).value == Texts{"2", "3", "5", "7", "11"});
  CHECK(evaluate(v1::load("@alpay", {"U", {"U(x) = x/2"}}).value, {"3"}).value == "3/2");
  CHECK(evaluate(load_text("\\sqrt{2}").value, {}, {.digits = 5}).value == "1.4142...");
}

TEST_CASE("the library's errors are data") {
  const Result<Formula> misspelt = load_text("f(n) = 1 +\n  flor(n)");
  REQUIRE(!misspelt);
  CHECK(misspelt.error->kind == Message::Kind::BadInput);
  CHECK(std::pair(misspelt.error->line, misspelt.error->column) == std::pair<std::size_t, std::size_t>(2, 3));
  CHECK(holds_text(misspelt.error->hint, "floor"));
  CHECK(!evaluate(misspelt.value, 1, 2));

  const Result<Texts> cut_short = evaluate(load_text("1/(3 - n)").value, 1, 5);
  CHECK(cut_short.value == Texts{"1/2", "1"});
  CHECK(cut_short.error.value().kind == Message::Kind::Undefined);
  CHECK(cut_short.error.value().at.at(0).value == "3");

  const Formula slow = load_text("sum(k = 1..n, floor(sin(k)))").value;
  CHECK(evaluate(slow, {"10^8"}, {.timeout = 0.05}).error.value().kind == Message::Kind::Limit);
  CHECK(evaluate(slow, {"1", "2"}).error.value().kind == Message::Kind::BadInput);
  CHECK(evaluate(slow, {"1"}, {.threads = -1}).error.value().kind == Message::Kind::BadInput);
  CHECK(evaluate(v1::load("@mills").value, {"6"}).error.value().kind == Message::Kind::Undecided);
}

TEST_CASE("the library's hints name its own settings, and none that it lacks") {
  CHECK(evaluate(load_text("2^n").value, {"1000"}, {.max_bits = 64}).error.value().hint == "raise Settings::max_bits");
  CHECK(holds_text(load_text("wxyz(n, 2)").error.value().hint, "with Changes::lets 'wxyz(x) = "));
  CHECK(load_text("n", {.claims = {"1 <"}}).error.value().source == "Changes::claims");
  CHECK(load_text(repeated("(", 2000) + "n" + repeated(")", 2000)).error.value().hint.empty());
}

TEST_CASE("the library's settings refuse what is no finite number in their range") {
  using Seconds = std::numeric_limits<double>;
  const Formula formula = load_text("n").value;
  for (const double seconds : {Seconds::quiet_NaN(), Seconds::infinity(), -1.0}) {
    CHECK_FALSE(evaluate(formula, {"1"}, {.timeout = seconds}));
    CHECK_FALSE(evaluate(formula, {"1"}, {.budget = seconds}));
  }
  CHECK_FALSE(evaluate(formula, {"1"}, {.max_steps = -1}));
}

TEST_CASE("the library signs, compares and checks") {
  CHECK(signature(v1::load("@willans").value).value.signature == std::array{1, 1, 1, 0, 0, 0});
  const Contrast contrast = compare(v1::load("@alpay").value, v1::load("@ruiz").value, {.max_steps = 100'000}).value;
  CHECK(contrast.non_synonymous);
  CHECK(contrast.values_agree == true);
  CHECK(contrast.shift == 1);
  const auto findings = check(load_text("n^2 + n + 41", {.claims = {"isprime(f(n)) for n >= 0"}}).value).value;
  CHECK(findings.at(0).status == Finding::Status::Refuted);
  CHECK(findings.at(0).counterexample.at(0).value == "40");
}

TEST_CASE("the library may be called from several threads on one formula") {
  const Formula formula = load_text("prime(10^7) + sum(k = 1..n, gcd(k, 2)*2^70)/2^70").value;
  std::vector<std::future<std::string>> answers;
  for (int threads = 1; threads <= 3; ++threads) {
    answers.push_back(std::async(
        std::launch::async, [&formula, threads] { return evaluate(formula, {"100000"}, {.threads = threads}).value; }));
  }
  for (auto& answer : answers) CHECK(answer.get() == std::to_string(179424673 + 150000));  // A006988
}

}  // namespace sigfold
