// The tests of TeX's primitive conditionals.

#pragma once

#include <functional>
#include <optional>

#include "grammar/tex/groups.hpp"

namespace sigfold::tex {

/// Reads what a primitive conditional asks, and answers if the text alone settles it. Packages, counters, lengths and
/// the engine are unknown, so a command that the text does not define may or may not exist.
class Predicates {
 public:
  /// Expands the next token once, and returns false if it is no macro.
  using ExpandNext = std::function<bool()>;

  Predicates(Stream& stream, const MacroTable& table, const Groups& groups, ExpandNext expand_next)
      : stream_(stream), table_(table), groups_(groups), expand_next_(std::move(expand_next)) {}

  std::optional<bool> holds(const Token& conditional);
  std::optional<std::int64_t> take_number();

  /// The command that is spelt up to `\endcsname`. If that cannot be told, a frozen `\csname`.
  Token take_spelt_command(const Token& opener);

 private:
  const Token* peek_expanded();
  std::optional<bool> compare_numbers();
  std::optional<bool> compare_characters();
  std::optional<bool> compare_meanings();
  [[nodiscard]] std::optional<bool> have_same_meaning(const Token& first, const Token& second) const;
  [[nodiscard]] std::optional<bool> is_defined(const Token& token) const;
  [[nodiscard]] bool is_settled(const Token& token) const;
  [[nodiscard]] bool space_follows(const Token& token) const;

  Stream& stream_;
  const MacroTable& table_;
  const Groups& groups_;
  ExpandNext expand_next_;
};

}  // namespace sigfold::tex
