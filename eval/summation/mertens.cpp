// The sum of M(floor(x/k)) over k = 1..x is 1. So M(x) follows from M at the quotients of x: from a sieved table where
// they are small, and by the same identity where they are not. With a table up to T that takes x/sqrt(T) steps.

#include "eval/summation/mertens.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <primesieve.hpp>

#include "ast/diagnostic.hpp"

namespace sigfold {
namespace {

constexpr std::int64_t kShortestMertensTable = 1 << 10;
constexpr std::int64_t kLongestMertensTable = 1 << 25;

/// M(0), ..., M(length - 1)
std::vector<std::int32_t> sieved_mertens(std::int64_t length) {
  std::vector<std::int32_t> values(static_cast<std::size_t>(length), 1);
  values[0] = 0;
  primesieve::iterator primes;
  for (std::size_t p = primes.next_prime(); p < values.size(); p = primes.next_prime()) {
    for (std::size_t n = p; n < values.size(); n += p) values[n] = -values[n];
    for (std::size_t n = p * p; n < values.size(); n += p * p) values[n] = 0;
  }
  std::partial_sum(values.begin(), values.end(), values.begin());
  return values;
}

/// The table that suits one question, or a longer one once the questions have cost as much as that would.
void provide_table(MertensTable& table, std::int64_t x, Context& context) {
  constexpr double kStepsForEachEntry = 4;
  const auto balanced = static_cast<std::int64_t>(std::pow(static_cast<double>(x), 2.0 / 3.0));
  const std::int64_t earned = std::min(x + 1, table.steps_beyond);
  const std::int64_t wanted = std::clamp(std::max(balanced, earned), kShortestMertensTable, kLongestMertensTable);
  if (wanted <= std::ssize(table.values)) return;
  const std::int64_t length = std::min(std::max(wanted, 2 * std::ssize(table.values)), kLongestMertensTable);
  context.pay(kStepsForEachEntry * static_cast<double>(length));
  table = {sieved_mertens(length)};
}

}  // namespace

Rational mertens(const Rational& limit, Context& context) {
  constexpr double kStepsForEachQuotient = 4;
  if (limit.sign() <= 0) return 0;
  const double longest = kLongestMertensTable;
  if (limit > kLongestMertensTable) context.foresee(kStepsForEachQuotient * limit.to_double() / std::sqrt(longest));
  // The table must reach the square root.
  if (limit >= kLongestMertensTable * kLongestMertensTable)
    fail(Problem::Limit, "mertens can be computed only up to 10^15");
  const std::int64_t x = limit.word();
  MertensTable& table = context.mertens;
  if (x >= std::ssize(table.values)) provide_table(table, x, context);
  const std::int64_t length = std::ssize(table.values);
  const auto small = [&](std::int64_t n) -> std::int64_t { return table.values[static_cast<std::size_t>(n)]; };
  if (x < length) return small(x);

  // large[j] = M(floor(x/j)), for the j that put it beyond the table.
  std::vector<std::int64_t> large(static_cast<std::size_t>(x / length) + 1);
  for (std::int64_t j = x / length; j >= 1; --j) {
    const std::int64_t n = x / j;
    const std::int64_t root = floor_sqrt(n);
    std::int64_t value = 1;
    for (std::int64_t k = 2; k <= n / (root + 1); ++k)
      value -= n / k < length ? small(n / k) : large[static_cast<std::size_t>(j * k)];
    // Each quotient q up to the root belongs to a run of k.
    for (std::int64_t q = 1; q <= root; ++q) value -= (n / q - n / (q + 1)) * small(q);
    large[static_cast<std::size_t>(j)] = value;
    context.spend(2 * static_cast<std::uint64_t>(root));
    table.steps_beyond += root;
  }
  return large[1];
}

}  // namespace sigfold
