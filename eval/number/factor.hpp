// The prime factors and the divisors of an integer n >= 1.

#pragma once

#include <vector>

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

struct PrimePower {
  Rational prime;
  std::int64_t exponent = 0;
};

/// Every factor is proved prime. A number whose factors are too large to find within the step limit is refused.
std::vector<PrimePower> factorize(const Rational& n, Context& context);

/// In increasing order.
std::vector<Rational> divisors_of(const Rational& n, Context& context);

/// What `factorize` pays for a word of so many bits.
constexpr std::uint64_t steps_to_factor_word(std::int64_t bits) { return static_cast<std::uint64_t>(bits * bits / 4); }

}  // namespace sigfold
