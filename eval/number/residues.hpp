// Arithmetic under a modulus. All arguments are integers.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

Rational kronecker_symbol(const Rational& a, const Rational& n, Context& context);

// For m >= 1. They fail unless a is coprime to m.

/// In 0..m - 1.
Rational inverse_modulo(const Rational& a, const Rational& m, Context& context);
Rational order_modulo(const Rational& a, const Rational& m, Context& context);

}  // namespace sigfold
