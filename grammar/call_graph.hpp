// Checks how the definitions of a program call each other.

#pragma once

#include "ast/limits.hpp"
#include "ast/program.hpp"

namespace sigfold {

/// Marks the recursive definitions, and refuses recursion that cannot end and calls that nest beyond the limit.
/// Returns, for each definition, whether one outside its own cycle calls it.
std::vector<bool> link_calls(Program& program, const Limits& limits);

}  // namespace sigfold
