// The passes that make a plan.

#pragma once

#include "eval/engine/plan/plan.hpp"

namespace sigfold {

/// The tree as a plan that performs every operation as written.
Plan compile_literally(const Program& program, const Definition& definition, const PlanOptions& options);

/// Caches what does not change from term to term, and carries ranges and factorials whose limit does.
/// Caches fill on first use, so nothing is evaluated that the literal plan would not reach.
void hoist_and_carry(Plan& plan, bool many_points);

/// Works out `depends`, `weight` and the flags from the operands.
void summarize(Step& step);

}  // namespace sigfold
