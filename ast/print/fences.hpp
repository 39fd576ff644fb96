// Where typeset mathematics needs brackets that text does not, in LaTeX and in MathML alike.

#pragma once

#include "ast/expr.hpp"

namespace sigfold {

bool body_needs_brackets(const Node& body);

/// The indices of the sums whose bodies run on to the right end of the node. Such a node must be fenced off from a
/// factor that follows, and from a later term in which one of these names is free.
std::vector<std::string> open_indices(const Node& node);

/// For each operand of a chain, whether it must be fenced off from the later terms.
std::vector<bool> capturing_terms(const Node& node);

/// Whether the node needs brackets before an exponent is put on it.
bool base_needs_brackets(const Node& base);

/// The sum that stands above the parts of a multinomial coefficient. Null if they are too long to be written twice.
Expr total_of_parts(const Node& multinomial);

}  // namespace sigfold
