// Factorials, binomials, and powers and factorials under a modulus.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// log2(n!) from below, by Stirling's formula.
double factorial_bits(double n);

/// Judges a number of that length, and pays for a product that makes it.
void pay_for_bits(double bits, Context& context);

/// For an integer n >= 0.
Rational factorial(const Rational& n, Context& context);

/// For an integer n >= -1.
Rational double_factorial(const Rational& n, Context& context);

/// n(n-1)...(n-k+1)/k! for any rational n and integer k, and 0 for k < 0.
Rational binomial(const Rational& n, const Rational& k, Context& context);

// For integers, with a positive modulus and no negative exponent or n.
Rational power_modulo(const Rational& base, const Rational& exponent, const Rational& modulus, Context& context);
Rational factorial_modulo(const Rational& n, const Rational& modulus, Context& context);

}  // namespace sigfold
