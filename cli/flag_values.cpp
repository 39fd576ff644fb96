#include "cli/flag_values.hpp"

#include <fmt/format.h>

#include <charconv>

#include "eval/reference.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

/// A flag is read before --timeout applies, so its formula must be cheap.
constexpr Limits kFlagLimits{.max_bits = 1 << 16, .max_steps = 1'000'000};

}  // namespace

std::int64_t whole_number_for(const std::string& flag, const std::string& text, Allowed allowed) {
  std::string hint;
  try {
    Context context(kFlagLimits);
    const Value value = evaluate_constant(read_constant(flag, text, context.limits), context);
    const bool is_allowed = value.is_word() && value.word() >= allowed.least && value.word() <= allowed.most;
    // The language would pass over a comment or an empty statement.
    const bool has_remainder = text.find_first_of("#;") != std::string::npos;
    if (is_allowed && !has_remainder) return value.word();
  } catch (const Error&) {
    // The formula's own error would advise --let or a higher limit, and neither reaches a flag.
    hint = "write digits, or a formula such as `10^6`";
  }
  fail(Problem::BadInput,
       fmt::format("{} needs a whole number from {} to {}, not `{}`", flag, allowed.least, allowed.most,
                   abbreviate(text)),
       {}, hint);
}

double seconds_for(const std::string& flag, const std::string& text, AllowedSeconds allowed) {
  const char* begin = text.data() + (text.starts_with('+') ? 1 : 0);
  const char* end = text.data() + text.size();
  double seconds = 0;
  const std::from_chars_result parsed = std::from_chars(begin, end, seconds);
  // Both comparisons are false for "nan".
  const bool is_allowed = seconds >= allowed.least && seconds <= allowed.most;
  if (parsed.ec == std::errc() && parsed.ptr == end && is_allowed) return seconds;
  fail(Problem::BadInput, fmt::format("{} needs a number of seconds from {} to {}, not `{}`", flag, allowed.least,
                                      allowed.most, abbreviate(text)));
}

}  // namespace sigfold
