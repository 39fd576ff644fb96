// Rules that hold on one residue class each, such as `a(2n) = …` and `a(2n + 1) = …`.

#pragma once

#include "grammar/statement.hpp"

namespace sigfold {

bool is_for_a_residue_class(const Head& head);

/// One general rule that chooses among them, on the domain that they cover together. Fails if two classes overlap.
Equation joined_over_classes(const std::vector<const Equation*>& rules);

}  // namespace sigfold
