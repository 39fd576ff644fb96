// Any exception as a diagnostic.

#pragma once

#include "ast/diagnostic.hpp"

namespace sigfold {

/// The exception that is being handled, as data. Each entry point calls this in its `catch (...)`.
Diagnostic current_failure();

}  // namespace sigfold
