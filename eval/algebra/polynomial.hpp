// Forms as polynomials in their atoms: factors, and sums over a range.

#pragma once

#include "eval/algebra/form.hpp"

namespace sigfold {

/// The sum of c[0] + c[1]*k + ... over k = low..high by Faulhaber's formula. It holds for integers with high >= low
/// - 1.
Form sum_of_polynomial(const std::vector<Form>& coefficients, const Form& low, const Form& high);

struct Factorization {
  Rational constant;
  std::vector<std::pair<Form, std::int64_t>> factors;  ///< irreducible over the atoms, with their multiplicities
};

/// The form must not be zero. One that is large, or has a negative exponent, is left whole.
Factorization factorize(const Form& polynomial);

}  // namespace sigfold
