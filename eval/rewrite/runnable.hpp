// From a normal form to the tree that the fast engine runs.
#pragma once

#include "eval/rewrite/monotone_sums.hpp"
#include "eval/rewrite/simplify.hpp"

namespace sigfold {

/// What was learnt while trees were made for running.
struct Bisections {
  MonotoneSums sums;
  std::vector<RewriteStep> steps;
};

/// The form as a tree to run where the facts hold: its guards are lazy, and its monotone sums are added to `found`.
Expr runnable_tree(const Form& form, const Facts& facts, bool is_in_loop, Bisections& found);

}  // namespace sigfold
