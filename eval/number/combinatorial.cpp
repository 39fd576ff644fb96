// Judges the size of each from Stirling's formula before FLINT builds it.

#include "eval/number/combinatorial.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/number/format.hpp"

namespace sigfold {
namespace {

/// n(n - step)(n - 2 step)... with `count` >= 1 factors, by halves so that the operands stay balanced.
Rational falling_product(const Rational& n, std::int64_t count, std::int64_t step) {
  if (count == 1) return n;
  const std::int64_t half = count / 2;
  return falling_product(n, half, step) * falling_product(n - half * step, count - half, step);
}

}  // namespace

double factorial_bits(double n) {
  return n < 1 ? 0 : n * std::log2(n / std::numbers::e) + std::log2(2 * std::numbers::pi * n) / 2;
}

void pay_for_bits(double bits, Context& context) {
  context.check_bits(bits);
  context.spend(static_cast<std::uint64_t>(bits * std::log2(bits + 2) / 64));
}

Rational factorial(const Rational& n, Context& context) {
  if (n.sign() < 0)
    fail(Problem::Undefined, fmt::format("the factorial of the negative number {}", describe(n, context)));
  pay_for_bits(factorial_bits(n.to_double()), context);
  Rational result;
  fmpz_fac_ui(result.mutable_num(), static_cast<ulong>(n.word()));
  return result;
}

Rational double_factorial(const Rational& n, Context& context) {
  if (n < -1)
    fail(Problem::Undefined, fmt::format("the double factorial of {}, which is below -1", describe(n, context)));
  if (n < 1) return 1;
  pay_for_bits(factorial_bits(n.to_double()) / 2, context);
  return falling_product(n, (n.word() + 1) / 2, 2);
}

Rational power_modulo(const Rational& base, const Rational& exponent, const Rational& modulus, Context& context) {
  const double steps =
      static_cast<double>(exponent.bits()) * std::pow(1 + static_cast<double>(modulus.bits()) / 64, 1.6);
  context.pay(steps);
  Rational result;
  if (modulus != 1) fmpz_powm(result.mutable_num(), base.num(), exponent.num(), modulus.num());
  return result;
}

Rational factorial_modulo(const Rational& n, const Rational& modulus, Context& context) {
  if (n >= modulus) return 0;
  const auto steps_each = static_cast<std::uint64_t>(4 + modulus.bits() / 64);
  context.foresee(n.to_double() * static_cast<double>(steps_each));
  Rational result = modulus == 1 ? 0 : 1;
  for (std::int64_t factor = 2; factor <= n.word() && !result.is_zero(); ++factor) {
    context.spend(steps_each);
    if (modulus.is_word()) {
      result = static_cast<std::int64_t>(
          n_mulmod2(static_cast<ulong>(result.word()), static_cast<ulong>(factor), static_cast<ulong>(modulus.word())));
    } else {
      result = result * factor;
      fmpz_mod(result.mutable_num(), result.num(), modulus.num());
    }
  }
  return result;
}

Rational binomial(const Rational& n, const Rational& k, Context& context) {
  if (k.sign() < 0) return 0;
  if (n.is_integer() && n.sign() < 0) {
    const Rational reflected = binomial(k - n - 1, k, context);
    return k.is_odd() ? -reflected : reflected;
  }
  if (n.is_integer() && k > n) return 0;
  const Rational count = n.is_integer() ? std::min(k, n - k) : k;
  if (count.is_zero()) return 1;
  // For k <= n/2 the binomial is close to (2n/k)^k or above it. A fraction's parts are raised to the k-th power.
  const double bits_each = n.is_integer() ? fmpz_dlog(floor_quotient(2 * n, count).num()) * std::numbers::log2e
                                          : static_cast<double>(n.bits());
  pay_for_bits(bits_each * (count.to_double() - 1), context);
  if (!n.is_word()) return falling_product(n, count.word(), 1) / factorial(count, context);
  Rational result;
  fmpz_bin_uiui(result.mutable_num(), static_cast<ulong>(n.word()), static_cast<ulong>(count.word()));
  context.check_bits(static_cast<double>(result.bits()));
  return result;
}

}  // namespace sigfold
