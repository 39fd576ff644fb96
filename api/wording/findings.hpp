// The results of the analyses of form in words, the same on a terminal and in the report.
#pragma once

#include "analysis/compare/comparison.hpp"
#include "analysis/cost/cost.hpp"
#include "analysis/form/palette.hpp"

namespace sigfold {

/// "x", "x + 1" or "x - 2"
std::string shifted_text(const std::string& variable, std::int64_t shift);

std::string tuple_text(const Signature& signature);
std::string palette_text(const Palette& palette);
std::string schedule_text(const Anatomy& anatomy);

/// "U*(U - 1)/2", "at most U^2", "U - 1 for U >= 1", or "unknown".
std::string count_text(const ClosedCount& count);

/// The count at the point that was asked for, or "".
std::string exact_count_text(const OperatorCost& cost);
std::string growth_text(const EngineCost& cost);

std::vector<std::string> model_lines(const std::optional<ForwardCount>& model);

std::string periodicity_text(const LinearPlusPeriodic& finding, const std::string& variable);

/// "one function", "one function for n >= 1", or less if they were not seen to share a point
std::string sameness_text(const Comparison& comparison);

/// "signature, values", or "nothing found; one function"
std::string differences_text(const Comparison& comparison);

/// One sentence on the values, and the verdict in a few.
std::string values_text(const Comparison& comparison, const Profile& first, const Profile& second, Context& context);
std::vector<std::string> verdict_lines(const Comparison& comparison, const Profile& first, const Profile& second,
                                       Context& context);

}  // namespace sigfold
