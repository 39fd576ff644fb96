// The limits that every layer obeys.

#pragma once

#include <cstddef>
#include <cstdint>

#include "ast/option.hpp"

namespace sigfold {

/// What sigfold refuses rather than attempts. They reach every layer, so they also carry the names by which
/// a message tells the user what to change.
struct Limits {
  std::size_t max_source = std::size_t{16} << 20U;      ///< bytes in one source
  std::size_t max_nesting = 1000;                       ///< brackets, signs, powers and calls inside each other
  std::int64_t max_bits = std::int64_t{1} << 28U;       ///< bits in one numerator or denominator
  std::int64_t max_precision = std::int64_t{1} << 20U;  ///< working bits for an irrational value
  std::uint64_t max_steps = 1'000'000'000'000;          ///< work for one value
  OptionNames name_of = member_name;

  /// One level of brackets holds at most this many levels of the tree: `not`, `+`, `*`, `-`, `^` and so on.
  static constexpr std::size_t kHeightPerLevel = 10;
  [[nodiscard]] std::size_t max_height() const { return kHeightPerLevel * max_nesting; }
};

}  // namespace sigfold
