// Values as text, with none but certain digits.

#pragma once

#include <string>

#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

constexpr std::int64_t kDefaultDigits = 30;

/// Language text for a value: `p/q`, or up to `digits` significant digits and `...`. The digits are cut off, never
/// rounded, and each is certain. Very large and very small values end in a power of ten: `1.2345...*10^-80`.
std::string to_string(const Value& value, std::int64_t digits, Context& context);

/// A short form for messages. It does not fail where digits are undecided.
std::string describe(const Value& value, const Context& context);

}  // namespace sigfold
