// Takes out small primes and perfect powers, and splits what is left by elliptic curves.

#include "eval/number/factor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "ast/diagnostic.hpp"
#include "eval/number/primes.hpp"
#include "eval/number/split.hpp"

namespace sigfold {
namespace {

std::vector<PrimePower> factorize_word(const Rational& n, Context& context) {
  context.spend(steps_to_factor_word(n.bits()));
  n_factor_t found;
  n_factor_init(&found);
  n_factor(&found, static_cast<ulong>(n.word()), 1);
  std::vector<PrimePower> factors;
  factors.reserve(static_cast<std::size_t>(found.num));
  for (int i = 0; i < found.num; ++i) factors.push_back({static_cast<std::int64_t>(found.p[i]), found.exp[i]});
  return factors;
}

/// Adds the primes of a part that has no small ones.
void collect_factors(const PrimePower& part, CurveSearch& search, std::map<Rational, std::int64_t>& exponents,
                     Context& context) {
  const auto& [n, times] = part;
  if (n.is_word()) {
    for (const PrimePower& factor : factorize_word(n, context)) exponents[factor.prime] += factor.exponent * times;
  } else if (is_prime(n, context)) {
    exponents[n] += times;
  } else if (const auto [root, exponent] = as_power(n, context); exponent > 1) {
    collect_factors({root, exponent * times}, search, exponents, context);
  } else {
    const Rational divisor = search.divisor_of(n, context);
    collect_factors({divisor, times}, search, exponents, context);
    collect_factors({floor_quotient(n, divisor), times}, search, exponents, context);
  }
}

}  // namespace

std::vector<PrimePower> factorize(const Rational& n, Context& context) {
  if (n.is_word()) return factorize_word(n, context);
  std::map<Rational, std::int64_t> exponents;
  Rational rest = n;
  for (const PrimePower& factor : take_small_factors(rest, context)) exponents[factor.prime] += factor.exponent;
  CurveSearch search;
  collect_factors({rest, 1}, search, exponents, context);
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
    fail_over_limit(Option::MaxBits, context.limits,
                    fmt::format("the {:.0f} divisors of this number are too many to hold", count));
  std::vector<Rational> divisors{1};
  for (const auto& [prime, exponent] : factors) {
    const std::size_t added = divisors.size() * static_cast<std::size_t>(exponent);
    context.spend(added);
    for (std::size_t i = 0; i < added; ++i) divisors.push_back(divisors[i] * prime);
  }
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

}  // namespace sigfold
