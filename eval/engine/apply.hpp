// The value of one built-in or one literal, for every engine.

#pragma once

#include <span>

#include "ast/expr.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

/// The meaning of every built-in that evaluates all its operands. Conditions come out as 1 and 0.
Value apply(Op op, std::span<const Value> operands, Context& context);

/// The same for an infix operator.
Value apply(Op op, const Value& left, const Value& right, Context& context);

/// The value of a number or of known digits.
Value literal_value(const Node& node, Context& context);

}  // namespace sigfold
