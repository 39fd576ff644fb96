// What authors type for the eye alone, inside a formula.

#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/tex/tokens.hpp"

namespace sigfold::tex {

/// Leaves out, each with a note, what authors type for the eye and would be misread as mathematics: an equation's
/// number, an operator that is repeated after a line break, and the commas of 3,628,800.
Tokens without_visual_aids(TokenView tokens, std::vector<Diagnostic>& notes);

}  // namespace sigfold::tex
