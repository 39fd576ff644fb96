// TeX's groups, which end the life of local macros.

#pragma once

#include <optional>

#include "grammar/tex/macro_table.hpp"
#include "grammar/tex/stream.hpp"

namespace sigfold::tex {

/// What sets the text. On a web page, macros can be defined only inside a formula, and so they outlast it.
enum class Typesetter : std::uint8_t { Tex, WebPage };

/// Follows what opens and closes a group in TeX, and tells the table. A closer with no opener is ignored.
class Groups {
 public:
  Groups(MacroTable& table, Typesetter typesetter) : table_(table), typesetter_(typesetter) {}

  /// Takes note of a token that is about to be typeset.
  void pass(const Token& token, const Stream& rest);

  /// Nothing before the first delimiter, since a lone formula needs none.
  [[nodiscard]] std::optional<bool> is_in_math() const { return open_.empty() ? outermost_ : open_.back().is_math; }

 private:
  struct Group {
    std::string kind;  ///< its opener, or the name of its environment
    std::optional<bool> is_math;
    UndecidedDepth undecided = 0;
  };

  void pass_dollar(const Token& dollar, const Stream& rest);
  void pass_environment(const Token& command, const Stream& rest);
  void open(const std::string& kind, std::optional<bool> is_math, const Token& opener);
  void close(const std::string& kind, const Token& closer);
  [[nodiscard]] bool innermost_is(std::string_view kinds) const;
  [[nodiscard]] bool limits_macros(const std::string& kind) const;

  MacroTable& table_;
  Typesetter typesetter_;
  std::vector<Group> open_;
  std::unordered_map<std::string, std::size_t> counts_;  ///< of the open groups of each kind
  std::optional<bool> outermost_;
  std::string previous_;
  bool awaits_second_dollar_ = false;
};

}  // namespace sigfold::tex
