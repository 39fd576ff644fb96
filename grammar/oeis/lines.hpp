#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/latex/tokens.hpp"

namespace sigfold::latex {

/// The mathematics of OEIS lines, with each `!=` settled as "not equal" or as a factorial and an equals sign.
Tokens oeis_formulas(Tokens tokens, std::vector<Diagnostic>& notes);

}  // namespace sigfold::latex
