// Puts back the laziness that a form has lost.
#pragma once

#include "eval/algebra/form.hpp"

namespace sigfold {

/// The same value, spelt for running. A form has `[c]*x` where the author wrote `if(c, x, 0)` or `c and x`; here a
/// costly factor stands in a branch again, and is computed only if what multiplies it is not zero.
/// The bodies of binders and the branches of choices are left as they are.
Form with_lazy_guards(const Form& form, bool is_in_loop);

}  // namespace sigfold
