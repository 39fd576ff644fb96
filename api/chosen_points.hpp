// Reads the points and ranges that a user chooses.
#pragma once

#include "analysis/claims/domain_search.hpp"
#include "eval/engine/points.hpp"

namespace sigfold {

/// Each text is a list of numbers and ranges, which may be formulas and may name a variable: "7", "1,5,10^6",
/// "x=0..19".
using PointTexts = std::vector<std::string>;

/// The points at which to evaluate a definition: those that are chosen, or else its first terms.
Points points_for(const Program& program, const Definition& definition, const PointTexts& at, Context& context);

/// For commands that take one range of integers for each variable.
FixedRanges ranges_for(const PointTexts& at, Context& context);

}  // namespace sigfold
