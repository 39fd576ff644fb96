// The work that a plan will take at a point, before it is run.

#pragma once

#include <span>

#include "eval/engine/plan/plan.hpp"

namespace sigfold {

/// The steps that a plan's loops will take, found by evaluating their limits at a few indices and integrating.
/// What cannot be sampled cheaply counts as nothing.
struct Estimate {
  double likely = 0;
  double least = 0;   ///< if the cost of a term is monotone between samples
  double shared = 0;  ///< the part of `likely` that a later point need not do again
};

Estimate estimate_work(const Plan& plan, std::span<const Value> arguments);

}  // namespace sigfold
