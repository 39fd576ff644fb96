#pragma once

#include <string>

#include "eval/allowed.hpp"

namespace sigfold {

struct AllowedSeconds {
  double least = 0;
  double most = 0;
};

/// The value of a flag that takes a whole number or a formula for one. Anything else is refused in the flag's name.
std::int64_t whole_number_for(const std::string& flag, const std::string& text, Allowed allowed);

/// The value of a flag that takes a time, as a decimal number.
double seconds_for(const std::string& flag, const std::string& text, AllowedSeconds allowed);

}  // namespace sigfold
