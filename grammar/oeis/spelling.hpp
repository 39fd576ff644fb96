// The front end for OEIS lines: what it hands to the reader of printed mathematics.

#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/math/style.hpp"
#include "grammar/token.hpp"

namespace sigfold::oeis {

/// Classifies the tokens of formulas. A word is one name, `^` is an operator, and a line is a statement.
math::Symbols symbols_of(TokenView tokens, std::vector<Diagnostic>& notes);

math::Conventions conventions();

}  // namespace sigfold::oeis
