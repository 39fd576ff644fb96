// How a real number is made, in terms that both C and C++ can read.

#pragma once

#include <stdbool.h>  // NOLINT(modernize-deprecated-headers)
#include <stddef.h>   // NOLINT(modernize-deprecated-headers): this header is C too

#include "eval/number/flint.h"

#ifdef __cplusplus
extern "C" {
#endif

/// How a real number is made from a rational q and up to two reals x and y.
enum RealOp {
  kRealConstant,   ///< q
  kRealPiTimes,    ///< q*pi
  kRealCosPi,      ///< cos(q*pi)
  kRealAdd,        ///< x + y
  kRealMultiply,   ///< x*y
  kRealPower,      ///< x^q; x > 0 unless q is an integer, and x != 0 if q < 0
  kRealExp,        ///< exp(x)
  kRealLog,        ///< ln(x) for x > 0
  kRealCos,        ///< cos(x)
  kRealSin,        ///< sin(x)
  kRealAtan,       ///< atan(x)
  kRealGamma,      ///< gamma(x), off its poles
  kRealZeta,       ///< zeta(x) for x != 1
  kRealEuler,      ///< Euler's constant
  kRealForgotten,  ///< only the ball is left
};

/// One line of a straight-line program; x and y are the numbers of earlier lines.
struct RecipeStep {
  enum RealOp op;
  const fmpq* q;
  size_t x;
  size_t y;
  bool is_formal;  ///< a root, exponential or arctangent that Calcium must take as it stands, for it would factor the
                   ///< operand
};

enum ZeroTest { kIsZero, kIsNotZero, kCannotTell };

/// Asks Calcium whether the last line's value is zero. Each q*pi under a cosine must be a multiple of pi/`turn`.
enum ZeroTest sigfold_calcium_is_zero(const struct RecipeStep* steps, size_t count, ulong turn);

#ifdef __cplusplus
}
#endif
