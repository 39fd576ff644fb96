// Reads the values of numeric flags.
#pragma once

#include <string>

#include "api/setting_ranges.hpp"

namespace sigfold {

struct SecondsRange {
  double least = 0;
  double most = 0;
};

/// The value of a flag that takes a whole number or a formula for one. Anything else is refused in the flag's name.
std::int64_t whole_number_for(const std::string& flag, const std::string& text, IntegerRange range);

/// The value of a flag that takes a time, as a decimal number.
double seconds_for(const std::string& flag, const std::string& text, SecondsRange range);

}  // namespace sigfold
