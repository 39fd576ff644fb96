// Pays for each operation, and keeps multiples of pi and logarithms of rationals in closed form.

#include "eval/number/arithmetic.hpp"

#include <fmt/format.h>

#include <bit>

#include "ast/diagnostic.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/format.hpp"
#include "eval/number/interval.hpp"

namespace sigfold {
namespace {

bool is_form(const Value& value, RealOp op) { return value.is_real() && value.real()->op == op; }

bool is_log_of_rational(const Value& value) { return is_form(value, kRealLog) && value.real()->x->op == kRealConstant; }

/// Sums and multiples of logarithms of rationals are kept as one logarithm while its argument stays this short.
constexpr std::int64_t kLongestLogArgument = 1 << 14;

/// Long numbers cost by their length, and products and fractions a little more than that.
void pay(const Rational& a, const Rational& b, bool is_linear, Context& context) {
  const auto longer = static_cast<std::uint64_t>(std::max(a.bits(), b.bits())) / 64;
  const auto shorter = static_cast<std::uint64_t>(std::min(a.bits(), b.bits())) / 64;
  const auto depth = static_cast<std::uint64_t>(std::bit_width(shorter));
  context.spend(4 + longer / 4 * (is_linear ? 1 : 1 + depth * depth));
}

/// Judges a product of the two before it is built. Common factors may cancel, which is allowed for up to half.
void check_product(const Rational& a, const Rational& b, Context& context) {
  const auto bits = static_cast<double>(a.bits() + b.bits() - 1);
  context.check_bits(a.is_integer() && b.is_integer() ? bits : bits / 2);
  pay(a, b, false, context);
}

Rational within_limit(Rational result, const Context& context) {
  context.check_bits(static_cast<double>(result.bits()));
  return result;
}

/// Which of negative, zero and positive the value may be, as bits 1, 2 and 4.
unsigned possible_signs(const Value& a, Context& context) {
  if (!a.is_interval()) return 1U << static_cast<unsigned>(sign(a, context) + 1);
  const Interval& interval = a.interval();
  const int low = sign(interval.low.value, context);
  const int high = sign(interval.high.value, context);
  const bool zero = (low < 0 || (low == 0 && !interval.low.open)) && (high > 0 || (high == 0 && !interval.high.open));
  return (low < 0 ? 1U : 0U) | (zero ? 2U : 0U) | (high > 0 ? 4U : 0U);
}

/// The signs of a - b, as the same bits, under which `a relation b` holds.
unsigned signs_that_satisfy(Op relation) {
  const bool if_negative = relation == Op::Less || relation == Op::LessEqual || relation == Op::NotEqual;
  const bool if_zero = relation == Op::Equal || relation == Op::LessEqual || relation == Op::GreaterEqual;
  const bool if_positive = relation == Op::Greater || relation == Op::GreaterEqual || relation == Op::NotEqual;
  return (if_negative ? 1U : 0U) | (if_zero ? 2U : 0U) | (if_positive ? 4U : 0U);
}

bool divides(const Value& a, const Value& b, Context& context) {
  const Rational divisor = require_integer(a, "`|`", context);
  const Rational number = require_integer(b, "`|`", context);
  return divisor.is_zero() ? number.is_zero() : modulo(number, divisor, context).is(0);
}

}  // namespace

void fail_division_by_zero() { fail(Problem::Undefined, "division by zero"); }

Value add(const Value& a, const Value& b, Context& context) {
  if (a.is_rational() && b.is_rational()) {
    pay(a.rational(), b.rational(), a.is_integer() && b.is_integer(), context);
    return within_limit(a.rational() + b.rational(), context);
  }
  if (a.is(0)) return b;
  if (b.is(0)) return a;
  if (a.is_interval() || b.is_interval()) return add_intervals(a, b, context);
  if (is_form(a, kRealPiTimes) && is_form(b, kRealPiTimes))
    return pi_times(add(a.real()->q, b.real()->q, context).rational(), context);
  if (is_log_of_rational(a) && is_log_of_rational(b) &&
      a.real()->x->q.bits() + b.real()->x->q.bits() < kLongestLogArgument) {
    return logarithm(a.real()->x->q * b.real()->x->q, context);
  }
  return make_real(kRealAdd, 0, to_real(a, context), to_real(b, context), context);
}

Value negate(const Value& a, Context& context) { return a.is_rational() ? -a.rational() : multiply(-1, a, context); }

Value subtract(const Value& a, const Value& b, Context& context) {
  if (a.is_real() && identical(a, b)) return 0;
  return add(a, negate(b, context), context);
}

Value multiply(const Value& a, const Value& b, Context& context) {
  if (a.is_rational() && b.is_rational()) {
    check_product(a.rational(), b.rational(), context);
    return within_limit(a.rational() * b.rational(), context);
  }
  if (b.is_rational()) return multiply(b, a, context);
  if (a.is(0)) return 0;
  if (a.is(1)) return b;
  if (a.is_interval() || b.is_interval()) return multiply_intervals(a, b, context);
  if (a.is_rational() && is_form(b, kRealPiTimes))
    return pi_times(multiply(a, b.real()->q, context).rational(), context);
  if (a.is_word() && is_log_of_rational(b) && std::abs(a.word()) <= kLongestLogArgument / b.real()->x->q.bits()) {
    return logarithm(pow(b.real()->x->q, a.word()), context);
  }
  return make_real(kRealMultiply, 0, to_real(a, context), b.real(), context);
}

Value divide(const Value& a, const Value& b, Context& context) {
  if (sign(b, context) == 0) fail_division_by_zero();
  if (a.is_rational() && b.is_rational()) {
    pay(a.rational(), b.rational(), false, context);
    return within_limit(a.rational() / b.rational(), context);
  }
  if (b.is_rational()) return multiply(Rational(1) / b.rational(), a, context);
  if (b.is_interval()) return multiply(a, invert_interval(b.interval(), context), context);
  if (is_form(a, kRealPiTimes) && is_form(b, kRealPiTimes)) return divide(a.real()->q, b.real()->q, context);
  if (is_log_of_rational(a) && is_log_of_rational(b)) {
    if (std::optional<Rational> ratio = rational_logarithm(a.real()->x->q, b.real()->x->q)) return *ratio;
  }
  return multiply(a, make_real(kRealPower, -1, b.real(), nullptr, context), context);
}

Value modulo(const Value& a, const Value& b, Context& context) {
  if (!a.is_integer() || !b.is_integer()) {
    return subtract(a, multiply(b, floor(divide(a, b, context), context), context), context);
  }
  if (b.is(0)) fail_division_by_zero();
  pay(a.rational(), b.rational(), false, context);
  Rational remainder;
  fmpz_fdiv_r(remainder.mutable_num(), a.rational().num(), b.rational().num());
  return remainder;
}

Value absolute(const Value& a, Context& context) {
  if (a.is_interval()) return maximum(maximum(a, negate(a, context), context), 0, context);
  return sign(a, context) < 0 ? negate(a, context) : a;
}

Value maximum(const Value& a, const Value& b, Context& context) {
  if (a.is_interval() || b.is_interval()) return maximum_of_intervals(a, b, context);
  return compare(a, b, context) >= 0 ? a : b;
}

Value minimum(const Value& a, const Value& b, Context& context) {
  if (a.is_interval() || b.is_interval())
    return negate(maximum(negate(a, context), negate(b, context), context), context);
  return compare(a, b, context) <= 0 ? a : b;
}

Rational floor_divide(const Rational& a, const Rational& b, Context& context) {
  pay(a, b, false, context);
  return floor_quotient(a, b);
}

Rational common_divisor(const Rational& a, const Rational& b, Context& context) {
  context.spend(static_cast<std::uint64_t>(std::min(a.bits(), b.bits()) / 8 + std::max(a.bits(), b.bits()) / 64));
  return gcd(a, b);
}

Rational common_multiple(const Rational& a, const Rational& b, Context& context) {
  const Rational divisor = common_divisor(a, b, context);
  return divisor.is_zero() ? divisor : multiply(abs(floor_quotient(a, divisor)), abs(b), context).rational();
}

Rational floor(const Value& a, Context& context) {
  if (a.is_rational()) return floor(a.rational());
  return a.is_real() ? floor_of(a.real(), context) : floor_of_interval(a.interval(), context);
}

Rational ceil(const Value& a, Context& context) {
  return a.is_rational() ? ceil(a.rational()) : -floor(negate(a, context), context);
}

int sign(const Value& a, Context& context) {
  if (a.is_rational()) return a.rational().sign();
  if (a.is_real()) return sign_of(a.real(), context);
  const unsigned signs = possible_signs(a, context);
  if (!std::has_single_bit(signs)) fail_unsettled("the sign");
  return std::countr_zero(signs) - 1;
}

int compare(const Value& a, const Value& b, Context& context) {
  if (!a.is_rational() || !b.is_rational()) return sign(subtract(a, b, context), context);
  const std::strong_ordering order = a.rational() <=> b.rational();
  return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
}

bool holds(Op relation, const Value& a, const Value& b, Context& context) {
  if (relation == Op::Divides) return divides(a, b, context);
  const bool is_exact = !a.is_interval() && !b.is_interval();
  const unsigned possible = possible_signs(is_exact ? compare(a, b, context) : subtract(a, b, context), context);
  const unsigned satisfying = possible & signs_that_satisfy(relation);
  if (satisfying != 0 && satisfying != possible) fail_unsettled("this comparison");
  return satisfying != 0;
}

Rational require_integer(const Value& a, std::string_view user, Context& context) {
  if (a.is_integer()) return a.rational();
  Rational below = floor(a, context);
  if (compare(a, below, context) != 0) {
    fail(Problem::Undefined, fmt::format("{} needs an integer, not {}", user, describe(a, context)));
  }
  return below;
}

bool require_truth(const Value& a, Context& context) {
  if (compare(a, 0, context) == 0) return false;
  if (compare(a, 1, context) == 0) return true;
  fail(Problem::Undefined,
       fmt::format("a number that serves as a condition must be 1 or 0, not {}", describe(a, context)), {},
       "compare it, as in `x != 0`; and the floor is `floor(x)`, not `[x]`");
}

}  // namespace sigfold
