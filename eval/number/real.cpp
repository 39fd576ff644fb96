// Works a recipe through in Arb's balls, at any precision.

#include "eval/number/real.hpp"

#include <fmt/format.h>

#include <cmath>

#include "eval/number/hardness.hpp"

namespace sigfold {
namespace {

/// Their work grows with the square of the precision or faster, and cannot be stopped. So they get a share of the
/// greatest precision, which by default takes a second or so.
void pay_for_special_function(const Real& real, std::int64_t precision, Context& context) {
  constexpr std::int64_t kShareOfGamma = 32;
  constexpr std::int64_t kShareOfZeta = 128;
  constexpr std::int64_t kAlwaysAllowed = 2048;
  constexpr double kStepsForOneWord = 500;
  const bool is_at_integer = real.x->op == kRealConstant && real.x->q.is_integer();
  const bool is_dear = real.op == kRealZeta && !is_at_integer;
  const std::int64_t allowed = context.limits.max_precision / (is_dear ? kShareOfZeta : kShareOfGamma);
  if (precision > std::max(allowed, kAlwaysAllowed)) {
    fail(Problem::Undecided,
         fmt::format("undecided: {} would be needed at {} bits of precision", real.op == kRealZeta ? "zeta" : "gamma",
                     precision),
         {},
         naming(Option::MaxPrecision, context.limits,
                "raise {}; a value that lies exactly on the boundary may stay undecided"));
  }
  context.pay(kStepsForOneWord * std::pow(static_cast<double>(precision) / FLINT_BITS, is_dear ? 3 : 2));
}

Ball combine(const Real& real, const Ball* x, const Ball* y, std::int64_t precision, Context& context) {
  const auto words = static_cast<double>(precision) / 64;
  const bool is_arithmetic = real.op == kRealConstant || real.op == kRealAdd || real.op == kRealMultiply;
  context.spend(static_cast<std::uint64_t>(is_arithmetic ? 8 * words : 30 * words * std::sqrt(words)));
  if (real.op == kRealPower) {
    // One squaring for each bit of the exponent, at that many bits more.
    const auto squarings = static_cast<double>(real.q.bits());
    const double steps = squarings * std::pow(words + squarings / 64, 1.5);
    context.pay(steps);
  }
  if (real.op == kRealGamma || real.op == kRealZeta) pay_for_special_function(real, precision, context);
  Ball ball;
  arb_ptr result = ball.raw();
  switch (real.op) {
    case kRealConstant: arb_set_fmpq(result, real.q.raw(), precision); break;
    case kRealPiTimes:
      arb_const_pi(result, precision);
      arb_mul_fmpz(result, result, real.q.num(), precision);
      arb_div_fmpz(result, result, real.q.den(), precision);
      break;
    case kRealCosPi: arb_cos_pi_fmpq(result, real.q.raw(), precision); break;
    case kRealAdd: arb_add(result, x->raw(), y->raw(), precision); break;
    case kRealMultiply: arb_mul(result, x->raw(), y->raw(), precision); break;
    case kRealPower: arb_pow_fmpq(result, x->raw(), real.q.raw(), precision); break;
    case kRealExp: arb_exp(result, x->raw(), precision); break;
    case kRealLog: arb_log(result, x->raw(), precision); break;
    case kRealCos: arb_cos(result, x->raw(), precision); break;
    case kRealSin: arb_sin(result, x->raw(), precision); break;
    case kRealAtan: arb_atan(result, x->raw(), precision); break;
    case kRealGamma: arb_gamma(result, x->raw(), precision); break;
    case kRealZeta: arb_zeta(result, x->raw(), precision); break;
    case kRealEuler: arb_const_euler(result, precision); break;
    case kRealForgotten: return real.ball;
  }
  return ball;
}

}  // namespace

Flattened::Flattened(const Real& real) { add(real); }

std::size_t Flattened::add(const Real& real) {
  if (const auto known = lines_.find(&real); known != lines_.end()) return known->second;
  const std::size_t x = real.x ? add(*real.x) : 0;
  const std::size_t y = real.y ? add(*real.y) : 0;
  steps.push_back({real.op, real.q.raw(), x, y});
  reals.push_back(&real);
  return lines_[&real] = steps.size() - 1;
}

RealPtr make_real(RealOp op, Rational q, RealPtr x, RealPtr y, Context& context) {
  constexpr std::size_t kLongestRecipe = 4000;
  Real real{op, std::move(q), std::move(x), std::move(y), {}};
  real.ball =
      combine(real, real.x ? &real.x->ball : nullptr, real.y ? &real.y->ball : nullptr, context.precision, context);
  if (real.ball.sign() != 0) context.check_bits(static_cast<double>(real.ball.magnitude()));
  for (const RealPtr* part : {&real.x, &real.y}) {
    if (!*part) continue;
    real.size += (*part)->size;
    real.forgetful |= (*part)->forgetful;
  }
  if (real.size > kLongestRecipe) real = {kRealForgotten, 0, nullptr, nullptr, std::move(real.ball), 1, true};
  return std::make_shared<const Real>(std::move(real));
}

RealPtr to_real(const Value& value, Context& context) {
  return value.is_real() ? value.real() : make_real(kRealConstant, value.rational(), nullptr, nullptr, context);
}

Ball ball_at(const Real& real, std::int64_t precision, Context& context) {
  const Flattened recipe(real);
  std::vector<Ball> balls(recipe.steps.size());
  for (std::size_t i = 0; i < balls.size(); ++i) {
    balls[i] = combine(*recipe.reals[i], &balls[recipe.steps[i].x], &balls[recipe.steps[i].y], precision, context);
  }
  return std::move(balls.back());
}

ZeroTest test_zero_exactly(const Real& real, Context& context) {
  if (real.forgetful) return kCannotTell;
  Flattened recipe(real);
  const std::optional<Hardness> hardness = hardness_of(recipe);
  if (!hardness) return kCannotTell;
  context.spend(hardness->steps);
  for (std::size_t i = 0; i < recipe.steps.size(); ++i) recipe.steps[i].is_formal = hardness->is_formal[i];
  return sigfold_calcium_is_zero(recipe.steps.data(), recipe.steps.size(), hardness->turn);
}

}  // namespace sigfold
