// Formulas as LaTeX, which reads back as the same tree.

#pragma once

#include <array>
#include <string>

#include "ast/program.hpp"

namespace sigfold {

/// The functions of the prelude for which LaTeX has a command of the same name.
constexpr std::array<std::string_view, 4> kPreludeCommands = {"\\cot", "\\sinh", "\\cosh", "\\tanh"};

/// Mathematics for amsmath, without delimiters and with only the brackets needed.
std::string to_latex(const Expr& expr);

/// A single statement alone, or several as the rows of one `gather*` environment.
std::string to_latex(const Program& as_read);

/// Makes any text safe for LaTeX's text mode.
std::string escape_latex(std::string_view text);

}  // namespace sigfold
