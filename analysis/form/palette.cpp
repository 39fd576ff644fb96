// Finds the slope and the period of such a formula, and the first number on which it is wrong.

#include "analysis/form/palette.hpp"

#include "analysis/compare/sample.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/engine/evaluate.hpp"
#include "eval/number/factor.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

/// g(n + period) = g(n) + slope*period for every integer n.
struct Drift {
  Rational slope = 0;
  Rational period = 1;
};

std::optional<Drift> drift_of(const Form& form);

/// A floor moves by a whole number once its argument has.
Drift floor_of_drift(const Drift& inner) {
  return {inner.slope, inner.period * (inner.slope * inner.period).denominator()};
}

std::optional<Drift> drift_of(const Atom& atom) {
  if (atom.shape == Shape::Variable) return Drift{1, 1};
  const bool is_remainder = is_function(atom, Op::Mod) && atom.arguments[1].constant() && !atom.arguments[1].is_zero();
  if (!is_remainder && !is_function(atom, Op::Floor)) return std::nullopt;
  const std::optional<Drift> inner = drift_of(is_remainder ? atom.arguments[0] / atom.arguments[1] : atom.arguments[0]);
  if (!inner) return std::nullopt;
  return is_remainder ? Drift{0, floor_of_drift(*inner).period} : floor_of_drift(*inner);
}

std::optional<Drift> drift_of(const Form& form) {
  Drift total;
  for (const Term& term : form.terms()) {
    if (term.factors.empty()) continue;
    const std::optional<Drift> part =
        term.factors.size() == 1 && term.factors[0].exponent == 1 ? drift_of(*term.factors[0].atom) : std::nullopt;
    if (!part) return std::nullopt;
    total = {total.slope + term.coefficient * part->slope, lcm(total.period, part->period)};
  }
  return total;
}

bool is_outside_palette(const Node& node) {
  if (node.kind == Kind::Apply)
    return node.op != Op::Floor && node.op != Op::Ceil && node.op != Op::Negate &&
           (node.op != Op::Power || !free_occurrences(node.operands[0]).empty());
  for (std::size_t i = 0; i < node.links.size(); ++i) {
    if (node.links[i] == Op::Divide && !free_occurrences(node.operands[i + 1]).empty()) return true;
  }
  return is_binder(node) || is_condition(node) || node.kind == Kind::Call || node.kind == Kind::KnownDigits;
}

}  // namespace

std::optional<LinearPlusPeriodic> linear_plus_periodic(const Program& program, const Anatomy& anatomy,
                                                       Context& context) {
  constexpr std::size_t kLargestTree = 2000;
  constexpr std::int64_t kLongestCheckedPeriod = 100'000;
  const Expr& body = anatomy.trees[0];
  if (anatomy.parameters.size() != 1 || anatomy.trees.size() != 1 || body->size > kLargestTree ||
      find_node(body, is_outside_palette))
    return {};
  const std::optional<Drift> drift = drift_of(to_form(body));
  if (!drift) return {};
  const Definition function = function_of(anatomy.parameters, body);
  Evaluator evaluator(program, function, {}, context);
  const auto at = [&](const Value& n) { return evaluator.value({&n, 1}).rational(); };

  LinearPlusPeriodic result{drift->slope, drift->period, drift->period <= kLongestCheckedPeriod};
  for (const Rational& shorter :
       result.period_is_least ? divisors_of(drift->period, context) : std::vector<Rational>{}) {
    Rational n = 0;
    while (n < drift->period && at(n + shorter) == at(n) + drift->slope * shorter) n = n + 1;
    if (n == drift->period) result.period = std::min(result.period, shorter);
  }
  result.fails_at = domain_start(program, entry_of(program), context);
  result.value_there = at(result.fails_at);
  while (result.value_there == (is_prime(result.fails_at, context) ? 1 : 0)) {
    result.fails_at = result.fails_at + 1;
    result.value_there = at(result.fails_at);
  }
  // A short domain may end before the failure.
  const Sample there = sample_of(program, entry_of(program), result.fails_at, 1, UINT64_MAX, context);
  return there.at(result.fails_at) != nullptr ? std::optional(result) : std::nullopt;
}

}  // namespace sigfold
