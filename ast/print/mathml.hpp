// Formulas as MathML, for the report.

#pragma once

#include <string>

#include "ast/expr.hpp"

namespace sigfold {

/// MathML Core. Browsers break no line inside a `math` element, so the result is a run of them, cut at the outermost
/// relations and terms and within a long number.
std::string to_mathml(const Expr& expr);

/// Makes any text safe in HTML, MathML and SVG, as content or as a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace sigfold
