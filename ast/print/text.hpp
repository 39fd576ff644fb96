// Trees and programs as text in the language, which reads back as the same.

#pragma once

#include <string>

#include "ast/program.hpp"

namespace sigfold {

enum class Spelling : std::uint8_t { Ascii, Unicode };

/// Language text with only the brackets needed. Reading it back gives the same tree.
std::string to_text(const Expr& expr, Spelling spelling = Spelling::Ascii);
std::string to_text(const Domain& domain, Spelling spelling = Spelling::Ascii);
std::string to_text(const Definition& definition, Spelling spelling = Spelling::Ascii);
std::string to_text(const Claim& claim, Spelling spelling = Spelling::Ascii);

/// A name that would hide a built-in is changed, as `without_name_clashes` says.
std::string to_text(const Program& as_read, Spelling spelling = Spelling::Ascii);

/// Whether operand `position` of a node needs brackets when the node is written on one line.
bool needs_brackets(const Node& parent, std::size_t position);

/// Whether the node is a constant of the library, such as `goldenratio()`, whose name alone would be a variable.
bool needs_empty_brackets(const Node& node);

/// `a(1)` or `c(n, 0)`.
Expr head_of(const Definition& definition, const BaseCase& base);

}  // namespace sigfold
