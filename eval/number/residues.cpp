// Residue symbols, inverses and orders.

#include "eval/number/residues.hpp"

#include <fmt/format.h>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/factor.hpp"
#include "eval/number/format.hpp"

namespace sigfold {
namespace {

void require_unit(const Rational& a, const Rational& m, std::string_view lacking, Context& context) {
  if (common_divisor(a, m, context) == 1) return;
  fail(Problem::Undefined, fmt::format("{} has no {} modulo {}, for they have a common factor", describe(a, context),
                                       lacking, describe(m, context)));
}

}  // namespace

Rational kronecker_symbol(const Rational& a, const Rational& n, Context& context) {
  // Reciprocity takes the steps of Euclid's algorithm.
  if (common_divisor(a, n, context) != 1) return 0;
  return fmpz_kronecker(a.num(), n.num());
}

Rational inverse_modulo(const Rational& a, const Rational& m, Context& context) {
  require_unit(a, m, "inverse", context);
  Rational inverse;
  if (m != 1) fmpz_invmod(inverse.mutable_num(), a.num(), m.num());
  return inverse;
}

/// The order divides phi(m), by Euler's theorem. Each prime is taken out of that for as long as the power stays 1.
Rational order_modulo(const Rational& a, const Rational& m, Context& context) {
  require_unit(a, m, "order", context);
  Rational order = m;
  for (const PrimePower& factor : factorize(m, context)) order = order - floor_divide(order, factor.prime, context);
  for (const auto& [prime, exponent] : factorize(order, context)) {
    for (std::int64_t i = 0; i < exponent; ++i) {
      Rational smaller = floor_divide(order, prime, context);
      if (power_modulo(a, smaller, m, context) != 1) break;
      order = std::move(smaller);
    }
  }
  return order;
}

}  // namespace sigfold
