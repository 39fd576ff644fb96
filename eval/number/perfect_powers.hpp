// Integer roots, and the powers that make up a number. None of this needs a factorization.

#pragma once

#include <optional>

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// For an integer n >= 0.
Rational integer_square_root(const Rational& n, Context& context);

/// Whether x is the power of a rational to this exponent, an integer of at least 1.
bool is_power_of_degree(const Rational& x, const Rational& degree, Context& context);

/// Whether the integer is m^k with |m| >= 2 and k >= 2.
bool is_perfect_power(const Rational& n, Context& context);

/// The prime of which the integer is a power with an exponent of at least 1.
std::optional<Rational> prime_under(const Rational& n, Context& context);

/// How often the integer p >= 2 divides the numerator, less how often it divides the denominator. Fails at 0.
Rational valuation(const Rational& x, const Rational& p, Context& context);

}  // namespace sigfold
