// Proofs that a form is an integer, and that it is not zero.

#include <algorithm>

#include "eval/algebra/inspect.hpp"
#include "eval/facts/facts.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

/// c*n/d is an integer if c is one and d runs over the divisors of n.
bool is_multiple_of_cofactor(const Form& form, const Facts::Variable& d) {
  if (!d.divides || !mentions(form, d.name)) return false;
  const std::optional<Rational> c = (form * variable(d.name) / *d.divides).constant();
  return c && c->is_integer();
}

/// A polynomial p of degree m maps all integers to integers if it does so with 0..m. For by Newton's formula, p(x) is
/// the sum of binomial(x, k) times the k-th difference of p at 0. So n*(n + 1)/2 is an integer.
bool is_integer_valued_polynomial(const Form& form, const AtomPtr& x) {
  const std::optional<std::vector<Form>> coefficients = coefficients_of(form, x);
  if (!coefficients) return false;
  for (std::int64_t n = 0; n < std::ssize(*coefficients); ++n) {
    if (!replace(form, x, n).constant_term().is_integer()) return false;
  }
  return true;
}

/// s*(m + c) is not zero if s > 0, m is an integer and c is none. So 2*n + 1 = 2*(n + 1/2) is not zero.
bool steps_over_zero(const Form& form, const Facts& facts) {
  const Form moving = form - form.constant_term();
  const Rational s = moving.is_zero() ? 1 : content_of(moving);
  const Rational c = form.constant_term() / s;
  return !c.is_integer() && facts.is_integer(moving / s);
}

}  // namespace

bool Facts::nonzero(const Form& form) const {
  const bool is_shown = shows_nonzero(form);
  if (is_shown) tell_witness(Conclusion::Kind::Nonzero, form);
  return is_shown;
}

bool Facts::shows_nonzero(const Form& form) const {
  // A constant multiple of what is assumed not to be zero.
  const auto is_multiple = [&](const Form& assumed) { return !form.is_zero() && (form / assumed).constant(); };
  if (std::ranges::any_of(assumed_nonzero_, is_multiple)) return true;
  // |x| is zero just when x is.
  if (const AtomPtr atom = form.atom(); atom && is_function(*atom, Op::Abs)) return nonzero(atom->arguments[0]);
  if (positive(form) || positive(-form)) return true;
  // A product is zero only if a factor is.
  const bool is_product = form.terms().size() == 1 && !form.atom();
  const auto is_nonzero = [&](const AtomPtr& factor) { return nonzero(Form(factor)); };
  if (is_product && std::ranges::all_of(atoms_of(form), is_nonzero)) return true;
  return steps_over_zero(form, *this);
}

bool Facts::is_integer(const Form& form) const {
  const bool is_shown = shows_integer(form);
  if (is_shown) tell_witness(Conclusion::Kind::Integer, form);
  return is_shown;
}

bool Facts::shows_integer(const Form& form) const {
  // Sums and products of integers.
  const auto is_whole_factor = [&](const Factor& factor) { return factor.exponent > 0 && is_integer(*factor.atom); };
  const auto is_whole_term = [&](const Term& term) {
    return term.coefficient.is_integer() && std::ranges::all_of(term.factors, is_whole_factor);
  };
  if (std::ranges::all_of(form.terms(), is_whole_term)) return true;
  if (std::ranges::any_of(variables_, [&](const Variable& d) { return is_multiple_of_cofactor(form, d); })) return true;
  const std::vector<AtomPtr> atoms = atoms_of(form);
  return atoms.size() == 1 && is_integer(*atoms[0]) && is_integer_valued_polynomial(form, atoms[0]);
}

bool Facts::is_integer(const Atom& atom) const {
  // Every variable in scope runs over integers.
  if (atom.shape == Shape::Variable) return find(atom.name) != nullptr;
  if (atom.shape == Shape::Opaque) return false;
  if (is_binder(atom)) {
    // A sum or a product of integers, whatever its limits.
    const std::string index = index_for(atom, names());
    --effort_->left;
    return effort_->left > 0 && inside(atom, index).is_integer(body_at(atom, variable(index)));
  }
  const std::vector<Form>& arguments = atom.arguments;
  const bool of_integers = std::ranges::all_of(arguments, [&](const Form& x) { return is_integer(x); });
  if (atom.shape == Shape::Group) return of_integers;
  if (is_always_integer(atom.op)) return true;
  if (builtin(atom.op).yields == Yields::Closed) return of_integers;
  const SufficientCondition condition = record_of(atom.op).is_integer_if;
  return of_integers && condition != nullptr && condition(arguments, *this);
}

}  // namespace sigfold
