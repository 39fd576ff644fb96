// How often the inside of a nest of loops is reached.
#pragma once

#include "eval/algebra/form.hpp"

namespace sigfold {

/// One loop around an operation. Its limits are integers, in the parameters and the indices of the outer loops.
struct Loop {
  std::string index;
  Form low;
  Form high;
  bool repeats = true;       ///< if not, its terms share the operation, which happens once if there is any term
  bool is_divisors = false;  ///< it runs over the divisors of `high` only
};

/// A polynomial that counts where none of the conditions is negative.
struct Piece {
  std::vector<Form> conditions;
  Form count;
};

/// How often the inside of the nest is reached, as a sum of pieces. Nothing unless the limits are polynomials whose
/// empty ranges can be told apart.
std::optional<std::vector<Piece>> count_exactly(const std::vector<Loop>& nest,
                                                const std::vector<std::string>& parameters);

/// An upper bound, for parameters of at least 1.
std::optional<Form> count_at_most(const std::vector<Loop>& nest, const std::vector<std::string>& parameters);

}  // namespace sigfold
