// The operations of a plan, grouped by the loops that repeat them.
#pragma once

#include "analysis/cost/nest.hpp"
#include "ast/traverse.hpp"
#include "eval/engine/plan/plan.hpp"

namespace sigfold {

/// The name of the schedule in closed forms.
constexpr const char* kScheduleName = "U";

/// Operations that a plan performs once for each pass through the same nest.
struct Site {
  std::vector<Loop> nest;
  std::string place;        ///< the index of the innermost loop that repeats them, or ""
  bool is_bound = false;    ///< they may be skipped
  bool is_unknown = false;  ///< they lie in a recurrence that does not simply step down
  std::map<Op, std::int64_t> operations;
  NameSet nonnegative;  ///< parameters that were taken to be, so that a limit such as 2^n is an integer
};

/// All the sites of a plan, and the names in which their limits are written.
struct SiteTable {
  std::vector<Site> sites;
  std::vector<std::string> parameters;  ///< the entry's, renamed if one is called U
  std::optional<Form> schedule;
};

/// Reads off a plan that was made for counting where each operation stands.
SiteTable sites_of(const Plan& plan);

}  // namespace sigfold
