// Outlines a source that is mathematics alone.

#pragma once

#include "grammar/math/reader.hpp"

namespace sigfold::math {

/// Outlines mathematics without prose around it. All of it must be readable. With `are_claims`, nothing is defined.
Outline outline_formulas(Row row, const Style& style, bool are_claims);

/// Hands on one note of each kind.
void report_notes(const std::vector<Diagnostic>& notes, Names& names);

}  // namespace sigfold::math
