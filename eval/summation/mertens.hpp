// The sum of the Moebius function, in about x^(2/3) steps.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

/// For any integer; 0 below 1.
Rational mertens(const Rational& limit, Context& context);

}  // namespace sigfold
