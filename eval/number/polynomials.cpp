// Rising and falling factorials by halves, and Chebyshev's polynomials by doubling the degree.

#include "eval/number/polynomials.hpp"

#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"

namespace sigfold {
namespace {

Value rising_by_halves(const Value& x, const Rational& count, Context& context) {
  if (count == 1) return x;
  const Rational half = floor_quotient(count, 2);
  const Value lower = rising_by_halves(x, half, context);
  return multiply(lower, rising_by_halves(add(x, half, context), count - half, context), context);
}

/// (x + sqrt(x^2 - 1))^n = first + second*sqrt(x^2 - 1), where first = T(n, x) and second = U(n - 1, x).
struct ChebyshevPair {
  Value first = 1;
  Value second = 0;
};

/// For n >= 0, by squaring and multiplying.
ChebyshevPair chebyshev_pair(const Rational& n, const Value& x, Context& context) {
  const auto times = [&](const Value& a, const Value& b) { return multiply(a, b, context); };
  // The leading term is about (2x)^n, unless x is one of 0, 1/2, 1 and their negatives.
  if (x.is_rational() && (x.rational().denominator() > 2 || abs(x.rational()) > 1))
    context.check_bits(n.to_double() * static_cast<double>(x.rational().bits() - 1) / 2);
  const Value discriminant = subtract(times(x, x), 1, context);
  ChebyshevPair pair;
  for (std::int64_t bit = n.bits() - 1; bit >= 0; --bit) {
    pair = {subtract(times(2, times(pair.first, pair.first)), 1, context), times(2, times(pair.first, pair.second))};
    if (fmpz_tstbit(n.num(), static_cast<ulong>(bit)) == 0) continue;
    pair = {add(times(x, pair.first), times(discriminant, pair.second), context),
            add(pair.first, times(x, pair.second), context)};
  }
  return pair;
}

}  // namespace

Value rising_factorial(const Value& x, const Rational& k, Context& context) {
  constexpr double kStepsForEachFactor = 8;
  if (k.is_zero()) return 1;
  if (x.is_integer() && x.rational() <= 0 && x.rational() + k > 0) return 0;
  // No factor is zero, so the product is not much shorter than (k/2)!.
  context.check_bits(factorial_bits(k.to_double() / 2));
  context.foresee(kStepsForEachFactor * k.to_double());
  return rising_by_halves(x, k, context);
}

Value falling_factorial(const Value& x, const Rational& k, Context& context) {
  return rising_factorial(subtract(x, k - 1, context), k, context);
}

Value chebyshev_first(const Rational& n, const Value& x, Context& context) {
  return chebyshev_pair(abs(n), x, context).first;
}

Value chebyshev_second(const Rational& n, const Value& x, Context& context) {
  // U(-n - 2, x) = -U(n, x)
  const Value size = chebyshev_pair(abs(n + 1), x, context).second;
  return n < -1 ? negate(size, context) : size;
}

}  // namespace sigfold
