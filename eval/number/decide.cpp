// Narrows a real's ball until it settles the question, and asks Calcium if it will not.

#include "eval/number/decide.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/diagnostic.hpp"

namespace sigfold {
namespace {

/// A ball this narrow that still contains zero is more likely to be zero than to need more bits.
constexpr std::int64_t kSuspiciouslyNarrow = -400;

[[noreturn]] void give_up(std::string_view what, std::int64_t precision, const Limits& limits) {
  fail(Problem::Undecided, fmt::format("undecided: {} at {} bits of precision", what, precision), {},
       naming(Option::MaxPrecision, limits, "raise {}; a value that lies exactly on the boundary may stay undecided"));
}

/// The balls of one real at rising precision.
class Refinement {
 public:
  Refinement(const Real& real, Context& context)
      : real_(real), context_(context), precision_(context.precision), ball_(real.ball) {}

  [[nodiscard]] const Ball& ball() const { return ball_; }
  [[nodiscard]] std::int64_t precision() const { return precision_; }

  /// Moves on to a narrower ball, if the limit allows one.
  bool advance(std::int64_t at_least = 0) {
    if (precision_ >= context_.limits.max_precision) return false;
    if (real_.forgetful) throw MorePrecision{};
    precision_ = std::min(std::max(2 * precision_, at_least), context_.limits.max_precision);
    ball_ = ball_at(real_, precision_, context_);
    return true;
  }

 private:
  const Real& real_;
  Context& context_;
  std::int64_t precision_;
  Ball ball_;
};

bool is_positive_by_form(const Real& real) {
  return real.op == kRealExp || (real.op == kRealPower && !real.q.is_integer());
}

/// The real with a number added. That joins the constant in a sum, for no ball tells (1 + 2^(-10^12)) - 1 from zero.
RealPtr plus(const RealPtr& real, const Rational& rational, Context& context) {
  if (real->op == kRealAdd && real->x->op == kRealConstant) return plus(real->y, real->x->q + rational, context);
  if (real->op == kRealAdd && real->y->op == kRealConstant) return plus(real->x, real->y->q + rational, context);
  return rational.is_zero() ? real : make_real(kRealAdd, 0, real, to_real(rational, context), context);
}

/// The bits of the rationals that went into a recipe: a guess at the size of a rational that might come out.
std::int64_t ingredient_bits(const Real& real) {
  return real.q.bits() + (real.x ? ingredient_bits(*real.x) : 0) + (real.y ? ingredient_bits(*real.y) : 0);
}

}  // namespace

int sign_of(const RealPtr& real, Context& context) {
  if (const int sign = real->ball.sign()) return sign;
  if (is_positive_by_form(*real)) return 1;
  if (const int sign = real->op == kRealAdd ? plus(real, 0, context)->ball.sign() : 0) return sign;
  Refinement refinement(*real, context);
  std::optional<ZeroTest> verdict;
  do {
    if (const int sign = refinement.ball().sign()) return sign;
    const bool is_last = refinement.precision() >= context.limits.max_precision;
    if (!verdict && (is_last || refinement.ball().radius_below_power_of_two(kSuspiciouslyNarrow))) {
      verdict = test_zero_exactly(*real, context);
    }
    if (verdict == kIsZero || arb_is_zero(refinement.ball().raw()) != 0) return 0;
    // A likely zero that cannot be proved gets a bounded effort, which long recipes use up at a lower precision.
    const std::int64_t effort = refinement.precision() / 4 * static_cast<std::int64_t>(real->size);
    if (verdict == kCannotTell && (real->forgetful || effort > context.limits.max_precision)) break;
  } while (refinement.advance());
  give_up("this value cannot be told apart from an integer or bound that it is held against", refinement.precision(),
          context.limits);
}

Rational floor_of(const RealPtr& real, Context& context) {
  if (std::optional<Rational> floor = real->ball.common_floor()) return *floor;
  Refinement refinement(*real, context);
  while (!refinement.ball().radius_below_power_of_two(-2)) {
    const std::int64_t needed = refinement.ball().sign() != 0 ? refinement.ball().magnitude() : 0;
    if (needed > context.limits.max_precision) {
      fail_over_limit(Option::MaxPrecision, context.limits,
                      fmt::format("this floor needs {} bits of precision, and the limit is {}", needed,
                                  context.limits.max_precision));
    }
    if (!refinement.advance(needed + Context::kInitialPrecision))
      give_up("the floor is still open", refinement.precision(), context.limits);
  }
  if (std::optional<Rational> floor = refinement.ball().common_floor()) return *floor;
  const Rational nearest = refinement.ball().nearest_integer();
  return sign_of(plus(real, -nearest, context), context) < 0 ? nearest - 1 : nearest;
}

Ball accurate_ball(const Real& real, std::int64_t bits, Context& context) {
  Refinement refinement(real, context);
  while (refinement.ball().accurate_bits() < bits) {
    if (!refinement.advance(bits + FLINT_BITS))
      give_up("too few digits are certain", refinement.precision(), context.limits);
  }
  return refinement.ball();
}

std::optional<Rational> unmask(const RealPtr& real, Context& context) {
  if (real->forgetful) return std::nullopt;
  try {
    if (sign_of(real, context) == 0) return Rational(0);
    const std::int64_t magnitude = std::abs(accurate_ball(*real, 8, context).magnitude());
    constexpr std::int64_t kSpareBits = 96;
    if (magnitude > context.limits.max_precision / 2) return std::nullopt;
    const std::int64_t bits =
        std::min(2 * (kSpareBits + magnitude + ingredient_bits(*real)), context.limits.max_precision / 2);
    // The radius of cos(exp(-10^20)) is so small that Arb would abort rather than write out the ends.
    const Ball ball = accurate_ball(*real, bits, context).widened_to(2 * bits);
    const Rational candidate = ball.simplest_fraction();
    // Any ball holds a fraction about as long as its accuracy; only a much shorter one is a hint.
    const std::int64_t length = candidate.numerator().bits() + candidate.denominator().bits();
    if (length + kSpareBits / 2 > ball.accurate_bits()) return std::nullopt;
    if (test_zero_exactly(*plus(real, -candidate, context), context) == kIsZero) return candidate;
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Undecided) throw;
  }
  return std::nullopt;
}

}  // namespace sigfold
