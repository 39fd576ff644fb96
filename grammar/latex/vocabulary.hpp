#pragma once

#include "grammar/latex/box.hpp"

namespace sigfold::latex {

/// What a symbol is to the grammar of layout.cpp, which reads one of these characters for each.
enum class Role : char {
  Leaf = 'a',
  Digit = '0',
  Point = '.',
  Dots = '~',
  Open = '(',
  Close = ')',
  OpenSquare = '[',
  OpenBrace = '{',
  Above = '^',
  Below = '_',
  Prime = '\'',
  Unary = '1',
  Binary = '2',
  Root = 'r',
};

struct Meaning {
  Role role = Role::Leaf;
  Shape shape = Shape::Sign;
  std::string_view text;
};

/// The meaning of a command or a character that needs no look at its neighbours.
std::optional<Meaning> meaning_of(const std::string& spelling);

/// The sign that a word of prose stands for, such as "if" for "whenever", or "" for a filler such as "all".
std::optional<std::string_view> keyword_meant(const std::string& word);

/// The longest name of a function that is known without a backslash and begins the letters. Else "".
std::string_view function_at_start(std::string_view letters);

/// Commands whose argument is prose, a name, or nothing that prints.
constexpr std::string_view kProseFonts = R"(\text \textrm \textit \textbf \textup \textnormal \textsf \mbox \hbox)";
constexpr std::string_view kNameFonts = R"(\operatorname \mathrm \mathit \mathsf \mathtt \mathbf \mathcal \mathfrak)";
constexpr std::string_view kInvisibleWithArgument = R"(\label \tag \hspace \vspace \color \textcolor)";

/// Environments that set displayed equations.
constexpr std::string_view kDisplays =
    "equation align gather multline eqnarray IEEEeqnarray displaymath flalign alignat dmath";

}  // namespace sigfold::latex
