// The helper functions that a script for PARI/GP may need.

#pragma once

#include <string>

#include "ast/builtins.hpp"

namespace sigfold {

/// The GP function that has the built-in's meaning: GP's own where they agree, else one of the library.
std::string gp_function_for(Op op);

/// The GP text of the library functions that `code` calls, directly or not. Their names begin with `sf_`.
std::string gp_library_for(std::string_view code);

}  // namespace sigfold
