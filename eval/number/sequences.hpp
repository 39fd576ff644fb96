// The classical sequences. Each takes an integer index, which must not be negative unless it says otherwise.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

// For any integer, by running the recurrence backwards.
Rational fibonacci(const Rational& n, Context& context);
Rational lucas(const Rational& n, Context& context);

Rational catalan(const Rational& n, Context& context);
Rational bell(const Rational& n, Context& context);

/// 0 for n < 0.
Rational partitions(const Rational& n, Context& context);

/// With B(1) = -1/2.
Rational bernoulli(const Rational& n, Context& context);
Rational euler_number(const Rational& n, Context& context);

/// The sum of 1/k^r over k = 1..n, for any integer r.
Rational harmonic(const Rational& n, const Rational& r, Context& context);
Rational subfactorial(const Rational& n, Context& context);

}  // namespace sigfold
