// Finds the special cases that are rational, and makes a recipe for the rest.

#include "eval/number/elementary.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/format.hpp"
#include "eval/number/interval.hpp"

namespace sigfold {
namespace {

/// The value as a real if it has that form, else null.
const Real* with_form(const Value& value, RealOp op) {
  return value.is_real() && value.real()->op == op ? value.real().get() : nullptr;
}

Value from_real(const RealPtr& real) { return real->op == kRealConstant ? Value(real->q) : Value(real); }

Rational integer_power(const Rational& base, const Rational& exponent, Context& context) {
  if (base.is_zero() && exponent.sign() < 0) fail_division_by_zero();
  if (base.is_zero() || base == 1) return base;
  if (base == -1) return exponent.is_odd() ? -1 : 1;
  const Rational larger = std::max(abs(base.numerator()), base.denominator());
  const double bits = fmpz_dlog(larger.num()) * std::numbers::log2e * abs(exponent).to_double();
  context.check_bits(bits * (1 - 1e-12));
  context.spend(static_cast<std::uint64_t>(bits / 16));
  Rational result = pow(base, exponent.word());
  context.check_bits(static_cast<double>(result.bits()));
  return result;
}

Value rational_power(const Value& base, const Rational& exponent, Context& context) {
  if (exponent.is_zero()) return 1;
  if (exponent == 1) return base;
  if (base.is_rational() && exponent.is_integer()) return integer_power(base.rational(), exponent, context);
  if (!exponent.is_integer() || exponent.sign() < 0) {
    const int base_sign = sign(base, context);
    if (base_sign == 0) return integer_power(0, exponent.numerator(), context);
    if (base_sign < 0) {
      if (!exponent.denominator().is_odd()) {
        fail(Problem::Undefined, fmt::format("an even root of the negative number {}", describe(base, context)));
      }
      const Value positive = rational_power(negate(base, context), exponent, context);
      return exponent.numerator().is_odd() ? negate(positive, context) : positive;
    }
  }
  if (base.is_rational()) {
    const std::optional<Rational> root = exact_root(base.rational(), exponent.denominator());
    if (root) return integer_power(*root, exponent.numerator(), context);
  }
  if (const Real* root = with_form(base, kRealPower); root != nullptr && !root->q.is_integer()) {
    return rational_power(from_real(root->x), root->q * exponent, context);
  }
  if (const Real* exp = with_form(base, kRealExp))
    return exponential(multiply(from_real(exp->x), exponent, context), context);
  if (const Real* cos = with_form(base, kRealCosPi); cos != nullptr && exponent == 2 && cos->q.denominator() <= 6) {
    // cos(t)^2 = (1 + cos(2t))/2 is rational at the quarters and sixths of pi.
    return divide(add(1, cosine(pi_times(2 * cos->q, context), context), context), 2, context);
  }
  return make_real(kRealPower, exponent, to_real(base, context), nullptr, context);
}

/// cos(q*pi), with the angle reduced exactly. By Niven's theorem it is rational only at thirds and halves.
Value cosine_of_pi_times(const Rational& q, Context& context) {
  Rational turn = modulo(q.numerator(), 2 * q.denominator(), context).rational() / q.denominator();
  if (turn > 1) turn = 2 - turn;
  if (turn.is_integer()) return turn.is_zero() ? 1 : -1;
  if (turn.denominator() == 2) return 0;
  if (turn.denominator() == 3) return Rational(turn.numerator() == 1 ? 1 : -1) / 2;
  return make_real(kRealCosPi, std::move(turn), nullptr, nullptr, context);
}

/// x = root^exponent with the exponent as large as possible, for a positive rational x other than 1.
std::pair<Rational, std::int64_t> primitive_root(Rational x) {
  std::int64_t exponent = 1;
  const auto is_power = [](const Rational& n) {
    Rational root;
    return n == 1 || fmpz_is_perfect_power(root.mutable_num(), n.num()) != 0;
  };
  for (ulong degree = 2;
       static_cast<std::int64_t>(degree) < x.bits() && is_power(x.numerator()) && is_power(x.denominator());) {
    if (std::optional<Rational> root = exact_root(x, static_cast<std::int64_t>(degree))) {
      x = std::move(*root);
      exponent *= static_cast<std::int64_t>(degree);
    } else {
      degree = n_nextprime(degree, 1);
    }
  }
  return {std::move(x), exponent};
}

}  // namespace

Value apply_real(RealOp op, const Value& x, Context& context) {
  return make_real(op, 0, to_real(x, context), nullptr, context);
}

std::optional<Rational> exact_root(const Rational& x, const Rational& degree) {
  if (!x.is_integer()) {
    const std::optional<Rational> above = exact_root(x.numerator(), degree);
    const std::optional<Rational> below = above ? exact_root(x.denominator(), degree) : std::nullopt;
    return above && below ? std::optional(*above / *below) : std::nullopt;
  }
  if (x <= 1) return x;
  if (degree >= x.bits()) return std::nullopt;
  Rational root;
  fmpz_root(root.mutable_num(), x.num(), degree.word());
  return pow(root, degree.word()) == x ? std::optional(root) : std::nullopt;
}

Value pi_times(Rational factor, Context& context) {
  return factor.is_zero() ? Value(0) : make_real(kRealPiTimes, std::move(factor), nullptr, nullptr, context);
}

Value power(const Value& base, const Value& exponent, Context& context) {
  if (base.is_interval() || exponent.is_interval()) return power_of_intervals(base, exponent, context);
  if (exponent.is_rational()) return rational_power(base, exponent.rational(), context);
  const int base_sign = sign(base, context);
  if (base_sign == 0) return rational_power(0, sign(exponent, context), context);
  if (const std::optional<Rational> rational = unmask(exponent.real(), context)) {
    return rational_power(base, *rational, context);
  }
  if (base_sign < 0) {
    fail(Problem::Undefined, fmt::format("a negative number to the power {}", describe(exponent, context)), {},
         "a power of a negative number is real only for a rational exponent with an odd denominator");
  }
  return exponential(multiply(exponent, logarithm(base, context), context), context);
}

Value exponential(const Value& x, Context& context) {
  if (x.is_interval()) return map_increasing(x.interval(), exponential, context);
  if (x.is(0)) return 1;
  if (const Real* log = with_form(x, kRealLog)) return from_real(log->x);
  const RealPtr real = to_real(x, context);
  if (real->ball.sign() > 0) context.check_bits(real->ball.to_double() * std::numbers::log2e);
  return apply_real(kRealExp, real, context);
}

Value logarithm(const Value& x, Context& context) {
  if (!holds(Op::Greater, x, 0, context)) {
    fail(Problem::Undefined, fmt::format("the logarithm of {}, which is not positive", describe(x, context)));
  }
  if (x.is_interval()) return map_increasing(x.interval(), logarithm, context);
  if (x.is(1)) return 0;
  if (const Real* exp = with_form(x, kRealExp)) return from_real(exp->x);
  return apply_real(kRealLog, x, context);
}

Value logarithm(const Value& x, const Value& base, Context& context) {
  const Value above = logarithm(x, context);
  const Value below = logarithm(base, context);
  if (sign(below, context) == 0) fail(Problem::Undefined, "a logarithm to the base 1");
  return divide(above, below, context);
}

std::optional<Rational> rational_logarithm(const Rational& x, const Rational& base) {
  // The ratio is rational just when both are powers of one number.
  const auto [root, exponent] = primitive_root(base);
  const auto height = [](const Rational& r) { return fmpz_dlog(r.num()) + fmpz_dlog(r.den()); };
  const double ratio = height(x) / height(root);
  const std::int64_t count = std::llround(ratio);
  if (std::abs(ratio - static_cast<double>(count)) > 1e-3) return std::nullopt;
  const Rational candidate = pow(root, count);
  if (candidate == x) return Rational(count) / exponent;
  if (candidate * x == 1) return Rational(-count) / exponent;
  return std::nullopt;
}

Value cosine(const Value& x, Context& context) {
  if (x.is_interval()) return map_gentle(x.interval(), cosine, context);
  if (x.is(0)) return 1;
  if (const Real* angle = with_form(x, kRealPiTimes)) return cosine_of_pi_times(angle->q, context);
  return apply_real(kRealCos, x, context);
}

Value sine(const Value& x, Context& context) {
  if (x.is_interval()) return map_gentle(x.interval(), sine, context);
  if (x.is(0)) return 0;
  if (const Real* angle = with_form(x, kRealPiTimes)) return cosine_of_pi_times(Rational(1) / 2 - angle->q, context);
  return apply_real(kRealSin, x, context);
}

Value tangent(const Value& x, Context& context) {
  const Value below = cosine(x, context);
  if (sign(below, context) == 0) fail(Problem::Undefined, "the tangent of an odd multiple of pi/2");
  if (const Real* angle = with_form(x, kRealPiTimes); angle != nullptr && angle->q.denominator() == 4) {
    return modulo(angle->q.numerator(), 4, context).is(1) ? 1 : -1;
  }
  return divide(sine(x, context), below, context);
}

}  // namespace sigfold
