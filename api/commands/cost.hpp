// `cost`: a formula's size, and its operations in closed form on each engine that can count them.
#pragma once

#include "analysis/cost/cost.hpp"
#include "analysis/form/forward_count.hpp"
#include "analysis/form/palette.hpp"
#include "api/chosen_points.hpp"
#include "api/inputs.hpp"
#include "ast/print/text.hpp"

namespace sigfold {

struct CostRequest {
  Input input;
  InputOptions options;
  PointTexts at;  ///< one point, at which the counts are also given as numbers
};

struct CostOnEngine {
  std::string_view engine;
  EngineCost cost;
};

struct CostResult {
  Anatomy anatomy;
  Size size;
  std::string schedule_growth;  ///< empty without a schedule
  std::string point;            ///< "x = 20, U = 100"; empty without one
  std::vector<CostOnEngine> engines;
  std::optional<ForwardCount> model;
  std::optional<LinearPlusPeriodic> periodicity;
  std::vector<Diagnostic> errors;  ///< why numbers that were asked for are missing; the rest of the result stands
};

CostResult answer(const CostRequest& request, const Session& session);

std::string json_text(const CostResult& result);

}  // namespace sigfold
