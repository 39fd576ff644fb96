// Factors of polynomials over the integers, in any number of variables.

#pragma once

#include <optional>
#include <vector>

#include "eval/number/rational.hpp"

namespace sigfold {

struct Monomial {
  Rational coefficient;                 ///< an integer
  std::vector<std::int64_t> exponents;  ///< one for each variable, and none negative
};

using IntegerPolynomial = std::vector<Monomial>;

struct PolynomialFactors {
  Rational constant;
  std::vector<std::pair<IntegerPolynomial, std::int64_t>> factors;  ///< irreducible, each with its exponent
};

/// The polynomial must not be zero. This cannot be stopped, so it is for small ones. Nothing if FLINT gives up.
std::optional<PolynomialFactors> factors_of(const IntegerPolynomial& polynomial);

}  // namespace sigfold
