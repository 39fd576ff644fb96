// The commands that define macros.

#pragma once

#include <functional>

#include "grammar/tex/macro_table.hpp"
#include "grammar/tex/stream.hpp"

namespace sigfold::tex {

/// Reads the commands that give other commands a meaning: `\newcommand`, `\def`, `\let`, `\newif` and their kin.
class Assignments {
 public:
  /// Takes the next group off the stream, with its macros expanded.
  using TakeExpanded = std::function<Tokens(const Token& command)>;

  Assignments(Stream& stream, MacroTable& table, TakeExpanded take_expanded)
      : stream_(stream), table_(table), take_expanded_(std::move(take_expanded)) {}

  /// Returns false if the token begins no assignment.
  bool obey(const Token& command);

 private:
  std::string take_name(const Token& command);
  Macro take_parameters(const Token& command);
  void assign(const std::string& name, Macro macro, const Token& command);

  void define_command(const Token& command);
  void define_environment(const Token& command);
  void define_plain(const Token& command);
  void define_alias(const Token& command);
  void define_switch(const Token& command);
  void define_operator(const Token& command);
  void define_delimiter(const Token& command);
  void define_document_command(const Token& command);
  void set_hidden(const std::string& environment, bool is_hidden, const Token& command);
  [[nodiscard]] bool changes_meanings(const Token& token) const;

  Stream& stream_;
  MacroTable& table_;
  TakeExpanded take_expanded_;
  Reach reach_ = Reach::Local;  ///< of the next assignment
};

/// The name under which the table keeps the `\begin` or `\end` of an environment.
std::string environment_key(std::string_view command, std::string_view name);

}  // namespace sigfold::tex
