// Copies a polynomial into FLINT's form, and its factors back.

#include "eval/number/polynomial_factors.hpp"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

#include "eval/finally.hpp"

namespace sigfold {
namespace {

IntegerPolynomial from_flint(const fmpz_mpoly_struct* flint, std::size_t variables, const fmpz_mpoly_ctx_t context) {
  IntegerPolynomial polynomial;
  std::vector<slong> exponents(variables);
  for (slong i = 0; i < flint->length; ++i) {
    fmpz_mpoly_get_term_exp_si(exponents.data(), flint, i, context);
    polynomial.push_back({Rational::from_fmpz(flint->coeffs + i), {exponents.begin(), exponents.end()}});
  }
  return polynomial;
}

}  // namespace

std::optional<PolynomialFactors> factors_of(const IntegerPolynomial& polynomial) {
  const std::size_t variables = polynomial.front().exponents.size();
  fmpz_mpoly_ctx_t context;
  fmpz_mpoly_t flint;
  fmpz_mpoly_factor_t found;
  fmpz_mpoly_ctx_init(context, static_cast<slong>(variables), ORD_LEX);
  fmpz_mpoly_init(flint, context);
  fmpz_mpoly_factor_init(found, context);
  const Finally clear([&] {
    fmpz_mpoly_factor_clear(found, context);
    fmpz_mpoly_clear(flint, context);
    fmpz_mpoly_ctx_clear(context);
  });
  for (const Monomial& monomial : polynomial) {
    const std::vector<ulong> exponents(monomial.exponents.begin(), monomial.exponents.end());
    fmpz_mpoly_set_coeff_fmpz_ui(flint, monomial.coefficient.num(), exponents.data(), context);
  }
  if (fmpz_mpoly_factor(found, flint, context) == 0) return std::nullopt;
  PolynomialFactors result{Rational::from_fmpz(found->constant), {}};
  for (slong i = 0; i < found->num; ++i)
    result.factors.emplace_back(from_flint(found->poly + i, variables, context), fmpz_get_si(found->exp + i));
  return result;
}

}  // namespace sigfold
