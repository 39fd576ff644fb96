// Values of which only some digits are known.

#pragma once

#include <string_view>

#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

struct End {
  Value value;  ///< rational or real
  bool open = false;
};

/// All that can be said of a value computed from known digits. `2.92...` is [2.92, 2.93), so its hundredfold has
/// the floor 292. A ball would blur that open end, which is why the ends are exact values of their own.
struct Interval {
  End low;
  End high;
};

Value from_known_digits(std::string_view digits);

// At least one operand is an interval; an exact one counts as a point.
Value add_intervals(const Value& a, const Value& b, Context& context);
Value multiply_intervals(const Value& a, const Value& b, Context& context);
Value maximum_of_intervals(const Value& a, const Value& b, Context& context);
Value power_of_intervals(const Value& base, const Value& exponent, Context& context);

/// The interval must not contain zero.
Value invert_interval(const Interval& a, Context& context);
Rational floor_of_interval(const Interval& a, Context& context);

/// The least and the greatest floor of the values in the interval.
std::pair<Rational, Rational> floors_of(const Interval& a, Context& context);

using RealFunction = Value (*)(const Value&, Context&);

/// The image under a strictly increasing function.
Value map_increasing(const Interval& a, RealFunction function, Context& context);

/// Encloses the image under a function whose slope and values lie between -1 and 1.
Value map_gentle(const Interval& a, RealFunction function, Context& context);

[[noreturn]] void fail_unsettled(std::string_view what);

}  // namespace sigfold
