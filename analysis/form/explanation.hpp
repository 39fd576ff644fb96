// A derivation in the shape in which a reader is shown it.
#pragma once

#include "eval/rewrite/derive.hpp"

namespace sigfold {

struct ExplainedCondition {
  Expr statement;
  bool says_integer = false;  ///< the statement is a number, said to be an integer
  std::string how;            ///< it was met, or missed
};

struct ExplainedStep {
  std::string_view rule;
  std::string_view identity;
  std::string_view reason;
  Expr before;
  Expr after;
  std::vector<ExplainedCondition> conditions;
  Domain scope;  ///< the limits of the variables that the step speaks of
};

/// A derivation as trees and words, without its tidying steps.
struct Explanation {
  Definition written;
  Definition normal;  ///< its domain is where the derivation holds
  std::vector<ExplainedStep> steps;
  std::vector<ExplainedStep> near_misses;
  std::vector<std::string> theorems;
  std::vector<std::string> remarks;
};

Explanation explain(const Program& program, const Definition& definition);

std::vector<std::string> citations_of(const Grounds& grounds);

}  // namespace sigfold
