// Hands small polynomials to FLINT to factor, and sums by Faulhaber's formula.

#include "eval/algebra/polynomial.hpp"

#include <algorithm>
#include <ranges>

#include "eval/algebra/inspect.hpp"
#include "eval/number/polynomial_factors.hpp"

namespace sigfold {
namespace {

/// The coefficients of S with S(n) - S(n - 1) = n^degree and S(0) = 0. Integrating the previous one gives all but
/// the linear term, which S(1) = 1 fixes.
std::vector<Rational> next_power_sum(const std::vector<Rational>& previous, std::int64_t degree) {
  std::vector<Rational> sum{0, 1};
  for (std::size_t i = 1; i < previous.size(); ++i) {
    sum.push_back(previous[i] * degree / static_cast<std::int64_t>(i + 1));
    sum[1] = sum[1] - sum.back();
  }
  return sum;
}

Form value_at(const std::vector<Rational>& coefficients, const Form& x) {
  Form result;
  for (const Rational& c : std::views::reverse(coefficients)) result = result * x + c;
  return result;
}

/// The form, which has integer coefficients, as a polynomial in these atoms.
IntegerPolynomial in_atoms(const Form& form, const std::vector<AtomPtr>& atoms) {
  IntegerPolynomial polynomial;
  for (const Term& term : form.terms()) {
    std::vector<std::int64_t> exponents(atoms.size());
    for (const Factor& factor : term.factors) {
      const auto place = std::ranges::find_if(atoms, [&](const AtomPtr& atom) { return same_atom(atom, factor.atom); });
      exponents[static_cast<std::size_t>(place - atoms.begin())] = factor.exponent;
    }
    polynomial.push_back({term.coefficient, std::move(exponents)});
  }
  return polynomial;
}

Form at_atoms(const IntegerPolynomial& polynomial, const std::vector<AtomPtr>& atoms) {
  std::vector<Term> terms;
  for (const auto& [coefficient, exponents] : polynomial) {
    Term& term = terms.emplace_back(Term{coefficient, {}});
    for (std::size_t k = 0; k < atoms.size(); ++k) {
      if (exponents[k] != 0) term.factors.push_back({atoms[k], exponents[k]});
    }
  }
  return Form(std::move(terms));
}

/// m*a + r, where the atom a occurs nowhere else, can only have factors of the monomial m.
bool is_plainly_irreducible(const Form& polynomial, const std::vector<AtomPtr>& atoms) {
  bool has_lone_atom = false;
  for (const AtomPtr& atom : atoms) {
    std::size_t terms = 0;
    std::int64_t degree = 0;
    for (const Term& term : polynomial.terms()) {
      for (const Factor& factor : term.factors) {
        if (!same_atom(factor.atom, atom)) continue;
        ++terms;
        degree += factor.exponent;
      }
    }
    if (terms == polynomial.terms().size()) return false;
    has_lone_atom |= degree == 1;
  }
  return has_lone_atom;
}

/// FLINT cannot be stopped. In two variables it takes seconds at degree 30, and minutes if the coefficients are long.
bool is_quick_to_factor(const Form& polynomial, std::size_t variables) {
  constexpr std::size_t kMostVariables = 8;
  constexpr std::int64_t kMostBits = 8000;
  const std::int64_t highest_degree = variables == 1 ? 40 : 12;
  std::int64_t bits = 0;
  for (const Term& term : polynomial.terms()) {
    bits += term.coefficient.bits();
    for (const Factor& factor : term.factors) {
      if (factor.exponent < 0 || factor.exponent > highest_degree) return false;
    }
  }
  return variables <= kMostVariables && bits <= kMostBits;
}

}  // namespace

Form sum_of_polynomial(const std::vector<Form>& coefficients, const Form& low, const Form& high) {
  Form total;
  std::vector<Rational> power_sum;
  for (std::size_t degree = 0; degree < coefficients.size(); ++degree) {
    power_sum = next_power_sum(power_sum, static_cast<std::int64_t>(degree));
    if (!coefficients[degree].is_zero())
      total = total + coefficients[degree] * (value_at(power_sum, high) - value_at(power_sum, low - 1));
  }
  return total;
}

Factorization factorize(const Form& polynomial) {
  const std::vector<AtomPtr> atoms = atoms_of(polynomial);
  const Rational content = content_of(polynomial);
  Factorization whole{content, {{polynomial / content, 1}}};
  if (atoms.empty()) return {polynomial.constant_term(), {}};
  if (!is_quick_to_factor(whole.factors[0].first, atoms.size()) || is_plainly_irreducible(polynomial, atoms))
    return whole;

  const std::optional<PolynomialFactors> found = factors_of(in_atoms(whole.factors[0].first, atoms));
  if (!found) return whole;
  Factorization result{content * found->constant, {}};
  for (const auto& [factor, times] : found->factors) result.factors.emplace_back(at_atoms(factor, atoms), times);
  const auto rank = [](const Form& f) { return std::tuple(size_of(f), abs(f.constant_term()), f); };
  std::sort(result.factors.begin(), result.factors.end(),
            [&](const auto& a, const auto& b) { return rank(a.first) < rank(b.first); });
  return result;
}

}  // namespace sigfold
