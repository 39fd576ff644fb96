#pragma once

#include "analysis/comparison.hpp"
#include "analysis/cost.hpp"
#include "analysis/palette.hpp"
#include "cli/render/json.hpp"

namespace sigfold {

// The results of the analyses of form, in words and as JSON.

std::string tuple_text(const Signature& signature);
std::string palette_text(const Palette& palette);
std::string schedule_text(const Anatomy& anatomy);
Json witnesses_json(const Signature& signature, bool with_places);

/// "U*(U - 1)/2", "at most U^2", "U - 1 for U >= 1", or "unknown".
std::string count_text(const ClosedCount& count);
std::string growth_text(const EngineCost& cost);

std::vector<std::string> model_lines(const std::optional<ForwardCount>& model);
Json model_json(const std::optional<ForwardCount>& model);

std::string periodicity_text(const LinearPlusPeriodic& finding, const std::string& variable);
Json periodicity_json(const LinearPlusPeriodic& finding);

/// "one function", "one function for n >= 1", or less if they were not seen to share a point
std::string sameness_text(const Comparison& comparison);

/// One sentence on the values, and the verdict in a few.
std::string values_text(const Comparison& comparison, const Profile& first, const Profile& second, Context& context);
std::vector<std::string> verdict_lines(const Comparison& comparison, const Profile& first, const Profile& second,
                                       Context& context);

}  // namespace sigfold
