// Interval arithmetic with exact ends, each open or closed.

#include "eval/number/interval.hpp"

#include <fmt/format.h>

#include <vector>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/real.hpp"

namespace sigfold {
namespace {

Interval as_interval(const Value& a) { return a.is_interval() ? a.interval() : Interval{{a}, {a}}; }

std::vector<End> ends_of(const Value& a) {
  if (a.is_interval()) return {a.interval().low, a.interval().high};
  return {End{a}};
}

Value between(End low, End high) {
  if (identical(low.value, high.value)) return low.value;
  return std::make_shared<const Interval>(Interval{std::move(low), std::move(high)});
}

/// The lower (direction -1) or higher (1) of two ends. On a tie a closed end wins, which can only widen the result.
End outermost(const End& a, const End& b, int direction, Context& context) {
  const int order = compare(a.value, b.value, context) * direction;
  if (order == 0) return {a.value, a.open && b.open};
  return order > 0 ? a : b;
}

/// The image under a function that is monotone in each argument, and strictly so except where it is 0 or `flat`.
template <class Function>
Value hull_of_corners(const Value& a, const Value& b, Function function, std::int64_t flat, Context& context) {
  std::vector<End> corners;
  for (const End& x : ends_of(a)) {
    for (const End& y : ends_of(b)) {
      Value value = function(x.value, y.value);
      const bool open = (x.open || y.open) && sign(value, context) != 0 && compare(value, flat, context) != 0;
      corners.push_back({std::move(value), open});
    }
  }
  End low = corners.front();
  End high = corners.front();
  for (std::size_t i = 1; i < corners.size(); ++i) {
    low = outermost(low, corners[i], -1, context);
    high = outermost(high, corners[i], 1, context);
  }
  return between(std::move(low), std::move(high));
}

/// A power of an end. One with very many digits is left as a recipe, for only its leading ones can matter.
Value power_of_end(const Value& base, const Value& exponent, Context& context) {
  constexpr std::int64_t kLongestEnd = 1 << 14;
  const bool is_long = base.is_rational() && !base.is(0) && exponent.is_integer() &&
                       abs(exponent.rational()) * (base.rational().bits() - 1) > kLongestEnd;
  return power(is_long ? to_real(base, context) : base, exponent, context);
}

}  // namespace

void fail_unsettled(std::string_view what) {
  fail(Problem::Undecided, fmt::format("undecided: the known digits do not settle {}", what), {},
       "give more digits of the constant");
}

Value from_known_digits(std::string_view digits) {
  const Rational low = Rational::from_decimal(digits);
  const auto decimals = static_cast<std::int64_t>(digits.size() - digits.find('.') - 1);
  return between({low, false}, {low + pow(Rational(10), -decimals), true});
}

Value add_intervals(const Value& a, const Value& b, Context& context) {
  const Interval x = as_interval(a);
  const Interval y = as_interval(b);
  return between({add(x.low.value, y.low.value, context), x.low.open || y.low.open},
                 {add(x.high.value, y.high.value, context), x.high.open || y.high.open});
}

Value multiply_intervals(const Value& a, const Value& b, Context& context) {
  return hull_of_corners(
      a, b, [&](const Value& x, const Value& y) { return multiply(x, y, context); }, 0, context);
}

Value maximum_of_intervals(const Value& a, const Value& b, Context& context) {
  const Interval x = as_interval(a);
  const Interval y = as_interval(b);
  return between(outermost(x.low, y.low, 1, context), outermost(x.high, y.high, 1, context));
}

Value invert_interval(const Interval& a, Context& context) {
  if (sign(a.low.value, context) == 0 || sign(a.high.value, context) == 0) fail_unsettled("the size of this quotient");
  return between({divide(1, a.high.value, context), a.high.open}, {divide(1, a.low.value, context), a.low.open});
}

Value power_of_intervals(const Value& base, const Value& exponent, Context& context) {
  if (exponent.is(0)) return 1;
  if (exponent.is_rational() && exponent.rational().sign() < 0) {
    return divide(1, power(base, negate(exponent, context), context), context);
  }
  const auto corners = [&](const Value& monotone_base) {
    return hull_of_corners(
        monotone_base, exponent, [&](const Value& x, const Value& y) { return power_of_end(x, y, context); }, 1,
        context);
  };
  if (exponent.is_rational() && exponent.rational().denominator().is_odd()) {
    return corners(exponent.rational().numerator().is_odd() ? base : absolute(base, context));
  }
  if (holds(Op::Less, base, 0, context)) {
    if (exponent.is_interval()) fail_unsettled("whether this power of a negative number is real");
    return corners(base);
  }
  const bool reaches_zero = sign(as_interval(base).low.value, context) == 0;
  if (reaches_zero && sign(exponent, context) < 0 && base.is_interval()) fail_unsettled("the size of this power");
  return corners(base);
}

std::pair<Rational, Rational> floors_of(const Interval& a, Context& context) {
  return {floor(a.low.value, context), a.high.open ? ceil(a.high.value, context) - 1 : floor(a.high.value, context)};
}

Rational floor_of_interval(const Interval& a, Context& context) {
  if (compare(subtract(a.high.value, a.low.value, context), 2, context) > 0) fail_unsettled("this integer part");
  const auto [least, greatest] = floors_of(a, context);
  if (least != greatest) fail_unsettled("this integer part");
  return least;
}

Value map_increasing(const Interval& a, RealFunction function, Context& context) {
  try {
    return between({function(a.low.value, context), a.low.open}, {function(a.high.value, context), a.high.open});
  } catch (const Error& error) {
    // An open end may lie just outside the function's domain.
    if (error.diagnostic.problem == Problem::Undefined) fail_unsettled("the size of this value");
    throw;
  }
}

Value map_gentle(const Interval& a, RealFunction function, Context& context) {
  const Value radius = divide(subtract(a.high.value, a.low.value, context), 2, context);
  const Value middle = function(add(a.low.value, radius, context), context);
  return between({maximum(subtract(middle, radius, context), -1, context)},
                 {minimum(add(middle, radius, context), 1, context)});
}

}  // namespace sigfold
