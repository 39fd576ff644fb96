// Ranks factors by their expense, and puts the dear ones behind a test of the cheap ones.

#include "eval/rewrite/guards.hpp"

#include <algorithm>
#include <map>

#include "eval/algebra/inspect.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

Expense expense_of_function(const Atom& atom) {
  // A sign and a square root are powers that stay short.
  const bool stays_short =
      atom.op == Op::Power && (atom.arguments[0] == -1 || atom.arguments[1] == Form(Rational(1) / 2));
  return stays_short ? Expense::Slight : record_of(atom.op).expense.stated;
}

/// The greatest expense at any depth.
Expense expense_of(const Factor& factor) {
  constexpr std::int64_t kHighestSlightPower = 64;
  const Atom& atom = *factor.atom;
  if (is_binder(atom) || std::abs(factor.exponent) > kHighestSlightPower) return Expense::Exponential;
  Expense expense = atom.shape == Shape::Function ? expense_of_function(atom) : Expense::Slight;
  for (const Form& argument : atom.arguments) {
    for (const Term& term : argument.terms()) {
      for (const Factor& inner : term.factors) expense = std::max(expense, expense_of(inner));
    }
  }
  return expense;
}

/// The factors of a term that are computed last: all the costly ones that are no tests, or else the dearest test.
Form last_factors_of(const Term& term) {
  Term numbers{1, {}};
  std::optional<Factor> dearest_test;
  for (const Factor& factor : term.factors) {
    const Expense expense = expense_of(factor);
    if (expense == Expense::Slight) continue;
    if (!is_indicator(*factor.atom)) {
      numbers.factors.push_back(factor);
    } else if (!dearest_test || expense > expense_of(*dearest_test)) {
      dearest_test = factor;
    }
  }
  if (numbers.factors.empty() && dearest_test) numbers.factors.push_back(*dearest_test);
  return form_of(std::move(numbers));
}

/// What tests, and the counts of terms in ranges that may be empty, turn into.
bool is_often_zero(const AtomPtr& atom) {
  return is_indicator(*atom) || is_function(*atom, Op::Mod) || is_function(*atom, Op::Min) ||
         is_function(*atom, Op::Max) || is_function(*atom, Op::If);
}

Form with_lazy_arguments(const Form& form, bool is_in_loop) {
  return map_atoms(form, [&](const AtomPtr& atom) -> std::optional<Form> {
    std::vector<Form> arguments = atom->arguments;
    const std::size_t sure = is_function(*atom, Op::If) ? 1 : arguments.size() - (is_binder(*atom) ? 1 : 0);
    for (std::size_t i = 0; i < sure; ++i) arguments[i] = with_lazy_guards(arguments[i], is_in_loop);
    if (arguments == atom->arguments) return std::nullopt;
    if (!is_binder(*atom)) return with_arguments(*atom, std::move(arguments));
    arguments.pop_back();
    return with_body(*atom, placeholder_for(atom->arguments.back()), std::move(arguments), atom->arguments.back());
  });
}

/// multiplier*costly
Form guarded(const Form& multiplier, const Form& costly, bool is_in_loop) {
  constexpr std::size_t kLongestTest = 16;
  const Form lazy = with_lazy_guards(multiplier, is_in_loop);
  // A guard computes the multiplier twice, which inside a loop must be likely to pay.
  const bool is_worthwhile = is_in_loop ? std::ranges::any_of(atoms_of(multiplier), is_often_zero) : !lazy.constant();
  if (!is_worthwhile) return lazy * with_lazy_arguments(costly, is_in_loop);
  // x^2 = x just when x is 1 or 0, and such an x need not be computed again.
  const bool is_logic =
      multiplier.terms().size() <= kLongestTest &&
      std::ranges::all_of(atoms_of(multiplier), [](const AtomPtr& atom) { return is_indicator(*atom); });
  const Rational scale = multiplier.terms().back().coefficient;
  if (const Form test = multiplier / scale; is_logic && test * test == test)
    return scale * function(Op::If, {lazy / scale, costly, 0});
  return lazy * function(Op::If, {equals_zero(lazy), 0, costly});
}

}  // namespace

Form with_lazy_guards(const Form& form, bool is_in_loop) {
  std::map<Form, std::vector<Term>> by_last_factors;
  for (const Term& term : form.terms()) {
    const Form last = last_factors_of(term);
    Term multiplier = term;
    std::erase_if(multiplier.factors, [&](const Factor& factor) {
      return std::ranges::count(last.terms().front().factors, factor.atom, &Factor::atom) > 0;
    });
    by_last_factors[last].push_back(std::move(multiplier));
  }
  Form total;
  for (auto& [last, terms] : by_last_factors) {
    const Form multiplier(std::move(terms));
    total = total + (last == 1 ? with_lazy_arguments(multiplier, is_in_loop) : guarded(multiplier, last, is_in_loop));
  }
  return total;
}

}  // namespace sigfold
