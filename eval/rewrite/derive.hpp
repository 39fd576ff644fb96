#pragma once

#include "ast/limits.hpp"
#include "ast/program.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/rewrite/simplify.hpp"

namespace sigfold {

/// A definition after rewriting. It stands for the original at integer arguments that meet `region` and the
/// original's own domain.
struct Derivation {
  Expr normal;                       ///< the body as written, if nothing could be done
  std::optional<Form> form;          ///< the same as a form, if it is proved that no part can fail
  Domain region;                     ///< what had to be assumed beyond the domain
  std::optional<std::int64_t> from;  ///< the same as a number: every parameter is at least this
  MonotoneSums monotone;             ///< the sums of `normal` that may be found by bisection
  std::vector<RewriteStep> steps;
  std::vector<RewriteStep> near_misses;
  Grounds grounds;
};

struct DeriveOptions {
  bool may_narrow = true;  ///< leave the first few arguments to the formula as written, if that lets more rules apply
  bool with_near_misses = false;
  Witness witness;
};

/// Never fails: what is too large to be treated symbolically stays as it is.
Derivation derive(const Program& program, const Definition& definition, const DeriveOptions& options = {});

}  // namespace sigfold
