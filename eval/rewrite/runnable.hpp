#pragma once

#include <map>

#include "eval/rewrite/simplify.hpp"

namespace sigfold {

/// The value towards which the terms of a sum move, and at which they stay. That holds at one place in a formula, under
/// what is known there, so it is kept for a node of a finished tree and never for an atom, which other places share.
using MonotoneSums = std::map<Expr, std::int64_t>;

/// What was learnt while trees were made for running.
struct Bisections {
  MonotoneSums sums;
  std::vector<RewriteStep> steps;
};

/// The form as a tree to run where the facts hold: its guards are lazy, and its monotone sums are added to `found`.
Expr runnable_tree(const Form& form, const Facts& facts, bool is_in_loop, Bisections& found);

}  // namespace sigfold
