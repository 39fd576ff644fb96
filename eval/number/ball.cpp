// Gets integers and fractions out of a ball.

#include "eval/number/ball.hpp"

namespace sigfold {

std::optional<Rational> Ball::common_floor() const {
  if (!radius_below_power_of_two(-1)) return std::nullopt;
  Ball floored;
  arb_floor(floored.raw(), raw(), std::max<std::int64_t>(magnitude(), 0) + FLINT_BITS);
  Rational result;
  if (arb_get_unique_fmpz(result.mutable_num(), floored.raw()) == 0) return std::nullopt;
  return result;
}

Rational Ball::nearest_integer() const {
  Rational result;
  arf_get_fmpz(result.mutable_num(), arb_midref(raw()), ARF_RND_NEAR);
  return result;
}

Ball Ball::widened_to(std::int64_t bits) const {
  Ball wider = *this;
  arb_add_error_2exp_si(wider.raw(), magnitude() - bits);
  return wider;
}

Rational Ball::simplest_fraction() const {
  Rational low;
  Rational high;
  Rational exponent;
  arb_get_interval_fmpz_2exp(low.mutable_num(), high.mutable_num(), exponent.mutable_num(), raw());
  const Rational scale = pow(Rational(2), exponent.word());
  Rational result;
  fmpq_simplest_between(result.mutable_raw(), (low * scale).raw(), (high * scale).raw());
  return result;
}

}  // namespace sigfold
