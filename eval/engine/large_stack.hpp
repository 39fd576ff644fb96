// A stack that is deep enough for any tree within the limits.

#pragma once

#include <functional>

#include "ast/limits.hpp"

namespace sigfold {

/// Runs `work` to its end on a thread whose stack holds the deepest nesting that the limits allow, and passes on
/// what it throws. Parsers, printers and evaluators all recurse on the tree, so each entry point goes through here.
void run_on_large_stack(const Limits& limits, const std::function<void()>& work);

}  // namespace sigfold
