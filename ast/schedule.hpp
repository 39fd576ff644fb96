// The outer sum of a formula, whose upper limit is its schedule.

#pragma once

#include "ast/program.hpp"

namespace sigfold {

/// How deeply sums and products are nested in the expression.
std::size_t binder_depth(const Node& node);

/// The sum over a range that lies inside no other binder, or null. Of several it is the one with the deepest nest,
/// and then the largest. Its upper limit is the formula's schedule.
Expr outermost_sum(const Expr& expr);

}  // namespace sigfold
