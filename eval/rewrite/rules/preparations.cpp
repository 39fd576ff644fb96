// Rules that only make way for others, or for a quicker way of running a sum.

#include <algorithm>
#include <array>

#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

/// The tests among a form's atoms and among those of its divisors.
void collect_tests(const Form& form, std::vector<AtomPtr>& tests) {
  for (const AtomPtr& atom : atoms_of(form)) {
    if (is_indicator(*atom)) tests.push_back(atom);
    if (atom->shape == Shape::Group) collect_tests(atom->arguments[0], tests);
  }
}

Rewritten split_cases(const Atom& atom, Attempt& attempt) {
  constexpr std::size_t kMostTests = 4;
  if (atom.shape != Shape::Function || atom.op == Op::If || atom.depth > 0) return {};
  std::vector<AtomPtr> tests;
  for (const Form& argument : atom.arguments) collect_tests(argument, tests);
  if (tests.empty() || tests.size() > kMostTests) return {};
  const Form whole = with_arguments(atom, atom.arguments);
  const Form test(tests.back());
  const auto where = [&](const Form& holding, std::int64_t value) {
    return holding * attempt.simplify(replace(whole, tests.back(), value), attempt.facts.assuming(holding));
  };
  // Each case spends effort and records steps, so their order must not be left to the compiler.
  const Form if_not = where(1 - test, 0);
  const Form if_so = where(test, 1);
  return if_so + if_not;
}

Rewritten peel_first_term(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  // The exceptions to rules lie at the smallest numbers.
  constexpr std::int64_t kFarthestException = 2;
  if (!sum || !sum->low.constant() || abs(sum->low.constant_term()) > kFarthestException) return {};
  if (attempt.facts.effort().is_peeling) return {};
  // Peeling pays only if it rids the other terms of a loop or of a factorial.
  const auto burden = [](const Form& form) {
    return std::pair(depth_of(form), find_atom(form, [](const Atom& a) {
                                       return is_function(a, Op::Factorial) || is_function(a, Op::FactMod);
                                     }) != nullptr);
  };
  if (burden(sum->body) == burden(0)) return {};
  const Form later = sum->over(sum->low + 1, sum->high, sum->body);
  attempt.facts.effort().is_peeling = true;
  const Form body = attempt.simplify(sum->body, attempt.facts.inside(*later.atom(), sum->name));
  attempt.facts.effort().is_peeling = false;
  if (burden(body) >= burden(sum->body)) return {};
  return at_least_zero(sum->high - sum->low) * sum->at(sum->body, sum->low) + sum->over(sum->low + 1, sum->high, body);
}

constexpr std::array kPreparationRules = {
    Rule{"cases", "f([c]) = [c]*f(1) + (1 - [c])*f(0)", "A test is 1 or 0.", split_cases},
    Rule{"peel", "sum(k = a..b, t(k)) = [b >= a]*t(a) + sum(k = a + 1..b, t(k))",
         "The first term is an exception to some other rule.", peel_first_term},
    Rule{"bisection", "sum(k = a..b, t) is found by bisection",
         "The terms are -1, 0 or 1 and never turn round, so only their steps matter."},
};

}  // namespace

const Rule& bisection_rule() { return kPreparationRules.back(); }

RuleFamily preparation_rules() { return {"Preparations", kPreparationRules}; }

}  // namespace sigfold
