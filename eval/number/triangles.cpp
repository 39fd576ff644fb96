// Stirling, Eulerian and Gaussian numbers.

#include "eval/number/triangles.hpp"

#include <flint/arith.h>

#include <cmath>

#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/elementary.hpp"

namespace sigfold {
namespace {

/// For 0 < k < n. FLINT works with `terms` numbers, each of up to the length of n!.
Rational stirling_by(void (*compute)(fmpz*, ulong, ulong), const Rational& n, const Rational& k, const Rational& terms,
                     Context& context) {
  const double bits = n.to_double() * static_cast<double>(n.bits());
  context.pay(terms.to_double() * (bits / FLINT_BITS + 1) * static_cast<double>(n.bits()));
  Rational number;
  compute(number.mutable_num(), static_cast<ulong>(n.word()), static_cast<ulong>(k.word()));
  context.check_bits(static_cast<double>(number.bits()));
  return number;
}

/// The product of q^i - 1 over i = first..last, by halves.
Value product_of_power_gaps(const Rational& q, std::int64_t first, std::int64_t last, Context& context) {
  if (first == last) return subtract(power(q, first, context), 1, context);
  const std::int64_t middle = first + (last - first) / 2;
  const Value lower = product_of_power_gaps(q, first, middle, context);
  return multiply(lower, product_of_power_gaps(q, middle + 1, last, context), context);
}

}  // namespace

Rational stirling_first(const Rational& n, const Rational& k, Context& context) {
  if (k >= n || k.sign() <= 0) return k == n ? 1 : 0;
  if (k == n - 1) return -binomial(n, 2, context);
  // FLINT multiplies out that polynomial, cut off at the nearer end. Its coefficients are held at once, so together
  // they may be only a few times as long as one number. A product of polynomials costs many of numbers.
  constexpr double kNumbersHeld = 4;
  constexpr std::int64_t kProductsForEachTerm = 32;
  const Rational terms = std::min(k, n - k) + 1;
  context.check_bits(factorial_bits((n - k).to_double()));
  context.check_bits(terms.to_double() * factorial_bits((n - k).to_double()) / kNumbersHeld);
  return stirling_by(arith_stirling_number_1, n, k, kProductsForEachTerm * terms, context);
}

Rational stirling_second(const Rational& n, const Rational& k, Context& context) {
  if (k >= n || k.sign() <= 0) return k == n ? 1 : 0;
  if (k == 1) return 1;
  if (k == n - 1) return binomial(n, 2, context);
  // It is at least k^(n - k), and a sum of k powers.
  context.check_bits((n - k).to_double() * static_cast<double>(k.bits() - 1));
  return stirling_by(arith_stirling_number_2, n, k, k, context);
}

Rational eulerian(const Rational& n, const Rational& k, Context& context) {
  if (k.is_zero()) return 1;
  if (k.sign() < 0 || k >= n) return 0;
  // Reversing a permutation exchanges ascents and descents.
  const Rational ascents = std::min(k, n - 1 - k);
  context.foresee(ascents.to_double() * n.to_double() / FLINT_BITS);
  // The sum of (-1)^j*binomial(n + 1, j)*(ascents + 1 - j)^n over j = 0..ascents.
  Value total = 0;
  Rational signed_binomial = 1;
  for (Rational j = 0; j <= ascents; j = j + 1) {
    total = add(total, multiply(signed_binomial, power(ascents + 1 - j, n, context), context), context);
    signed_binomial = floor_divide(signed_binomial * (j - n - 1), j + 1, context);
  }
  return total.rational();
}

Rational q_binomial(const Rational& n, const Rational& k, const Rational& q, Context& context) {
  if (k.sign() < 0 || k > n) return 0;
  const Rational count = std::min(k, n - k);
  if (count.is_zero() || q.is_zero()) return 1;
  // At 1 and -1 the quotient below is 0/0. These are its limits.
  if (q == 1) return binomial(n, k, context);
  if (q == -1) return !n.is_odd() && k.is_odd() ? 0 : binomial(floor_quotient(n, 2), floor_quotient(k, 2), context);
  // The polynomial has the degree k*(n - k).
  context.check_bits((count * (n - count)).to_double() * static_cast<double>(q.bits() - 1));
  const Value above = product_of_power_gaps(q, (n - count + 1).word(), n.word(), context);
  return divide(above, product_of_power_gaps(q, 1, count.word(), context), context).rational();
}

}  // namespace sigfold
