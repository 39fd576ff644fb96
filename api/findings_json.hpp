// The parts that the JSON of several commands has in common.
#pragma once

#include "analysis/form/forward_count.hpp"
#include "analysis/form/palette.hpp"
#include "api/json.hpp"

namespace sigfold {

Json witnesses_json(const Signature& signature, bool with_places);
Json model_json(const std::optional<ForwardCount>& model);
Json periodicity_json(const LinearPlusPeriodic& finding);

}  // namespace sigfold
