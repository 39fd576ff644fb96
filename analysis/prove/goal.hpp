// What a decision procedure is asked to prove.
#pragma once

#include "ast/program.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// That the condition is defined and true at every integer point of the domain.
struct Goal {
  /// The points of the domain begin at `first`, and the condition was computed, and held, at all that lie below `end`.
  struct Computed {
    Rational first;
    Rational end;
  };

  std::vector<std::string> variables;
  Domain domain;
  Expr condition;
  std::optional<Computed> computed;  ///< only for a goal in one variable
};

}  // namespace sigfold
