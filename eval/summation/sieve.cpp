// Sieves a segment of length L near n in about L*log(log(n)) + sqrt(n) steps, once that pays.

#include "eval/summation/sieve.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <primesieve.hpp>
#include <utility>

#include "eval/functions/record.hpp"
#include "eval/number/factor.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

void sieve_primes(SieveSegment& segment) {
  std::vector<std::int64_t> primes;
  primesieve::generate_primes(static_cast<std::uint64_t>(segment.start),
                              static_cast<std::uint64_t>(segment.start + segment.length - 1), &primes);
  segment.values.assign(static_cast<std::size_t>(segment.length), 0);
  for (const std::int64_t prime : primes) segment.values[static_cast<std::size_t>(prime - segment.start)] = 1;
}

/// The value so far, which starts at 0 for a sum and else at 1, with that at one more prime power.
template <Join How>
std::int64_t joined_words(std::int64_t so_far, std::int64_t part) {
  if constexpr (How == Join::Product) return so_far * part;
  if constexpr (How == Join::Sum) return so_far + part;
  if constexpr (How == Join::Lcm) return std::lcm(so_far, part);
  if constexpr (How == Join::Least) return so_far == 1 ? part : std::min(so_far, part);
  if constexpr (How == Join::Greatest) return std::max(so_far, part);
}

/// About the root of n, within what is worth sieving at once and what the processor's caches hold.
std::int64_t length_of_segment_at(std::int64_t n) {
  constexpr int kFewestBits = 15;
  constexpr int kMostBits = 20;
  return std::int64_t{1} << std::clamp(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(n))) / 2, kFewestBits,
                                       kMostBits);
}

/// Each prime up to the root contributes its power; what is then left of a number is 1 or a prime.
template <Join How>
void sieve_prime_powers(SieveSegment& segment) {
  const auto rule = record_of(segment.op).prime_powers->on_words;
  const auto at_prime_power = [&](std::int64_t p, std::int64_t k) { return rule(power_of(p, segment.parameter), k); };
  const auto length = static_cast<std::size_t>(segment.length);
  const std::int64_t end = segment.start + segment.length;
  std::vector<std::int64_t>& values = segment.values;
  values.assign(length, How == Join::Sum ? 0 : 1);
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
    std::vector<std::pair<std::int64_t, std::int64_t>> powers{{p, at_prime_power(p, 1)}};
    for (std::int64_t power = p; power <= end / p;) {
      power *= p;
      powers.emplace_back(power, at_prime_power(p, std::ssize(powers) + 1));
      for_multiples(power, [&](std::size_t i) { ++extra[i]; });
    }
    for_multiples(p, [&](std::size_t i) {
      const auto [power, value] = powers[std::exchange(extra[i], 0)];
      found[i] *= power;
      values[i] = joined_words<How>(values[i], value);
    });
  }
  for (std::size_t i = 0; i < length; ++i) {
    const std::int64_t rest = (segment.start + static_cast<std::int64_t>(i)) / found[i];
    if (rest > 1) values[i] = joined_words<How>(values[i], at_prime_power(rest, 1));
  }
}

void fill_segment(SieveSegment& segment) {
  if (segment.op == Op::IsPrime) return sieve_primes(segment);
  switch (record_of(segment.op).prime_powers->join) {
    case Join::Product: return sieve_prime_powers<Join::Product>(segment);
    case Join::Sum: return sieve_prime_powers<Join::Sum>(segment);
    case Join::Lcm: return sieve_prime_powers<Join::Lcm>(segment);
    case Join::Least: return sieve_prime_powers<Join::Least>(segment);
    case Join::Greatest: return sieve_prime_powers<Join::Greatest>(segment);
  }
}

/// A rule for prime powers promises values of at most 64*n^parameter.
bool stays_within_words(std::int64_t end, std::int64_t parameter) {
  constexpr std::int64_t kBitsOfThePower = 62 - 6;
  return parameter >= 0 &&
         parameter <= kBitsOfThePower / static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(end)));
}

/// Whether answering the segment's questions one by one would by now have cost as much as sieving it. So neither a few
/// far terms nor a dense run takes more than about twice the least possible work.
bool has_earned_sieve(const SieveSegment& segment) {
  const auto end = static_cast<std::uint64_t>(segment.start + segment.length);
  const auto bits = static_cast<std::int64_t>(std::bit_width(end));
  const auto steps_each =
      static_cast<std::int64_t>(segment.op == Op::IsPrime ? steps_to_test_word(bits) : steps_to_factor_word(bits));
  return segment.questions * steps_each >= segment.length + floor_sqrt(segment.start + segment.length);
}

}  // namespace

bool has_sieve(Op op) { return op == Op::IsPrime || record_of(op).prime_powers; }

std::optional<std::int64_t> sieved_value(Op op, std::int64_t n, std::int64_t parameter, Context& context) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 44U;
  constexpr std::size_t kMostSegments = 8;
  if (n < 1 || n > kLargest) return std::nullopt;
  std::vector<SieveSegment>& segments = context.segments;
  const auto segment_with = [&](std::int64_t m) {
    return std::ranges::find_if(segments, [&](const SieveSegment& s) {
      return s.op == op && s.parameter == parameter && m >= s.start && m < s.start + s.length;
    });
  };
  auto segment = segment_with(n);
  bool continues_run = false;
  if (segment == segments.end()) {
    const std::int64_t length = length_of_segment_at(n);
    const std::int64_t start = n / length * length;
    if (!stays_within_words(start + length, parameter)) return std::nullopt;
    const auto previous = segment_with(start - 1);
    continues_run = previous != segments.end() && has_earned_sieve(*previous);
    if (segments.size() == kMostSegments) segments.pop_back();
    segment = segments.insert(segments.begin(), {op, parameter, start, length});
  }
  ++segment->questions;
  if (segment->values.empty()) {
    if (!continues_run && !has_earned_sieve(*segment)) return std::nullopt;
    context.spend(static_cast<std::uint64_t>(segment->length));
    fill_segment(*segment);
  }
  return segment->values[static_cast<std::size_t>(n - segment->start)];
}

}  // namespace sigfold
