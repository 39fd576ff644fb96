// Making a failing program small.

#pragma once

#include <functional>
#include <string>

#include "tests/soundness/oracle.hpp"

namespace sigfold::soundness {

/// A program text that still fails, and from which no claim, clause or node can be taken without that ending.
/// The text must define `f`.
std::string shrunk(const std::string& text, const std::function<bool(const std::string&)>& still_fails);

/// The fault in a generated program, with the shrunk text that shows it. Nothing if there is none.
std::optional<std::string> report_on(const std::string& text, Coverage& coverage);

}  // namespace sigfold::soundness
