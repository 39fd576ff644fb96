// Ways to split an integer above 1. FLINT's own `fmpz_factor` and `fmpz_factor_smooth` are never called: both can
// reach its quadratic sieve, which cannot be stopped, and writes a file whose name all threads share.

#pragma once

#include "eval/number/factor.hpp"

namespace sigfold {

/// Divides the small primes out of `n` and returns them. It goes on for as long as it keeps finding some, as it does in
/// a factorial.
std::vector<PrimePower> take_small_factors(Rational& n, Context& context);

/// n as root^exponent, with an exponent above 1 if there is one. The root may be composite.
PrimePower as_power(const Rational& n, Context& context);

/// Lenstra's elliptic-curve method, which looks for ever longer factors, a few curves at a time.
class CurveSearch {
 public:
  CurveSearch();
  CurveSearch(const CurveSearch&) = delete;
  CurveSearch& operator=(const CurveSearch&) = delete;
  ~CurveSearch();

  /// A divisor strictly between 1 and the composite n. Fails with a limit if none is within reach.
  Rational divisor_of(const Rational& n, Context& context);

 private:
  flint_rand_t random_{};  ///< starts alike every time, so a number always takes the same work
  std::size_t level_ = 0;  ///< shorter factors have been looked for already
};

}  // namespace sigfold
