// Evaluates the formula that stands for a numeric setting.
#include "api/setting_ranges.hpp"

#include "eval/engine/reference.hpp"
#include "grammar/load.hpp"

namespace sigfold {

std::optional<std::int64_t> setting_from_text(const std::string& text, IntegerRange range) {
  // A setting is read before any timeout applies.
  Context context({.max_bits = 1 << 16, .max_steps = 1'000'000});
  const Value value = evaluate_constant(read_constant("<setting>", text, context.limits), context);
  // The language would pass over a comment or an empty statement.
  const bool has_remainder = text.find_first_of("#;") != std::string::npos;
  if (has_remainder || !value.is_word() || !range.contains(value.word())) return std::nullopt;
  return value.word();
}

}  // namespace sigfold
