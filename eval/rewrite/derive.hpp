// The way into rewriting: the normal form of a definition, and proofs of conditions by rewriting them to 1.
#pragma once

#include <array>

#include "ast/limits.hpp"
#include "ast/program.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/rewrite/runnable.hpp"

namespace sigfold {

/// A definition after rewriting. It stands for the original at integer arguments that meet `region` and the
/// original's own domain.
struct Derivation {
  Expr normal;                       ///< the body as written, if nothing could be done
  std::optional<Form> form;          ///< the same as a form, if it is proved that no part can fail
  Domain region;                     ///< what had to be assumed beyond the domain
  std::optional<std::int64_t> from;  ///< the same as a number: every parameter is at least this
  Expr runnable;                     ///< `normal`, spelt so that no branch is computed that is not taken
  MonotoneSums monotone;             ///< the sums of `runnable` that may be found by bisection
  std::vector<RewriteStep> steps;
  std::vector<RewriteStep> near_misses;
  Grounds grounds;
};

/// The values of `from` that are tried. Rules ask for a natural number, for a positive one, or for one from the first
/// prime on; and 5 is past 4, the exception to Wilson's residues.
constexpr std::array<std::int64_t, 4> kNarrowedStarts = {0, 1, 2, 5};

struct DeriveOptions {
  bool may_narrow = true;  ///< leave the first few arguments to the formula as written, if that lets more rules apply
  bool with_near_misses = false;
  Witness witness;
};

/// Never fails: what is too large to be treated symbolically stays as it is.
Derivation derive(const Program& program, const Definition& definition, const DeriveOptions& options = {});

/// A proof that the condition is defined and true at all integer points of the domain, or nothing if none is found.
std::optional<Grounds> derive_condition(const Program& program, const std::vector<std::string>& variables,
                                        const Domain& domain, const Expr& condition);

/// Whether there is such a proof for the definition's parameters and domain.
bool domain_implies(const Program& program, const Definition& definition, const Expr& condition);

}  // namespace sigfold
