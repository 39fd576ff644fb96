// Macros, and the table that holds their meanings group by group.

#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "grammar/tex/tokens.hpp"

namespace sigfold::tex {

struct Macro {
  /// How it came about. To `\ifx`, the same body by `\def` and by `\newcommand` is not the same meaning.
  enum class Origin : std::uint8_t { Plain, Latex, Alias };

  Tokens body;  ///< of an alias, the one token whose meaning it has
  std::size_t arity = 0;
  std::optional<Tokens> default_argument;  ///< of an optional first parameter
  bool takes_size = false;                 ///< a paired delimiter, which may be followed by `*` or `[\big]`
  Origin origin = Origin::Latex;
  std::string closer;       ///< the command that ends the last argument, if braces do not
  bool hides_body = false;  ///< the `\begin` of an environment that prints nothing
};

/// What the text has made of a command.
struct Assigned {
  std::shared_ptr<const Macro> macro;  ///< null if nothing that can be followed
  UndecidedDepth undecided = 0;
};

enum class Reach : std::uint8_t { Local, Global };

/// The meanings of commands. A local one lasts until its group ends.
class MacroTable {
 public:
  [[nodiscard]] Assigned find(const std::string& name) const;
  /// A frozen token has no macro.
  [[nodiscard]] Assigned find(const Token& token) const;
  /// The command or character that the token acts as: itself, or what it is an alias of. For a macro, "".
  [[nodiscard]] std::string_view acts_as(const Token& token) const;

  void assign(const std::string& name, Assigned meaning, Reach reach);

  void open_group() { groups_.emplace_back(); }
  /// If it is undecided whether the group is there, then so is whatever it would take back.
  void close_group(UndecidedDepth undecided);

 private:
  struct Slot {
    Assigned meaning;
    std::size_t level = 0;  ///< of the group that made it
  };
  struct Saved {
    std::string name;
    Slot slot;
  };

  std::unordered_map<std::string, Slot> slots_;
  std::vector<std::vector<Saved>> groups_;
};

}  // namespace sigfold::tex
