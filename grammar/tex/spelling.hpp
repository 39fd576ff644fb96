// The front end for LaTeX formulas: what it hands to the reader of printed mathematics.

#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/math/style.hpp"
#include "grammar/token.hpp"

namespace sigfold::tex {

/// Classifies tokens whose macros are expanded, and leaves out what only sets type: spacing, sizes, fonts, labels and
/// alignment.
math::Symbols symbols_of(TokenView tokens, std::vector<Diagnostic>& notes);

math::Conventions conventions();

}  // namespace sigfold::tex
