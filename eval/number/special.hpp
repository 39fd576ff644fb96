// Inverse angles, the gamma and zeta functions, and Euler's constant. A result is rational, or a rational multiple of
// a power of pi, wherever a classical formula says so.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

Value arctangent(const Value& x, Context& context);
Value arcsine(const Value& x, Context& context);
Value arccosine(const Value& x, Context& context);
Value gamma_function(const Value& argument, Context& context);
Value zeta_function(const Value& argument, Context& context);
Value euler_constant(Context& context);

}  // namespace sigfold
