// Numbers with two indices. Each takes integers n >= 0 and k, and is 0 outside its triangle.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// Signed: the coefficient of x^k in x(x - 1)...(x - n + 1).
Rational stirling_first(const Rational& n, const Rational& k, Context& context);
Rational stirling_second(const Rational& n, const Rational& k, Context& context);

/// The permutations of n things with k ascents.
Rational eulerian(const Rational& n, const Rational& k, Context& context);

/// The Gaussian polynomial at any rational q.
Rational q_binomial(const Rational& n, const Rational& k, const Rational& q, Context& context);

}  // namespace sigfold
