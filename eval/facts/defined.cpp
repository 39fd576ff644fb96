// Proofs that a built-in is applied within its domain, and that a whole form cannot fail.

#include <algorithm>

#include "eval/algebra/inspect.hpp"
#include "eval/facts/facts.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

/// Only the branch that is taken is evaluated, so each need be defined only there.
bool choice_cannot_fail(const Atom& choice, const Facts& facts) {
  const Form& test = choice.arguments[0];
  return facts.cannot_fail(test) && facts.assuming(test).cannot_fail(choice.arguments[1]) &&
         facts.assuming(1 - test).cannot_fail(choice.arguments[2]);
}

bool binder_cannot_fail(const Atom& binder, const Facts& facts) {
  for (std::size_t i = 0; i + 1 < binder.arguments.size(); ++i) {
    if (!facts.cannot_fail(binder.arguments[i])) return false;
  }
  // A form runs only over the divisors of a positive integer, which is the domain of numdiv.
  if (binder.shape == Shape::Divisors && !facts.is_defined(Op::NumDiv, {binder.arguments[0]})) return false;
  const std::string index = index_for(binder, facts.names());
  return facts.inside(binder, index).cannot_fail(body_at(binder, variable(index)));
}

bool factor_cannot_fail(const Factor& factor, const Facts& facts) {
  const Atom& atom = *factor.atom;
  if (atom.shape == Shape::Opaque) return false;
  // A negative exponent divides.
  if (factor.exponent < 0 && !facts.nonzero(Form(factor.atom))) return false;
  if (is_function(atom, Op::If)) return choice_cannot_fail(atom, facts);
  if (is_binder(atom)) return binder_cannot_fail(atom, facts);
  if (!std::ranges::all_of(atom.arguments, [&](const Form& x) { return facts.cannot_fail(x); })) return false;
  return atom.shape != Shape::Function || facts.is_defined(atom.op, atom.arguments);
}

}  // namespace

bool Facts::is_defined(Op op, const std::vector<Form>& operands) const {
  const bool is_shown = shows_defined(op, operands);
  if (is_shown && effort_->witness) effort_->witness({Conclusion::Kind::Applicable, operands, {}, op}, *this);
  return is_shown;
}

// Each condition is sufficient. Facts know nothing of rationals, so an argument that must be one has to be an integer.
bool Facts::shows_defined(Op op, const std::vector<Form>& operands) const {
  const FunctionDomain& domain = record_of(op).domain.stated;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (domain.at(i).sort != Sort::Real && !is_integer(operands[i])) return false;
  }
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const std::optional<std::int64_t> least = domain.at(i).least;
    // An integer above 0 is at least 1, and the former is the easier to prove.
    if (least && !(*least == 1 ? positive(operands[i]) : nonnegative(operands[i] - *least))) return false;
  }
  if (domain.restriction.empty()) return true;
  return domain.meets_restriction != nullptr && domain.meets_restriction(operands, *this);
}

bool Facts::cannot_fail(const Form& form) const {
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) {
      // Only the sign of the exponent matters.
      const Form power(factor.atom, factor.exponent < 0 ? -1 : 1);
      if (!memory_->safe.contains(power) && !factor_cannot_fail(factor, *this)) return false;
      memory_->safe.insert(power);
    }
  }
  tell_witness(Conclusion::Kind::Defined, form);
  return true;
}

}  // namespace sigfold
