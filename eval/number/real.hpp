// Real numbers that are not known to be rational.

#pragma once

#include <unordered_map>
#include <vector>

#include "eval/number/ball.hpp"
#include "eval/number/context.hpp"
#include "eval/number/recipe.h"
#include "eval/number/value.hpp"

namespace sigfold {

/// An exact real number: a ball at the working precision, and the recipe from which a narrower one can be made.
/// A recipe that grows long is forgotten, so a sum of a million logarithms runs in constant memory; if its ball
/// then proves too wide, the whole evaluation is repeated at a higher precision.
struct Real {
  RealOp op = kRealConstant;
  Rational q;
  RealPtr x;
  RealPtr y;
  Ball ball;
  std::size_t size = 1;    ///< steps in the recipe
  bool forgetful = false;  ///< some part of the recipe is gone
};

/// A recipe as a straight-line program, in which a shared part stands once.
class Flattened {
 public:
  explicit Flattened(const Real& real);

  std::vector<RecipeStep> steps;
  std::vector<const Real*> reals;

 private:
  std::size_t add(const Real& real);

  std::unordered_map<const Real*, std::size_t> lines_;
};

RealPtr make_real(RealOp op, Rational q, RealPtr x, RealPtr y, Context& context);

/// The value, which must not be an interval, as a real.
RealPtr to_real(const Value& value, Context& context);

/// The recipe worked through again at the given precision.
Ball ball_at(const Real& real, std::int64_t precision, Context& context);

/// Calcium's verdict. Recipes on which it would run for an unbounded time are not put to it.
ZeroTest test_zero_exactly(const Real& real, Context& context);

}  // namespace sigfold
