// The values that a user may give to each numeric setting, in whichever front end.
#pragma once

#include <optional>
#include <string>

#include "eval/number/context.hpp"

namespace sigfold {

/// Both ends belong to it.
struct IntegerRange {
  std::int64_t least = 0;
  std::int64_t most = 0;

  [[nodiscard]] bool contains(std::int64_t value) const { return least <= value && value <= most; }
};

constexpr IntegerRange kRangeOfSteps{1, std::int64_t{1} << 61};
constexpr IntegerRange kRangeOfPrecision{Context::kInitialPrecision, std::int64_t{1} << 32};
constexpr IntegerRange kRangeOfDigits{2, 100'000'000};
constexpr IntegerRange kRangeOfThreads{1, 256};
constexpr IntegerRange kRangeOfSourceBytes{1, std::int64_t{1} << 61};
constexpr IntegerRange kRangeOfNesting{1, 100'000};

/// GMP aborts on an integer of 2^37 bits, and a sum of fractions builds one of twice the limit before it is judged.
constexpr IntegerRange kRangeOfBits{64, std::int64_t{1} << 35};

/// The value of a setting that is written as a formula, such as `10^6`, or nothing if that is no integer in the range.
/// Fails if the formula cannot be read, or is not cheap. It needs no session.
std::optional<std::int64_t> setting_from_text(const std::string& text, IntegerRange range);

}  // namespace sigfold
