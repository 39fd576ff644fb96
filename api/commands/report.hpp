// `report`: everything about some formulas as one HTML page.
#pragma once

#include "analysis/claims/claims.hpp"
#include "api/chosen_points.hpp"
#include "api/inputs.hpp"

namespace sigfold {

struct ReportRequest {
  std::vector<Input> inputs;
  InputOptions options;
  PointTexts at;      ///< fixes the ranges of the claims' variables
  double budget = 0;  ///< seconds for the search, over all claims; 0 for the usual

  /// Hears the name of each source that was read, before the long work begins, and may throw. It may be empty.
  std::function<void(const std::string&)> on_source;
};

struct ReportResult {
  std::string page;  ///< it needs no other file and no script
  std::vector<Verdict> verdicts;
};

ReportResult answer(const ReportRequest& request, const Session& session);

}  // namespace sigfold
