// Finds the exact special cases, and leaves the rest to the recipes of real.hpp.

#include "eval/number/special.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/format.hpp"
#include "eval/number/interval.hpp"
#include "eval/number/polynomials.hpp"
#include "eval/number/sequences.hpp"

namespace sigfold {
namespace {

/// Beyond this size of argument a closed form would be longer than it is useful.
constexpr std::int64_t kLargestClosedForm = 1000;

/// The rational that a real is in disguise, or else the value itself.
Value unmasked(const Value& x, Context& context) {
  const std::optional<Rational> rational = x.is_real() ? unmask(x.real(), context) : std::nullopt;
  return rational ? *rational : x;
}

/// The q with x = tan(q*pi), among the angles whose tangents people write with square roots.
std::optional<Rational> known_angle(const RealPtr& x, Context& context) {
  constexpr std::int64_t kPartsOfPi = 120;
  constexpr double kNearEnoughToTry = 1e-9;
  const double parts = std::atan(x->ball.to_double()) / std::numbers::pi * kPartsOfPi;
  if (!(std::abs(parts - std::round(parts)) < kNearEnoughToTry)) return std::nullopt;
  const Rational q = Rational(std::llround(parts)) / kPartsOfPi;
  if (2 * abs(q) == 1) return std::nullopt;
  try {
    if (compare(x, tangent(pi_times(q, context), context), context) == 0) return q;
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Undecided) throw;
  }
  return std::nullopt;
}

void require_sine_or_cosine(const Value& x, std::string_view function, Context& context) {
  if (holds(Op::LessEqual, absolute(x, context), 1, context)) return;
  fail(Problem::Undefined, fmt::format("{} needs a number from -1 to 1, not {}", function, describe(x, context)));
}

/// Gamma at a large x, and its reciprocal or zeta at -x, are about as long as x!.
void check_factorial_size(const Value& x, Context& context) {
  context.check_bits(factorial_bits(abs(floor(x, context)).to_double()) / 2);
}

/// gamma(x + 1) = x*gamma(x) takes the argument to 0 < x < 1, so that equal values get one recipe.
Value gamma_of_fraction(const Rational& x, Context& context) {
  const Rational shift = floor(x);
  const Rational reduced = x - shift;
  const Value base =
      2 * reduced == 1 ? power(pi_times(1, context), reduced, context) : apply_real(kRealGamma, reduced, context);
  if (shift.sign() >= 0) return multiply(base, rising_factorial(reduced, shift, context), context);
  return divide(base, rising_factorial(x, -shift, context), context);
}

Value gamma_of_interval(const Value& x, Context& context) {
  if (!holds(Op::Greater, x, 0, context)) fail_unsettled("the size of this value");
  // It rises from 2 on, and gamma(x) = gamma(x + 2)/(x*(x + 1)).
  if (sign(subtract(x.interval().low.value, 2, context), context) >= 0)
    return map_increasing(x.interval(), gamma_function, context);
  return divide(gamma_function(add(x, 2, context), context), rising_factorial(x, 2, context), context);
}

/// Euler: zeta(n) = |B(n)|*(2*pi)^n/(2*n!) for an even n > 0.
Value zeta_of_even(const Rational& n, Context& context) {
  const Rational factor = abs(bernoulli(n, context)) * pow(Rational(2), n.word() - 1) / factorial(n, context);
  return multiply(factor, power(pi_times(1, context), n, context), context);
}

/// zeta(-n) = (-1)^n*B(n + 1)/(n + 1) for n >= 0.
Rational zeta_of_negated(const Rational& n, Context& context) {
  const Rational quotient = bernoulli(n + 1, context) / (n + 1);
  return n.is_odd() ? -quotient : quotient;
}

Value zeta_of_interval(const Value& s, Context& context) {
  if (!holds(Op::Greater, s, 1, context)) fail_unsettled("the size of this value");
  // It falls from 1 on.
  const RealFunction negated = [](const Value& end, Context& own) { return negate(zeta_function(end, own), own); };
  return negate(map_increasing(s.interval(), negated, context), context);
}

}  // namespace

Value arctangent(const Value& x, Context& context) {
  if (x.is_interval()) return map_increasing(x.interval(), arctangent, context);
  // By Niven's theorem no other rational is the tangent of a rational multiple of pi.
  if (x.is(-1) || x.is(0) || x.is(1)) return pi_times(x.rational() / 4, context);
  if (const std::optional<Rational> q = x.is_real() ? known_angle(x.real(), context) : std::nullopt)
    return pi_times(*q, context);
  return apply_real(kRealAtan, x, context);
}

Value arcsine(const Value& x, Context& context) {
  require_sine_or_cosine(x, "asin", context);
  if (x.is_interval()) return map_increasing(x.interval(), arcsine, context);
  const Value cosine_squared = subtract(1, multiply(x, x, context), context);
  if (sign(cosine_squared, context) == 0) return pi_times(Rational(sign(x, context)) / 2, context);
  return arctangent(divide(x, power(cosine_squared, Rational(1) / 2, context), context), context);
}

Value arccosine(const Value& x, Context& context) {
  require_sine_or_cosine(x, "acos", context);
  return subtract(pi_times(Rational(1) / 2, context), arcsine(x, context), context);
}

Value gamma_function(const Value& argument, Context& context) {
  if (argument.is_interval()) return gamma_of_interval(argument, context);
  const Value x = unmasked(argument, context);
  if (sign(x, context) <= 0 && compare(x, floor(x, context), context) == 0)
    fail(Problem::Undefined, fmt::format("gamma has a pole at {}", describe(x, context)));
  if (x.is_integer()) return factorial(x.rational() - 1, context);
  if (x.is_rational() && abs(x.rational()) <= kLargestClosedForm) return gamma_of_fraction(x.rational(), context);
  check_factorial_size(x, context);
  return apply_real(kRealGamma, x, context);
}

Value zeta_function(const Value& argument, Context& context) {
  if (argument.is_interval()) return zeta_of_interval(argument, context);
  const Value s = unmasked(argument, context);
  if (compare(s, 1, context) == 0) fail(Problem::Undefined, "zeta has a pole at 1");
  if (s.is_integer() && s.rational() <= 0) return zeta_of_negated(-s.rational(), context);
  if (s.is_integer() && !s.rational().is_odd() && s.rational() <= kLargestClosedForm)
    return zeta_of_even(s.rational(), context);
  if (sign(s, context) < 0) check_factorial_size(s, context);
  return apply_real(kRealZeta, s, context);
}

Value euler_constant(Context& context) { return make_real(kRealEuler, 0, nullptr, nullptr, context); }

}  // namespace sigfold
