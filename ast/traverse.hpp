// Searching a tree, its free variables, and substitution.

#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "ast/expr.hpp"

namespace sigfold {

using NameSet = std::set<std::string, std::less<>>;
using Substitution = std::map<std::string, Expr, std::less<>>;

/// Visits every node, parents first and operands from the left.
void for_each_node(const Expr& expr, const std::function<void(const Expr&)>& visit);

/// The first node in that order that passes the test, or null.
Expr find_node(const Expr& expr, const std::function<bool(const Node&)>& test);

/// Whether evaluating the expression cannot avoid a node that passes the test, whichever branches are taken.
bool always_meets(const Node& node, const std::function<bool(const Node&)>& test);

/// The same node with `change` applied to each operand.
Expr map_operands(const Expr& expr, const std::function<Expr(const Expr&)>& change);

/// The first occurrence of each free variable, in reading order.
std::vector<Expr> free_occurrences(const Expr& expr);
std::vector<std::string> free_variables(const Expr& expr);
bool is_free_in(std::string_view name, const Expr& expr);

/// Replaces free variables. An index that would capture a name of a replacement is renamed.
Expr substitute(const Expr& expr, const Substitution& replacements);

/// The binder `like` with another index and operands.
Expr rebind(const Node& like, std::string index, std::vector<Expr> operands);

/// `base` if it is not taken, else `base2`, `base3`, ...
std::string fresh_name(const std::string& base, const std::function<bool(const std::string&)>& is_taken);

/// c, if the expression is the variable plus or minus integer literals that add up to c.
std::optional<std::int64_t> offset_from(std::string_view variable, const Node& node);

/// `variable + offset`, spelt as a person would.
Expr make_offset(const Expr& variable, std::int64_t offset);

}  // namespace sigfold
