// Arb's balls, with their memory looked after.

#pragma once

#include <optional>
#include <utility>

#include "eval/number/rational.hpp"

namespace sigfold {

/// An Arb ball: a midpoint and a radius that together are certain to enclose a real number.
class Ball {
 public:
  Ball() { arb_init(&raw_); }
  Ball(const Ball& other) : Ball() { arb_set(&raw_, &other.raw_); }
  Ball(Ball&& other) noexcept : Ball() { arb_swap(&raw_, &other.raw_); }
  Ball& operator=(const Ball& other) { return *this = Ball(other); }
  Ball& operator=(Ball&& other) noexcept {
    arb_swap(&raw_, &other.raw_);
    return *this;
  }
  ~Ball() { arb_clear(&raw_); }

  arb_ptr raw() { return &raw_; }
  [[nodiscard]] arb_srcptr raw() const { return &raw_; }

  /// 1 or -1, or 0 if the ball contains zero.
  [[nodiscard]] int sign() const { return arb_sgn_nonzero(&raw_); }
  [[nodiscard]] bool radius_below_power_of_two(std::int64_t exponent) const {
    return arb_is_finite(&raw_) != 0 && mag_cmp_2exp_si(arb_radref(&raw_), exponent) < 0;
  }
  [[nodiscard]] std::int64_t accurate_bits() const { return arb_rel_accuracy_bits(&raw_); }

  /// The least e with |midpoint| < 2^e, clamped to a word.
  [[nodiscard]] std::int64_t magnitude() const { return arf_abs_bound_lt_2exp_si(arb_midref(&raw_)); }
  [[nodiscard]] double to_double() const { return arf_get_d(arb_midref(&raw_), ARF_RND_NEAR); }

  /// The floor, if it is the same throughout the ball.
  [[nodiscard]] std::optional<Rational> common_floor() const;
  [[nodiscard]] Rational nearest_integer() const;

  /// A ball around this one that is accurate to no more than about `bits` bits.
  [[nodiscard]] Ball widened_to(std::int64_t bits) const;

  /// The fraction in the ball with the smallest denominator. It builds integers as long as the ball is accurate.
  [[nodiscard]] Rational simplest_fraction() const;

 private:
  arb_struct raw_{};
};

}  // namespace sigfold
