// A claim is derived on its whole domain, or else beyond its first few points, which must have been computed.

#include "analysis/prove/derivation.hpp"

#include "eval/rewrite/derive.hpp"

namespace sigfold {

std::optional<Grounds> prove_by_derivation(const Program& program, const Goal& goal) {
  if (std::optional<Grounds> proof = derive_condition(program, goal.variables, goal.domain, goal.condition))
    return proof;
  // The first few points may be exceptions to a rule, as 4 is to Wilson's residues.
  constexpr std::int64_t kMostExceptions = 6;
  if (!goal.computed) return std::nullopt;
  const Rational start = goal.computed->first + kMostExceptions;
  if (start >= goal.computed->end) return std::nullopt;
  Domain beyond = goal.domain;
  beyond.push_back(make_binary(Op::GreaterEqual, make_variable(goal.variables[0]), to_expr(start)));
  return derive_condition(program, goal.variables, beyond, goal.condition);
}

}  // namespace sigfold
