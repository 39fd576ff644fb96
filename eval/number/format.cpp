// Gets the leading digits of an irrational from an exact floor, so that they are cut off and never rounded.

#include "eval/number/format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/interval.hpp"

namespace sigfold {
namespace {

/// The number 0.digits... times 10^point.
struct Digits {
  std::string digits;
  std::int64_t point = 0;
};

Digits leading_digits(const Value& positive, std::int64_t count, Context& context) {
  const Value& largest = positive.is_interval() ? positive.interval().high.value : positive;
  const auto bits = static_cast<double>(accurate_ball(*to_real(largest, context), 8, context).magnitude());
  context.check_bits(std::abs(bits));
  // Scale so that the integer part has a few digits more than wanted.
  const std::int64_t shift =
      count + 2 - static_cast<std::int64_t>(std::floor(bits * std::numbers::ln2 / std::numbers::ln10));
  constexpr std::int64_t kLargestExactShift = 100'000;
  const Value scale = std::abs(shift) <= kLargestExactShift
                          ? Value(pow(Rational(10), shift))
                          : make_real(kRealPower, shift, to_real(10, context), nullptr, context);
  const Value scaled = multiply(positive, scale, context);
  const auto [least, greatest] = scaled.is_interval() ? floors_of(scaled.interval(), context)
                                                      : std::pair(floor(scaled, context), floor(scaled, context));
  const std::string low = least.to_string();
  const std::string high = greatest.to_string();
  const auto common = std::mismatch(low.begin(), low.end(), high.begin(), high.end()).first - low.begin();
  if (low.size() != high.size() || common < 2) fail_unsettled("the leading digits of this value");
  return {low.substr(0, static_cast<std::size_t>(std::min(common, count))),
          static_cast<std::int64_t>(low.size()) - shift};
}

std::string lay_out(const Digits& number) {
  constexpr std::int64_t kMostLeadingZeros = 10;
  const auto& [digits, point] = number;
  if (point <= 0 && point >= -kMostLeadingZeros)
    return "0." + std::string(static_cast<std::size_t>(-point), '0') + digits + "...";
  if (point > 0 && point < static_cast<std::int64_t>(digits.size())) {
    return std::string(digits).insert(static_cast<std::size_t>(point), ".") + "...";
  }
  return fmt::format("{}.{}...*10^{}", digits.front(), digits.substr(1), point - 1);
}

}  // namespace

std::string to_string(const Value& value, std::int64_t digits, Context& context) {
  if (value.is_rational()) return value.rational().to_string();
  if (value.is_real()) {
    if (const std::optional<Rational> rational = unmask(value.real(), context)) return rational->to_string();
  }
  const bool negative = holds(Op::Less, value, 0, context);
  const Value positive = negative ? negate(value, context) : value;
  return (negative ? "-" : "") + lay_out(leading_digits(positive, std::max<std::int64_t>(digits, 2), context));
}

std::string describe(const Value& value, const Context& context) {
  constexpr std::int64_t kLongestSpeltOut = 100'000;
  constexpr std::int64_t kDigits = 12;
  if (value.is_rational() && value.rational().bits() > kLongestSpeltOut) {
    return fmt::format("a number of {} bits", value.rational().bits());
  }
  Context scratch(context.limits);
  try {
    return abbreviate(to_string(value, kDigits, scratch));
  } catch (const Error&) {
  } catch (const MorePrecision&) {
  }
  return "a number with undecided digits";
}

}  // namespace sigfold
