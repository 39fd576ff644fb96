// Functions that are determined by their values at prime powers: multiplicative and additive ones, and their kin.

#pragma once

#include <cstdint>

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// How the values at the prime powers of n make the value at n. At n = 1 a sum is 0, and each of the others is 1.
enum class Join : std::uint8_t { Product, Sum, Lcm, Least, Greatest };

/// The value at p^k, for k >= 1. If the function has a second argument r, then p^r takes the place of p.
/// With r = 1 if there is none, no value at n may exceed 64*n^r in size, for the sieves rely on that.
struct PrimePowerRule {
  /// One generic lambda serves both for numbers of any length and for the words of a sieve.
  template <class Formula>
  constexpr PrimePowerRule(Join how, Formula formula) : join(how), exact(formula), on_words(formula) {}

  Join join;
  Rational (*exact)(const Rational& p, std::int64_t k);
  std::int64_t (*on_words)(const std::int64_t& p, std::int64_t k);
};

/// p^k for k >= 0, on the words of a sieve, where it cannot overflow.
constexpr std::int64_t power_of(std::int64_t p, std::int64_t k) {
  std::int64_t power = 1;
  for (std::int64_t i = 0; i < k; ++i) power *= p;
  return power;
}

inline Rational power_of(const Rational& p, std::int64_t k) { return pow(p, k); }

/// The function at the integer n >= 1, by factoring.
Rational from_prime_powers(const PrimePowerRule& rule, const Rational& n, const Rational& r, Context& context);

}  // namespace sigfold
