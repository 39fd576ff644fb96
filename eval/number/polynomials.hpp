// Families of polynomials, at any kind of value.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

// x(x + 1)...(x + k - 1) and x(x - 1)...(x - k + 1), for an integer k >= 0.
Value rising_factorial(const Value& x, const Rational& k, Context& context);
Value falling_factorial(const Value& x, const Rational& k, Context& context);

// For any integer n, by running their recurrence backwards.
Value chebyshev_first(const Rational& n, const Value& x, Context& context);
Value chebyshev_second(const Rational& n, const Value& x, Context& context);

}  // namespace sigfold
