// From trees to forms and back.

#pragma once

#include <map>

#include "eval/algebra/form.hpp"

namespace sigfold {

using FormScope = std::map<std::string, Form, std::less<>>;

/// The form of an expression. Variables that the scope lacks stand for themselves, calls stay opaque, and a
/// condition is 1 or 0.
Form to_form(const Expr& expr, const FormScope& scope = {});

/// A built-in on forms, in the few atoms that forms use: ceilings become floors, roots powers, and so on.
Form apply_to_forms(Op op, const std::vector<Form>& operands);

/// Makes the tree of a binder or a choice, given those of its limits or of its condition.
using InnerTrees = std::function<Expr(const Atom&, std::vector<Expr> sure_operands)>;

/// A tree as a person would write it.
Expr to_expr(const Form& form, const InnerTrees& inner_trees = {});
Expr to_expr(const Rational& number);

/// Quicker to make, for a tree that nobody reads.
Expr to_expanded_expr(const Form& form);

/// As a product, such as U*(U - 1)*(U - 2)/6.
Expr to_factored_expr(const Form& form);

/// `form >= 0`, or another relation, with the negative terms moved to the right.
Expr to_relation(Op relation, const Form& form);

std::string to_text(const Form& form);

}  // namespace sigfold
