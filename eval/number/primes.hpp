// Finding, counting and testing primes.

#pragma once

#include "eval/number/context.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

// All of these take integers.

/// n >= 1.
Rational nth_prime(const Rational& n, Context& context);
Rational prime_count(const Rational& x, Context& context);

/// Proved either way.
bool is_prime(const Rational& n, Context& context);

/// What `is_prime` pays for a word of so many bits.
constexpr std::uint64_t steps_to_test_word(std::int64_t bits) { return static_cast<std::uint64_t>(bits); }

/// The least prime above n, and the greatest below n >= 3.
Rational next_prime(const Rational& n, Context& context);
Rational previous_prime(const Rational& n, Context& context);

/// n >= 1. The first is 4.
Rational nth_composite(const Rational& n, Context& context);

/// The primes from `low` to `last` in increasing order, for as long as `visit` returns true.
void for_each_prime(const Rational& low, const Rational& last, Context& context,
                    const std::function<bool(const Rational&)>& visit);

Rational primorial(const Rational& n, Context& context);

/// Sets how many threads prime counting may use. The setting belongs to the primecount library, and so to the process.
void set_prime_counting_threads(int threads);

}  // namespace sigfold
