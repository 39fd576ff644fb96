// Whether an exact zero test may be begun.

#pragma once

#include <optional>

#include "eval/number/real.hpp"

namespace sigfold {

/// What an exact zero test of a recipe would take.
struct Hardness {
  ulong turn = 1;  ///< every q*pi under a cosine is a multiple of pi/turn
  std::uint64_t steps = 0;
  std::vector<bool> is_formal;  ///< for each line; see `RecipeStep`
};

/// Nothing if Calcium, which cannot be stopped, might run on the recipe for an unbounded time.
std::optional<Hardness> hardness_of(const Flattened& recipe);

}  // namespace sigfold
