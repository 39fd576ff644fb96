// An error or a note as text for a terminal.
#pragma once

#include "api/session.hpp"

namespace sigfold {

/// The place and the message, the line with a caret under the cause, the variables in scope, and the hint.
std::string render_diagnostic(const Diagnostic& diagnostic, bool colour);

}  // namespace sigfold
