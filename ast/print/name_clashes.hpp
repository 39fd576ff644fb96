// Renames what would hide a built-in once a program is printed.

#pragma once

#include "ast/program.hpp"

namespace sigfold {

enum class PrintedIn : std::uint8_t { Language, Latex };

/// A source may reach a built-in by another spelling while it uses the usual one for something of its own, as
/// Γ(n + γ) does. That name of its own gets a number: `gamma(n + gamma2)`. Any other program is returned as it is.
Program without_name_clashes(Program program, PrintedIn notation);

}  // namespace sigfold
