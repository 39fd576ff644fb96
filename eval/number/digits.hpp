// Digits and bits of integers. A base is an integer of at least 2, and the digits are those of |n|.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// 0 has one digit.
Rational digit_count(const Rational& n, const Rational& base, Context& context);
Rational digit_sum(const Rational& n, const Rational& base, Context& context);

/// The coefficient of base^place, for place >= 0.
Rational digit_at(const Rational& n, const Rational& place, const Rational& base, Context& context);
Rational digits_reversed(const Rational& n, const Rational& base, Context& context);
Rational one_bits(const Rational& n, Context& context);

// A negative number is taken in two's complement, with ones without end.
Rational bits_in_both(const Rational& a, const Rational& b, Context& context);
Rational bits_in_either(const Rational& a, const Rational& b, Context& context);
Rational bits_in_one(const Rational& a, const Rational& b, Context& context);

}  // namespace sigfold
