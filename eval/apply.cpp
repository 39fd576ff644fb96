#include "eval/apply.hpp"

#include <fmt/format.h>

#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/factor.hpp"
#include "eval/number/format.hpp"
#include "eval/number/interval.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

Rational integer_for(Op op, const Value& x, Context& context) { return require_integer(x, builtin(op).name, context); }

Rational positive_for(Op op, const Value& x, Context& context) {
  Rational n = integer_for(op, x, context);
  if (n.sign() <= 0) {
    fail(Problem::Undefined,
         fmt::format("{} needs a positive integer, not {}", builtin(op).name, describe(n, context)));
  }
  return n;
}

Value common_divisor_or_multiple(Op op, const Value& left, const Value& right, Context& context) {
  const Rational a = integer_for(op, left, context);
  const Rational b = integer_for(op, right, context);
  context.spend(static_cast<std::uint64_t>(std::min(a.bits(), b.bits()) / 8 + std::max(a.bits(), b.bits()) / 64));
  const Rational divisor = gcd(a, b);
  if (op == Op::Gcd || divisor.is_zero()) return divisor;
  return multiply(abs(floor_quotient(a, divisor)), abs(b), context);
}

Value binomial_of(const Value& n, const Value& k, Context& context) {
  const Rational count = integer_for(Op::Binomial, k, context);
  return binomial(n.is_rational() ? n.rational() : integer_for(Op::Binomial, n, context), count, context);
}

Rational natural_for(Op op, const Value& x, Context& context) {
  Rational n = integer_for(op, x, context);
  if (n.sign() < 0)
    fail(Problem::Undefined, fmt::format("{} needs a natural number, not {}", builtin(op).name, describe(n, context)));
  return n;
}

Value power_under_modulus(std::span<const Value> operands, Context& context) {
  const Rational base = integer_for(Op::PowMod, operands[0], context);
  const Rational exponent = natural_for(Op::PowMod, operands[1], context);
  return power_modulo(base, exponent, positive_for(Op::PowMod, operands[2], context), context);
}

Value factorial_under_modulus(const Value& n, const Value& modulus, Context& context) {
  const Rational count = natural_for(Op::FactMod, n, context);
  return factorial_modulo(count, positive_for(Op::FactMod, modulus, context), context);
}

Value apply_unary(Op op, const Value& x, Context& context) {
  switch (op) {
    case Op::Negate: return negate(x, context);
    case Op::Factorial: return factorial(integer_for(op, x, context), context);
    case Op::DoubleFactorial: return double_factorial(require_integer(x, "the double factorial", context), context);
    case Op::Floor: return floor(x, context);
    case Op::Ceil: return ceil(x, context);
    case Op::Abs: return absolute(x, context);
    case Op::Sign: return sign(x, context);
    case Op::Sqrt: return power(x, Rational(1) / 2, context);
    case Op::Exp: return exponential(x, context);
    case Op::Ln:
    case Op::Log: return logarithm(x, context);
    case Op::Log2: return logarithm(x, 2, context);
    case Op::Log10: return logarithm(x, 10, context);
    case Op::Sin: return sine(x, context);
    case Op::Cos: return cosine(x, context);
    case Op::Tan: return tangent(x, context);
    case Op::Prime: return nth_prime(positive_for(op, x, context), context);
    case Op::PrimePi: return prime_count(floor(x, context), context);
    case Op::IsPrime: return is_prime(integer_for(op, x, context), context) ? 1 : 0;
    case Op::Mu: return moebius(positive_for(op, x, context), context);
    case Op::Phi: return totient(positive_for(op, x, context), context);
    case Op::Sigma: return divisor_sum(positive_for(op, x, context), context);
    case Op::NumDiv: return divisor_count(positive_for(op, x, context), context);
    case Op::Primorial: return primorial(floor(x, context), context);
    default: throw std::logic_error(fmt::format("`{}` is not a function of one number", builtin(op).name));
  }
}

}  // namespace

Value apply(Op op, const Value& left, const Value& right, Context& context) {
  switch (op) {
    case Op::Add: return add(left, right, context);
    case Op::Subtract: return subtract(left, right, context);
    case Op::Multiply: return multiply(left, right, context);
    case Op::Divide: return divide(left, right, context);
    case Op::Mod: return modulo(left, right, context);
    case Op::Power: return power(left, right, context);
    case Op::Min: return minimum(left, right, context);
    case Op::Max: return maximum(left, right, context);
    case Op::Gcd:
    case Op::Lcm: return common_divisor_or_multiple(op, left, right, context);
    case Op::Binomial: return binomial_of(left, right, context);
    case Op::FactMod: return factorial_under_modulus(left, right, context);
    case Op::Root:
      if (sign(right, context) == 0) fail(Problem::Undefined, "a root of degree zero");
      return power(left, divide(1, right, context), context);
    case Op::Log: return logarithm(left, right, context);
    default: return holds(op, left, right, context) ? 1 : 0;
  }
}

Value apply(Op op, std::span<const Value> operands, Context& context) {
  if (operands.empty()) return op == Op::Pi ? pi_times(1, context) : exponential(1, context);
  if (operands.size() == 1) return apply_unary(op, operands[0], context);
  if (op == Op::PowMod) return power_under_modulus(operands, context);
  Value result = apply(op, operands[0], operands[1], context);
  for (const Value& next : operands.subspan(2)) result = apply(op, result, next, context);
  return result;
}

Value literal_value(const Node& node, Context& context) {
  if (node.word) return *node.word;
  context.check_bits(static_cast<double>(node.text.size()) * std::numbers::ln10 / std::numbers::ln2);
  context.spend(node.text.size());
  return node.kind == Kind::Number ? Rational::from_decimal(node.text) : from_known_digits(node.text);
}

std::vector<Rational> divisors_for_binder(const Value& number, Context& context) {
  const Rational n = require_integer(number, "running over divisors", context);
  if (n.is_zero()) fail(Problem::Undefined, "zero has infinitely many divisors");
  return divisors_of(abs(n), context);
}

}  // namespace sigfold
