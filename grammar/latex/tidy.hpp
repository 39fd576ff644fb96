#pragma once

#include "grammar/latex/box.hpp"

namespace sigfold::latex {

/// Settles what can be told from a finished row alone: which braces group, which lines run on, which bars pair up,
/// `\over` and `\choose`, and names with an accent, a star or digits.
Row tidied(Row row);

}  // namespace sigfold::latex
