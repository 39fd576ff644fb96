// The proof that a formula of sums, floors and constant divisors cannot tell the primes.
#pragma once

#include "analysis/form/signature.hpp"
#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// f(n + period) = f(n) + slope*period for every integer n. The primes are not periodic, so no such f tells them.
struct LinearPlusPeriodic {
  Rational slope;
  Rational period;
  bool period_is_least = false;
  Rational fails_at;  ///< the first index, from the start of the domain, at which f is not isprime
  Rational value_there;
};

/// For an entry of one parameter made of constants, sums, differences, floors, and scaling or mod by constants.
std::optional<LinearPlusPeriodic> linear_plus_periodic(const Program& program, const Anatomy& anatomy,
                                                       Context& context);

}  // namespace sigfold
