// From a flat list of symbols to rows of boxes.

#pragma once

#include "ast/diagnostic.hpp"
#include "ast/limits.hpp"
#include "grammar/math/box.hpp"

namespace sigfold::math {

/// Matches brackets, and gives commands their arguments and boxes their scripts, as TeX would.
Row lay_out(Symbols symbols, const Limits& limits, std::vector<Diagnostic>& notes);

/// The number of loops in the grammar that could go round without consuming input. A sound grammar has none.
std::size_t count_layout_grammar_faults();

}  // namespace sigfold::math
