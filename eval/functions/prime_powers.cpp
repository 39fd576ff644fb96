// Joins a function's values at the prime powers of one number.

#include "eval/functions/prime_powers.hpp"

#include "eval/number/elementary.hpp"
#include "eval/number/factor.hpp"

namespace sigfold {
namespace {

Rational joined(Join how, const Rational& a, const Rational& b) {
  switch (how) {
    case Join::Product: return a * b;
    case Join::Sum: return a + b;
    case Join::Lcm: return lcm(a, b);
    case Join::Least: return std::min(a, b);
    case Join::Greatest: break;
  }
  return std::max(a, b);
}

}  // namespace

Rational from_prime_powers(const PrimePowerRule& rule, const Rational& n, const Rational& r, Context& context) {
  if (r != 1) {
    // The value is about as long as n^r, and its parts are multiplied once for each prime.
    const double bits = abs(r).to_double() * static_cast<double>(n.bits() - 1);
    context.check_bits(bits);
    context.spend(static_cast<std::uint64_t>(bits));
  }
  std::optional<Rational> total;
  for (const auto& [p, k] : factorize(n, context)) {
    const Rational part = rule.exact(r == 1 ? p : power(p, r, context).rational(), k);
    total = total ? joined(rule.join, *total, part) : part;
  }
  return total.value_or(rule.join == Join::Sum ? 0 : 1);
}

}  // namespace sigfold
