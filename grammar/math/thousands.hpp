// Commas that part the thousands of a number rather than the items of a list.

#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/token.hpp"

namespace sigfold::math {

/// Leaves out the commas of `= 3,628,800`, where the number is a whole side of an equation. If one starts at `start`,
/// appends its groups of digits to `kept`, with a note, and returns its length. Else returns 0.
std::size_t join_thousands(TokenView tokens, std::size_t start, Tokens& kept, std::vector<Diagnostic>& notes);

}  // namespace sigfold::math
