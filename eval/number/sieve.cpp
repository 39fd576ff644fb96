#include "eval/number/sieve.hpp"

#include <algorithm>
#include <bit>
#include <primesieve.hpp>
#include <utility>

#include "eval/number/flint.h"

namespace sigfold {
namespace {

/// The function at p^k, given that power.
std::int64_t at_prime_power(Op op, std::int64_t p, std::int64_t k, std::int64_t power) {
  if (op == Op::NumDiv) return k + 1;
  if (op == Op::Mu) return k == 1 ? -1 : 0;
  if (k == 1) return op == Op::Phi ? p - 1 : p + 1;
  return op == Op::Phi ? power - power / p : power + (power - 1) / (p - 1);
}

void sieve_primes(SieveSegment& segment) {
  std::vector<std::int64_t> primes;
  primesieve::generate_primes(static_cast<std::uint64_t>(segment.start),
                              static_cast<std::uint64_t>(segment.start + segment.length - 1), &primes);
  segment.values.assign(static_cast<std::size_t>(segment.length), 0);
  for (const std::int64_t prime : primes) segment.values[static_cast<std::size_t>(prime - segment.start)] = 1;
}

/// Each prime up to the root contributes its power; what is then left of a number is 1 or a prime.
void sieve_multiplicative(SieveSegment& segment) {
  const auto length = static_cast<std::size_t>(segment.length);
  const std::int64_t end = segment.start + segment.length;
  std::vector<std::int64_t>& values = segment.values;
  values.assign(length, 1);
  std::vector<std::int64_t> found(length, 1);
  std::vector<std::uint8_t> extra(length, 0);
  const auto for_multiples = [&](std::int64_t step, auto visit) {
    for (std::int64_t n = std::max((segment.start + step - 1) / step, std::int64_t{1}) * step; n < end; n += step) {
      visit(static_cast<std::size_t>(n - segment.start));
    }
  };
  primesieve::iterator primes;
  for (auto p = static_cast<std::int64_t>(primes.next_prime()); p * p < end;
       p = static_cast<std::int64_t>(primes.next_prime())) {
    std::vector<std::pair<std::int64_t, std::int64_t>> powers{{p, at_prime_power(segment.op, p, 1, p)}};
    for (std::int64_t power = p; power <= end / p;) {
      power *= p;
      powers.emplace_back(power, at_prime_power(segment.op, p, static_cast<std::int64_t>(powers.size()) + 1, power));
      for_multiples(power, [&](std::size_t i) { ++extra[i]; });
    }
    for_multiples(p, [&](std::size_t i) {
      const auto [power, value] = powers[std::exchange(extra[i], 0)];
      found[i] *= power;
      values[i] *= value;
    });
  }
  for (std::size_t i = 0; i < length; ++i) {
    const std::int64_t rest = (segment.start + static_cast<std::int64_t>(i)) / found[i];
    if (rest > 1) values[i] *= at_prime_power(segment.op, rest, 1, rest);
  }
}

/// Whether answering the segment's questions one by one would by now have cost as much as sieving it. So neither a few
/// far terms nor a dense run takes more than about twice the least possible work.
bool has_earned_sieve(const SieveSegment& segment) {
  const auto end = static_cast<std::uint64_t>(segment.start + segment.length);
  const auto bits = static_cast<std::int64_t>(std::bit_width(end));
  const std::int64_t steps_each = segment.op == Op::IsPrime ? bits : bits * bits / 4;
  return segment.questions * steps_each >= segment.length + static_cast<std::int64_t>(n_sqrt(end));
}

std::vector<SieveSegment>::iterator segment_with(Op op, std::int64_t n, std::vector<SieveSegment>& segments) {
  return std::ranges::find_if(
      segments, [&](const SieveSegment& s) { return s.op == op && n >= s.start && n < s.start + s.length; });
}

}  // namespace

std::optional<std::int64_t> sieved_value(Op op, std::int64_t n, Context& context) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 44U;
  constexpr std::size_t kMostSegments = 8;
  if (op < Op::IsPrime || op > Op::NumDiv || n < 1 || n > kLargest) return std::nullopt;
  std::vector<SieveSegment>& segments = context.segments;
  auto segment = segment_with(op, n, segments);
  bool continues_run = false;
  if (segment == segments.end()) {
    const std::int64_t length =
        std::int64_t{1} << std::clamp(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(n))) / 2, 15, 20);
    const std::int64_t start = n / length * length;
    const auto previous = segment_with(op, start - 1, segments);
    continues_run = previous != segments.end() && has_earned_sieve(*previous);
    if (segments.size() == kMostSegments) segments.pop_back();
    segment = segments.insert(segments.begin(), {op, start, length});
  }
  ++segment->questions;
  if (segment->values.empty()) {
    if (!continues_run && !has_earned_sieve(*segment)) return std::nullopt;
    context.spend(static_cast<std::uint64_t>(segment->length));
    (op == Op::IsPrime ? sieve_primes : sieve_multiplicative)(*segment);
  }
  return segment->values[static_cast<std::size_t>(n - segment->start)];
}

}  // namespace sigfold
