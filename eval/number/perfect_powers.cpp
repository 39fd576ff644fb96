// Roots and valuations by FLINT, each for about the work of a product.

#include "eval/number/perfect_powers.hpp"

#include <bit>

#include "ast/diagnostic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/primes.hpp"
#include "eval/number/split.hpp"

namespace sigfold {
namespace {

/// The integer n >= 2 as a power with the greatest possible exponent.
PrimePower as_highest_power(const Rational& n, Context& context) {
  PrimePower power = as_power(n, context);
  if (power.exponent == 1) return power;
  const PrimePower further = as_highest_power(power.prime, context);
  return {further.prime, further.exponent * power.exponent};
}

}  // namespace

Rational integer_square_root(const Rational& n, Context& context) {
  pay_for_bits(static_cast<double>(n.bits()), context);
  Rational root;
  fmpz_sqrt(root.mutable_num(), n.num());
  return root;
}

bool is_power_of_degree(const Rational& x, const Rational& degree, Context& context) {
  pay_for_bits(static_cast<double>(x.bits()), context);
  return (x.sign() >= 0 || degree.is_odd()) && exact_root(abs(x), degree);
}

bool is_perfect_power(const Rational& n, Context& context) {
  if (abs(n) < 2) return false;
  const auto exponent = static_cast<std::uint64_t>(as_highest_power(abs(n), context).exponent);
  // A negative number needs an odd exponent above 1, which only a power of two lacks as a divisor.
  return n.sign() > 0 ? exponent > 1 : !std::has_single_bit(exponent);
}

std::optional<Rational> prime_under(const Rational& n, Context& context) {
  if (n < 2) return std::nullopt;
  const Rational root = as_highest_power(n, context).prime;
  return is_prime(root, context) ? std::optional(root) : std::nullopt;
}

Rational valuation(const Rational& x, const Rational& p, Context& context) {
  if (x.is_zero()) fail(Problem::Undefined, "zero has no valuation, for every power divides it");
  pay_for_bits(static_cast<double>(x.bits()), context);
  Rational rest;
  const std::int64_t above = fmpz_remove(rest.mutable_num(), x.num(), p.num());
  return above - fmpz_remove(rest.mutable_num(), x.den(), p.num());
}

}  // namespace sigfold
