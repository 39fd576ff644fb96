// Refuses a number that is out of range, or none at all, in the name of its flag.
#include "cli/flag_values.hpp"

#include <fmt/format.h>

#include <charconv>

namespace sigfold {

std::int64_t whole_number_for(const std::string& flag, const std::string& text, IntegerRange range) {
  std::string hint;
  try {
    if (const std::optional<std::int64_t> value = setting_from_text(text, range)) return *value;
  } catch (const Error&) {
    // The formula's own error would advise --let or a higher limit, and neither reaches a flag.
    hint = "write digits, or a formula such as `10^6`";
  }
  fail(Problem::BadInput,
       fmt::format("{} needs a whole number from {} to {}, not `{}`", flag, range.least, range.most, abbreviate(text)),
       {}, hint);
}

double seconds_for(const std::string& flag, const std::string& text, SecondsRange range) {
  const char* begin = text.data() + (text.starts_with('+') ? 1 : 0);
  const char* end = text.data() + text.size();
  double seconds = 0;
  const std::from_chars_result parsed = std::from_chars(begin, end, seconds);
  // Both comparisons are false for "nan".
  const bool is_in_range = seconds >= range.least && seconds <= range.most;
  if (parsed.ec == std::errc() && parsed.ptr == end && is_in_range) return seconds;
  fail(Problem::BadInput, fmt::format("{} needs a number of seconds from {} to {}, not `{}`", flag, range.least,
                                      range.most, abbreviate(text)));
}

}  // namespace sigfold
