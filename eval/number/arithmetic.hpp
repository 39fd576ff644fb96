// The field operations and the order, on every kind of value. A result that would be too large is refused.

#pragma once

#include <string_view>

#include "ast/builtins.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

Value add(const Value& a, const Value& b, Context& context);
Value subtract(const Value& a, const Value& b, Context& context);
Value negate(const Value& a, Context& context);
Value multiply(const Value& a, const Value& b, Context& context);
Value divide(const Value& a, const Value& b, Context& context);
Value modulo(const Value& a, const Value& b, Context& context);
Value absolute(const Value& a, Context& context);
Value minimum(const Value& a, const Value& b, Context& context);
Value maximum(const Value& a, const Value& b, Context& context);

/// floor(a/b) for integers with b not zero.
Rational floor_divide(const Rational& a, const Rational& b, Context& context);

// Of integers, and never negative.
Rational common_divisor(const Rational& a, const Rational& b, Context& context);
Rational common_multiple(const Rational& a, const Rational& b, Context& context);

Rational floor(const Value& a, Context& context);
Rational ceil(const Value& a, Context& context);
int sign(const Value& a, Context& context);

/// The sign of a - b.
int compare(const Value& a, const Value& b, Context& context);

/// Whether `a relation b` holds, for the operators of the comparison level.
bool holds(Op relation, const Value& a, const Value& b, Context& context);

/// The integer that the value is. Otherwise it fails, saying that `user` needs one.
Rational require_integer(const Value& a, std::string_view user, Context& context);

/// A number taken as a condition, such as `isprime(n)`. It must be 1 or 0.
bool require_truth(const Value& a, Context& context);

[[noreturn]] void fail_division_by_zero();

}  // namespace sigfold
