// The state of turning one LaTeX formula into symbols, shared by spelling.cpp, fonts.cpp and structure.cpp.

#pragma once

#include "grammar/math/symbol_writer.hpp"
#include "grammar/tex/commands.hpp"

namespace sigfold::tex {

using math::Fence;
using math::Role;
using math::Shape;
using math::Sign;

class Speller : math::SymbolWriter {
 public:
  explicit Speller(TokenView tokens) : SymbolWriter(tokens) {}

  math::Symbols run() &&;

 private:
  /// The argument of a font command. Its words are of the shape `font`, which is Letter between `$` signs.
  struct Passage {
    std::size_t end = 0;
    Shape font = Shape::Text;
    bool is_operator = false;
  };

  // spelling.cpp
  void spell(const Token& token);
  void spell_command(const Token& token);
  void spell_letters(const Token& run);
  void spell_negation(const Token& command);
  void spell_overset(const Token& command);
  [[nodiscard]] bool digits_complete_builtin(const math::Symbol& name) const;
  void add_unknown(const Token& token) { add_single(std::nullopt, token); }

  // fonts.cpp
  void open_passage(const Token& command, Shape font, bool is_operator = false);
  void spell_in_passage(const Token& token);
  bool spell_bold_letter(const Token& command);
  void spell_roman_word();

  // structure.cpp
  void shift_math(const Token& delimiter);
  void break_line(const Token& command);
  void part_columns(const Token& ampersand);
  void begin_environment(const Token& command);
  void end_environment(const Token& command);
  void spell_general_fraction(const Token& command);
  void spell_sized(Effect size);
  [[nodiscard]] bool is_in_table() const { return !environments_.empty() && environments_.back() != Fence::None; }

  std::size_t ampersands_ = 0;  ///< in this line
  std::vector<Passage> passages_;
  std::vector<Fence> environments_;  ///< the fence that each open one stands for, or None
};

}  // namespace sigfold::tex
