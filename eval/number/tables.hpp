// The tables that a context keeps between questions: primes, sieved segments, and Mertens' function.

#pragma once

#include <cstdint>
#include <vector>

#include "ast/builtins.hpp"

namespace sigfold {

/// The primes in (start, end], and how many come before them. It makes runs of nearby questions cheap.
struct PrimeWindow {
  std::uint64_t start = 0;
  std::uint64_t end = 0;
  std::uint64_t primes_before = 0;
  std::vector<std::uint64_t> primes;
};

/// A stretch of one arithmetic function's values, empty until it has been sieved.
struct SieveSegment {
  Op op = Op::IsPrime;
  std::int64_t parameter = 1;  ///< its second argument
  std::int64_t start = 0;
  std::int64_t length = 0;
  std::int64_t questions = 0;
  std::vector<std::int64_t> values;
};

/// The first values of Mertens' function, from 0 on.
struct MertensTable {
  std::vector<std::int32_t> values;
  std::int64_t steps_beyond = 0;  ///< spent on larger arguments since it was made
};

}  // namespace sigfold
