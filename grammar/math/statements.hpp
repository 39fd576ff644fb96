// The statements of a row, each with its conditions, and the left sides that could define something.

#pragma once

#include <set>

#include "ast/traverse.hpp"
#include "grammar/math/box.hpp"
#include "grammar/statement.hpp"

namespace sigfold::math {

/// One formula of a row, with what is said beside it.
struct Statement {
  RowView formula;
  std::vector<RowView> conditions;  ///< lists, as after `\text{for}`
  RowView otherwise;                ///< the value where the conditions fail
  const Box* title = nullptr;       ///< of `\text{claim: }`
  bool is_aside = false;            ///< it follows "where"
};

/// An equation such as `a(2n) = …` is taken for a rule only if its name is in `ruled_by_class`.
std::vector<Statement> split_statements(RowView row, const NameSet& ruled_by_class = {});

/// The names and numbers of arguments for which some statement gives a general rule.
using Families = std::set<std::pair<std::string, std::size_t>>;

/// The left side, if the formula could define something: `f(n) = …`, `a_{n+1} = …`, `a_1 = …`.
std::optional<Head> head_in(RowView formula);

/// The same, if an argument is a residue class: `a(2n) = …`, `a_{3k+1} = …`.
std::optional<Head> class_head_in(RowView formula);

/// The names that have two such equations or more in the row, and no plain rule.
NameSet names_ruled_by_class(RowView row);

/// `a_1` is a base case if `a_n` has a rule, and a name of its own if not.
Head settled_head(Head head, RowView formula, const Families& families);

bool is_general(const Head& head);
std::vector<std::string> parameters_of(const Head& head);

/// All that follows the `=` of a formula that has a head.
RowView after_head(RowView formula);

/// The first form on the right of a formula that has a head.
RowView first_form(RowView formula);

/// `f = a = b` without the `a`, which defines f.
Expr without_first_form(const Expr& chain);

/// The name of that claim, if it is a chain of equations.
std::string title_for_forms(const Head& head, const Node& chain);

}  // namespace sigfold::math
