// Corrects the grouping of a row once all its boxes are known.

#pragma once

#include "grammar/math/box.hpp"

namespace sigfold::math {

/// Settles what can be told from a finished row alone: which braces group, which lines run on, which bars pair up,
/// `\over` and `\choose`, and names with an accent, a star or digits.
Row regrouped(Row row);

}  // namespace sigfold::math
