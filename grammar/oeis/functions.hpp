// The names of functions in the OEIS, where they are not those of the language.

#pragma once

#include "grammar/math/style.hpp"

namespace sigfold::oeis {

/// Both are as in `math::Conventions`.
std::optional<math::NamedFunction> function_named(const math::Box& name);
std::string_view caution_about(Op function);

}  // namespace sigfold::oeis
