// Cuts OEIS lines into tokens.

#pragma once

#include "grammar/token.hpp"

namespace sigfold::oeis {

/// A word such as `Stirling2` or `log_2` is one token of letters, and the end of a line is a paragraph. A line that
/// begins with `#` leaves no tokens.
Tokens tokenize(const Span& text);

}  // namespace sigfold::oeis
