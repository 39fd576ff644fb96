// The functions of prelude.sf, which the language defines for itself.

#pragma once

#include <span>

#include "ast/program.hpp"

namespace sigfold {

/// The build generates the definition.
std::string_view prelude_text();

/// In the order of the file, which is read on first use.
std::span<const Definition> prelude();

const Definition* find_in_prelude(std::string_view name);

/// A call that carries the definition with it. Errors and signatures point at the call, not into the prelude.
Expr call_in_prelude(const Definition& definition, std::vector<Expr> arguments, const Span& span);

}  // namespace sigfold
