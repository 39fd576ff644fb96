// Powers, logarithms and angles.

#pragma once

#include <optional>

#include "eval/number/context.hpp"
#include "eval/number/recipe.h"
#include "eval/number/value.hpp"

namespace sigfold {

// A result is rational wherever a special case says so: a perfect power, ln(e),
// the cosine of a rational multiple of pi.

Value pi_times(Rational factor, Context& context);
Value power(const Value& base, const Value& exponent, Context& context);
Value exponential(const Value& x, Context& context);
Value logarithm(const Value& x, Context& context);
Value logarithm(const Value& x, const Value& base, Context& context);
Value cosine(const Value& x, Context& context);
Value sine(const Value& x, Context& context);
Value tangent(const Value& x, Context& context);

/// The recipe of one more step on a value that is no interval, without a look for special cases.
Value apply_real(RealOp op, const Value& x, Context& context);

/// The rational r >= 0 with r^degree = x >= 0, if there is one.
std::optional<Rational> exact_root(const Rational& x, const Rational& degree);

/// ln(x)/ln(base) for positive rationals other than 1, if that is rational.
std::optional<Rational> rational_logarithm(const Rational& x, const Rational& base);

}  // namespace sigfold
