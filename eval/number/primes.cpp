// Serves near questions from a sieved window, and far ones by primecount.

#include "eval/number/primes.hpp"

#include <omp.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <primecount.hpp>
#include <primesieve.hpp>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

constexpr std::uint64_t kSmallLimit = std::uint64_t{1} << 25U;
constexpr std::uint64_t kSmallCount = 2'063'689;  // primepi(2^25)

/// Sieves on past `x`, doubling the window while it is short and sliding it once it is long.
void extend(PrimeWindow& window, std::uint64_t x, Context& context) {
  constexpr std::uint64_t kShortestStretch = 1U << 10U;
  constexpr std::uint64_t kLongestStretch = 1U << 23U;
  if (window.end > kSmallLimit && window.end - window.start > 2 * kLongestStretch) {
    window = {window.end, window.end, window.primes_before + window.primes.size(), {}};
  }
  const std::uint64_t end =
      std::max(x, window.end + std::clamp(window.end - window.start, kShortestStretch, kLongestStretch));
  context.spend((end - window.end) / 16);
  primesieve::generate_primes(window.end + 1, end, &window.primes);
  window.end = end;
}

/// Counting the primes up to x takes about x^(2/3) steps.
void pay_for_counting(double x, Context& context) {
  const double steps = std::pow(x, 2.0 / 3.0);
  context.foresee(steps);
  constexpr double kLargestArgument = 4e18;
  if (x > kLargestArgument) fail(Problem::Limit, "primes can be counted only up to 4*10^18");
  context.spend(static_cast<std::uint64_t>(steps));
}

/// Whether half of n - 1 or n + 1 is a power of two, which makes a proof about as cheap as a probable-prime test.
bool has_short_proof(const Rational& n) {
  const auto half_is_twos = [&](const Rational& neighbour) {
    return 2 * static_cast<std::int64_t>(fmpz_val2(neighbour.num())) > n.bits();
  };
  return half_is_twos(n - 1) || half_is_twos(n + 1);
}

}  // namespace

Rational nth_prime(const Rational& n, Context& context) {
  constexpr std::uint64_t kReach = 1U << 18U;
  const double size = n.to_double();
  const std::uint64_t index = n.is_word() ? static_cast<std::uint64_t>(n.word()) : UINT64_MAX;
  PrimeWindow& window = index <= kSmallCount ? context.small_primes : context.large_primes;
  const bool is_far = index <= window.primes_before || index > window.primes_before + window.primes.size() + kReach;
  if (index > kSmallCount && is_far) {
    pay_for_counting(size * (std::log(size) + std::log(std::log(size))), context);
    const auto prime = static_cast<std::uint64_t>(primecount::nth_prime(n.word()));
    window = {prime - 1, prime, index - 1, {prime}};
  }
  while (index > window.primes_before + window.primes.size()) extend(window, 0, context);
  return static_cast<std::int64_t>(window.primes[index - window.primes_before - 1]);
}

Rational prime_count(const Rational& x, Context& context) {
  constexpr std::uint64_t kReach = 1U << 22U;
  if (x < 2) return 0;
  const std::uint64_t limit = x.is_word() ? static_cast<std::uint64_t>(x.word()) : UINT64_MAX;
  PrimeWindow& window = limit <= kSmallLimit ? context.small_primes : context.large_primes;
  if (limit > kSmallLimit && (limit < window.start || limit > window.end + kReach)) {
    pay_for_counting(x.to_double(), context);
    window = {limit, limit, static_cast<std::uint64_t>(primecount::pi(x.word())), {}};
  }
  if (limit > window.end) extend(window, limit, context);
  const auto inside = std::upper_bound(window.primes.begin(), window.primes.end(), limit) - window.primes.begin();
  return static_cast<std::int64_t>(window.primes_before) + inside;
}

bool is_prime(const Rational& n, Context& context) {
  if (n < 2) return false;
  if (n.is_word()) {
    context.spend(steps_to_test_word(n.bits()));
    return n_is_prime(static_cast<ulong>(n.word())) != 0;
  }
  constexpr ulong kSmallPrimesMultiplied = 614889782588491410;  // 2*3*5*...*47
  if (n_gcd(fmpz_fdiv_ui(n.num(), kSmallPrimesMultiplied), kSmallPrimesMultiplied) != 1) return false;
  const auto bits = static_cast<double>(n.bits());
  context.pay(std::pow(bits, 2.4) / 50);
  if (fmpz_is_probabprime(n.num()) == 0) return false;
  if (!has_short_proof(n)) context.pay(std::pow(bits, 4) / 500);
  const int verdict = fmpz_is_prime(n.num());
  if (verdict < 0) fail(Problem::Undecided, "undecided: this probable prime could not be proved prime");
  return verdict == 1;
}

Rational next_prime(const Rational& n, Context& context) {
  Rational candidate = std::max(n + 1, Rational(2));
  while (!is_prime(candidate, context)) candidate = add(candidate, 1, context).rational();
  return candidate;
}

Rational previous_prime(const Rational& n, Context& context) {
  Rational candidate = n - 1;
  while (!is_prime(candidate, context)) candidate = subtract(candidate, 1, context).rational();
  return candidate;
}

/// It is the least x with x - primepi(x) - 1 = n, which the iteration approaches from below in a few steps.
Rational nth_composite(const Rational& n, Context& context) {
  Rational x = n;
  for (Rational next = n + 1; next != x; next = n + 1 + prime_count(x, context)) x = next;
  return x;
}

void for_each_prime(const Rational& low, const Rational& last, Context& context,
                    const std::function<bool(const Rational&)>& visit) {
  constexpr double kNarrowestSieved = 1000;
  constexpr double kTestsForEachRootStep = 1.0 / 64;
  const Rational first = std::max(low, Rational(2));
  if (last < first) return;
  const double width = (last - first).to_double();
  context.foresee(width / static_cast<double>(last.bits()));
  // A sieve must first find the primes up to the root, which does not pay for a narrow range.
  const double root = last.is_word() ? std::sqrt(last.to_double()) : INFINITY;
  if (width < kNarrowestSieved + root * kTestsForEachRootStep) {
    for (Rational n = first; n <= last; n = add(n, 1, context).rational()) {
      if (is_prime(n, context) && !visit(n)) return;
    }
    return;
  }
  context.pay(root);
  primesieve::iterator primes(static_cast<std::uint64_t>(first.word() - 1), static_cast<std::uint64_t>(last.word()));
  const auto next = [&] { return static_cast<std::int64_t>(primes.next_prime()); };
  for (Rational p = next(); p <= last; p = next()) {
    context.spend(1);
    if (p >= first && !visit(p)) return;
  }
}

Rational primorial(const Rational& n, Context& context) {
  if (n < 2) return 1;
  // The primes up to n multiply to about e^n.
  const double bits = n.to_double() * std::numbers::log2e;
  context.check_bits(bits * 0.99 - 64);
  context.spend(static_cast<std::uint64_t>(bits));
  Rational result;
  fmpz_primorial(result.mutable_num(), static_cast<ulong>(n.word()));
  context.check_bits(static_cast<double>(result.bits()));
  return result;
}

// primecount follows this setting of the calling thread. Its own `set_num_threads` writes a global without a lock.
void set_prime_counting_threads(int threads) { omp_set_num_threads(threads); }

}  // namespace sigfold
