#include "eval/number/factor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "ast/diagnostic.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

std::vector<PrimePower> factorize_word(const Rational& n, Context& context) {
  context.spend(static_cast<std::uint64_t>(n.bits() * n.bits() / 4));
  n_factor_t found;
  n_factor_init(&found);
  n_factor(&found, static_cast<ulong>(n.word()), 1);
  std::vector<PrimePower> factors;
  factors.reserve(static_cast<std::size_t>(found.num));
  for (int i = 0; i < found.num; ++i) factors.push_back({static_cast<std::int64_t>(found.p[i]), found.exp[i]});
  return factors;
}

/// Splits off the factors of up to about `bits` bits. What is left may be composite.
/// fmpz_factor is avoided: its quadratic sieve writes a file into the current folder and cannot be stopped.
std::vector<PrimePower> split(const Rational& n, int bits) {
  fmpz_factor_t found;
  fmpz_factor_init(found);
  fmpz_factor_smooth(found, n.num(), bits, 0);
  std::vector<PrimePower> parts;
  for (slong i = 0; i < found->num; ++i) {
    parts.push_back({Rational::from_fmpz(found->p + i), static_cast<std::int64_t>(found->exp[i])});
  }
  fmpz_factor_clear(found);
  return parts;
}

void collect_factors(const PrimePower& part, int bits, std::map<Rational, std::int64_t>& exponents, Context& context) {
  if (part.prime.is_word()) {
    for (const PrimePower& factor : factorize_word(part.prime, context)) {
      exponents[factor.prime] += factor.exponent * part.exponent;
    }
    return;
  }
  if (is_prime(part.prime, context)) {
    exponents[part.prime] += part.exponent;
    return;
  }
  // The elliptic-curve method takes about five times as long for every eight bits more in the factor.
  constexpr int kLargestFactorBits = 96;
  if (bits > kLargestFactorBits) {
    fail(Problem::Limit, fmt::format("no factor of {} could be found", abbreviate(part.prime.to_string())));
  }
  const double steps = std::pow(5.0, bits / 8.0) * std::pow(static_cast<double>(part.prime.bits()), 1.5) / 4;
  context.foresee(steps);
  context.spend(static_cast<std::uint64_t>(steps));
  for (const PrimePower& smaller : split(part.prime, bits)) {
    collect_factors({smaller.prime, smaller.exponent * part.exponent}, bits + 8, exponents, context);
  }
}

/// The multiplicative function with the given values at prime powers.
template <class AtPrimePower>
Rational multiplicative(const Rational& n, Context& context, AtPrimePower at) {
  Rational product = 1;
  for (const auto& [prime, exponent] : factorize(n, context)) product = product * at(prime, exponent);
  return product;
}

}  // namespace

std::vector<PrimePower> factorize(const Rational& n, Context& context) {
  if (n.is_word()) return factorize_word(n, context);
  std::map<Rational, std::int64_t> exponents;
  collect_factors({n, 1}, 16, exponents, context);
  std::vector<PrimePower> factors;
  factors.reserve(exponents.size());
  for (const auto& [prime, exponent] : exponents) factors.push_back({prime, exponent});
  return factors;
}

std::vector<Rational> divisors_of(const Rational& n, Context& context) {
  const std::vector<PrimePower> factors = factorize(n, context);
  double count = 1;
  for (const PrimePower& factor : factors) count *= static_cast<double>(factor.exponent + 1);
  context.foresee(count);
  // The list is held whole, so it is judged like one number of its size.
  if (count * static_cast<double>(n.bits()) / 8 > static_cast<double>(context.limits.max_bits))
    fail(Problem::Limit, fmt::format("the {:.0f} divisors of this number are too many to hold", count), {},
         "raise --max-bits");
  std::vector<Rational> divisors{1};
  for (const auto& [prime, exponent] : factors) {
    const std::size_t added = divisors.size() * static_cast<std::size_t>(exponent);
    context.spend(added);
    for (std::size_t i = 0; i < added; ++i) divisors.push_back(divisors[i] * prime);
  }
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

Rational moebius(const Rational& n, Context& context) {
  return multiplicative(n, context, [](const Rational&, std::int64_t k) { return Rational(k == 1 ? -1 : 0); });
}

Rational totient(const Rational& n, Context& context) {
  return multiplicative(n, context, [](const Rational& p, std::int64_t k) { return pow(p, k - 1) * (p - 1); });
}

Rational divisor_sum(const Rational& n, Context& context) {
  return multiplicative(n, context,
                        [](const Rational& p, std::int64_t k) { return floor_quotient(pow(p, k + 1) - 1, p - 1); });
}

Rational divisor_count(const Rational& n, Context& context) {
  return multiplicative(n, context, [](const Rational&, std::int64_t k) { return Rational(k + 1); });
}

}  // namespace sigfold
