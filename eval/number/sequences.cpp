// Judges the size and the work of a term of each sequence, and then has FLINT compute it where FLINT can.

#include "eval/number/sequences.hpp"

#include <flint/arith.h>

#include <cmath>
#include <numbers>

#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/elementary.hpp"

namespace sigfold {
namespace {

/// The term from a FLINT function, for an index that its size has shown to be a word.
Rational term_by(void (*compute)(fmpz*, ulong), const Rational& n, const Context& context) {
  Rational term;
  compute(term.mutable_num(), static_cast<ulong>(n.word()));
  context.check_bits(static_cast<double>(term.bits()));
  return term;
}

/// For the numbers that are about n!/base^n, and that FLINT finds in about n^2 steps.
void pay_for_factorial_growth(double n, double base, Context& context) {
  context.check_bits(factorial_bits(n) - n * std::log2(base));
  context.pay(n * n);
}

/// By halves, so that the fractions that are added stay balanced.
Value sum_of_powers(const Rational& first, const Rational& last, const Rational& exponent, Context& context) {
  if (first == last) return power(first, exponent, context);
  const Rational middle = floor_quotient(first + last, 2);
  const Value lower = sum_of_powers(first, middle, exponent, context);
  return add(lower, sum_of_powers(middle + 1, last, exponent, context), context);
}

/// The map x -> slope*x + offset.
struct AffineMap {
  Rational slope;
  Rational offset;
};

/// The steps D(k) = k*D(k - 1) + (-1)^k for k = first..last as one map, composed by halves.
AffineMap derangement_steps(std::int64_t first, std::int64_t last) {
  if (first == last) return {first, first % 2 == 0 ? 1 : -1};
  const std::int64_t middle = (first + last) / 2;
  const AffineMap earlier = derangement_steps(first, middle);
  const AffineMap later = derangement_steps(middle + 1, last);
  return {later.slope * earlier.slope, later.slope * earlier.offset + later.offset};
}

}  // namespace

Rational fibonacci(const Rational& n, Context& context) {
  // F(n) is the integer nearest to phi^n/sqrt(5), and F(-n) = (-1)^(n + 1)*F(n).
  pay_for_bits(std::max(abs(n).to_double() * std::log2(std::numbers::phi) - 2, 0.0), context);
  const Rational size = term_by(fmpz_fib_ui, abs(n), context);
  return n.sign() < 0 && !n.is_odd() ? -size : size;
}

Rational lucas(const Rational& n, Context& context) {
  const Rational before = fibonacci(n - 1, context);
  return add(before, fibonacci(n + 1, context), context).rational();
}

Rational catalan(const Rational& n, Context& context) {
  return floor_divide(binomial(2 * n, n, context), n + 1, context);
}

Rational bell(const Rational& n, Context& context) {
  // B(n) >= n!/(e*ln(n + 2))^n. It is a sum of about n powers of its own length.
  const double size = n.to_double();
  pay_for_factorial_growth(size, std::numbers::e * std::log(size + 2), context);
  context.pay(size * size * std::log2(size + 2));
  return term_by(arith_bell_number, n, context);
}

Rational partitions(const Rational& n, Context& context) {
  if (n.sign() < 0) return 0;
  // Hardy and Ramanujan: ln(p(n)) is about pi*sqrt(2n/3). Their series has some sqrt(n) terms, of falling precision.
  constexpr double kStepsForEachBit = 500;
  constexpr double kBitsOfTheDivisor = 70;  // p(n) is that exponential over about 7n
  const double bits = std::numbers::pi * std::sqrt(2 * n.to_double() / 3) * std::numbers::log2e;
  context.check_bits(bits - kBitsOfTheDivisor);
  if (!n.is_word()) fail(Problem::Limit, "partitions can be counted only up to 4*10^18");
  context.pay(kStepsForEachBit * bits);
  return term_by(arith_number_of_partitions, n, context);
}

Rational bernoulli(const Rational& n, Context& context) {
  if (n.is_odd()) return n == 1 ? Rational(-1) / 2 : 0;
  // |B(n)| = 2*zeta(n)*n!/(2*pi)^n
  pay_for_factorial_growth(n.to_double(), 2 * std::numbers::pi, context);
  Rational number;
  arith_bernoulli_number(number.mutable_raw(), static_cast<ulong>(n.word()));
  context.check_bits(static_cast<double>(number.bits()));
  return number;
}

Rational euler_number(const Rational& n, Context& context) {
  if (n.is_odd()) return 0;
  // |E(n)| is about 2*n!/(pi/2)^(n + 1).
  pay_for_factorial_growth(n.to_double(), std::numbers::pi / 2, context);
  return term_by(arith_euler_number, n, context);
}

Rational harmonic(const Rational& n, const Rational& r, Context& context) {
  constexpr double kStepsForEachTerm = 16;
  if (n.is_zero() || r.is_zero()) return n;
  // The denominator holds p^r for each prime p from n/2 to n, and those multiply to about e^(n/2).
  if (r.sign() > 0) context.check_bits(r.to_double() * (n.to_double() - 1) / 2);
  context.pay(kStepsForEachTerm * n.to_double());
  return sum_of_powers(1, n, -r, context).rational();
}

Rational subfactorial(const Rational& n, Context& context) {
  if (n.is_zero()) return 1;
  // It is the integer nearest to n!/e, and takes about three times the work of n!.
  constexpr int kProductsInAStep = 3;
  for (int i = 0; i < kProductsInAStep; ++i) pay_for_bits(std::max(factorial_bits(n.to_double()) - 2, 0.0), context);
  const AffineMap from_zero = derangement_steps(1, n.word());
  return from_zero.slope + from_zero.offset;
}

}  // namespace sigfold
