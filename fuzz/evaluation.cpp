// The target that holds every engine against the reference interpreter, and runs one analysis.
#include <fmt/format.h>

#include "analysis/claims/claims.hpp"
#include "analysis/cost/cost.hpp"
#include "analysis/form/explanation.hpp"
#include "api/certificate.hpp"
#include "api/commands/verify.hpp"
#include "ast/print/text.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "fuzz/harness.hpp"
#include "fuzz/targets.hpp"

namespace sigfold::fuzz {
namespace {

/// A value, or why there is none.
struct Answer {
  Value value;
  std::optional<Diagnostic> refusal;

  /// Engines may differ in what they give up on.
  [[nodiscard]] bool is_binding() const {
    return refusal ? refusal->problem == Problem::Undefined : !value.is_interval();
  }
};

template <class Compute>
Answer answer_of(Compute compute) {
  Answer answer;
  answer.refusal = refusal_of([&] { answer.value = compute(); });
  return answer;
}

bool differ(const Answer& a, const Answer& b) {
  if (!a.is_binding() || !b.is_binding()) return false;
  if (a.refusal || b.refusal) return !a.refusal || !b.refusal;
  Context context(kSmallLimits);
  bool is_equal = true;
  try {
    refusal_of([&] { is_equal = holds(Op::Equal, a.value, b.value, context); });
  } catch (const MorePrecision&) {
    return false;
  }
  return !is_equal;
}

/// Out of order, so that what an engine carries from one point to the next is tried too.
std::vector<std::vector<Value>> points_of(const Definition& entry) {
  const std::vector<Value> values{1, 2, 3, 4, 0, 5, 9, -1, 7, 6, -4, 12, Rational(5) / Rational(2)};
  std::vector<std::vector<Value>> points(entry.parameters.empty() ? 1 : values.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t k = 0; k < entry.parameters.size(); ++k)
      points[i].push_back(values[(i * (2 * k + 1) + k) % values.size()]);
  }
  return points;
}

void hold_engines_against_reference(const Program& program) {
  const Definition& entry = entry_of(program);
  Context context(kSmallLimits);
  const auto said = [&](const Answer& answer) {
    return answer.refusal ? answer.refusal->message : describe(answer.value, context);
  };
  std::vector<std::pair<std::vector<Value>, Answer>> expected;
  Reference reference(program, context);
  for (const std::vector<Value>& point : points_of(entry)) {
    context.set_steps(0);
    const Answer answer = answer_of([&] {
      return with_enough_precision(
          context, [&] { return reference.call(entry, point); }, [&] { reference.forget(); });
    });
    if (answer.is_binding()) expected.emplace_back(point, answer);
  }
  for (const Engine engine : {Engine::Literal, Engine::Incremental, Engine::Fast}) {
    Context own(kSmallLimits);
    Evaluator evaluator(program, entry, {engine}, own);
    for (const auto& row : expected) {
      const Answer answer = answer_of([&] { return evaluator.value(row.first); });
      if (!differ(answer, row.second)) continue;
      std::string at;
      for (const Value& value : row.first) at += " " + describe(value, context);
      found(fmt::format("the {} engine differs from the reference", name_of(engine)),
            fmt::format("{}at{}: {}, not {}", to_text(program), at, said(answer), said(row.second)));
    }
  }
}

/// What `compare` writes, `verify` must accept.
void certify(const Program& program) {
  Context context(kSmallLimits);
  const auto formula = [&] { return standalone_of(program, {}, kSmallLimits.max_steps / 10, context); };
  const std::string text = pretty(certificate_of({formula(), formula()}, context));
  const VerifyResult result = answer(VerifyRequest{"certificate", text}, {context});
  if (!result.flaws.empty()) found("a fresh certificate is refuted", to_text(program) + join(result.flaws, "\n"));
}

void analyse(const Program& program, std::size_t choice) {
  Context context(kSmallLimits);
  const Definition& entry = entry_of(program);
  switch (choice % 8) {
    case 0: certify(program); break;
    case 1: explain(program, entry); break;
    case 2: cost_of(program, Engine::Literal, points_of(entry).front(), context); break;
    case 3: cost_of(program, Engine::Incremental, points_of(entry).front(), context); break;
    case 4: check_claims(program, {.seconds = 0.01}, context); break;
    default: signature_of(anatomy_of(program, context.limits));
  }
}

}  // namespace

void evaluation(std::string_view bytes) {
  const std::optional<Program> program = read(bytes, Syntax::Language);
  if (!program) return;
  refusal_of([&] { hold_engines_against_reference(*program); });
  // One analysis an input leaves most of the time to the engines.
  try {
    refusal_of([&] { analyse(*program, bytes.size()); });
  } catch (const MorePrecision&) {
    return;  // The command line reports this as undecided.
  }
}

}  // namespace sigfold::fuzz
