// Lists of conditions, and what can be told of a condition before it is read.

#pragma once

#include "grammar/math/box.hpp"
#include "grammar/math/words.hpp"

namespace sigfold::math {

/// Spells out a list of conditions, one to a row: `m, n \ge 1` and `1 \le j, k \le n` give two rows each, and
/// `n = 1, 2, \dots` gives `n \in \{1, 2, \dots\}`.
std::vector<Row> separate_conditions(RowView list);

/// Whether the row says no more than where a variable lies: `n \ge 1`, `0 \le k < n - 1`, `n \in \mathbb{N}`.
bool is_bound_on_variable(RowView row);

/// Whether the box is such as `(n \ge 1)`.
bool is_bracketed_condition(const Box& box);

/// The property, if the row is a statement such as `n \text{ is odd}` or `\text{prime } p`.
std::optional<Property> property_in(RowView row);

}  // namespace sigfold::math
