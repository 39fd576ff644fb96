// What rewriting tells a plan: which sums may be found by bisection.
#pragma once

#include <cstdint>
#include <map>

#include "ast/expr.hpp"

namespace sigfold {

/// The value towards which the terms of a sum move, and at which they stay. That holds at one place in a formula, under
/// what is known there, so it is kept for a node of a finished tree and never for an atom, which other places share.
using MonotoneSums = std::map<Expr, std::int64_t>;

}  // namespace sigfold
