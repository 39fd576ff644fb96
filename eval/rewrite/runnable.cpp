// Builds that tree place by place, and proves at each sum whether its terms are monotone there.

#include "eval/rewrite/runnable.hpp"

#include "eval/algebra/convert.hpp"
#include "eval/rewrite/guards.hpp"

namespace sigfold {
namespace {

/// Nothing unless the terms are -1, 0 or 1 and never turn round.
std::optional<std::int64_t> where_terms_settle(const Atom& atom, const Facts& facts) {
  const std::optional<OpenSum> sum = open_range(atom, facts);
  if (!sum) return std::nullopt;
  const Facts& inside = sum->inside;
  if (!inside.is_integer(sum->body) || !inside.nonnegative(sum->body + 1) || !inside.nonnegative(1 - sum->body))
    return std::nullopt;
  const Trend trend = inside.trend(sum->body, sum->name);
  if (trend != Trend::Rising && trend != Trend::Falling) return std::nullopt;
  const std::int64_t direction = trend == Trend::Rising ? 1 : -1;
  return inside.nonnegative(-direction * sum->body) ? 0 : direction;
}

Expr runnable_binder(const Atom& binder, std::vector<Expr> limits, const Facts& facts, Bisections& found) {
  const std::string index = index_for(binder, facts.names());
  const Expr body = runnable_tree(body_at(binder, variable(index)), facts.inside(binder, index), true, found);
  if (binder.shape == Shape::Divisors) return make_divisors(binder.op, index, limits[0], body);
  Expr tree = make_range(binder.op, index, limits[0], limits[1], body);
  if (const std::optional<std::int64_t> settled = where_terms_settle(binder, facts)) {
    const Form sum(std::make_shared<const Atom>(binder));
    found.sums.emplace(tree, *settled);
    found.steps.push_back({&bisection_rule(), sum, sum, {}, facts.variables()});
  }
  return tree;
}

}  // namespace

Expr runnable_tree(const Form& form, const Facts& facts, bool is_in_loop, Bisections& found) {
  const InnerTrees inner_trees = [&](const Atom& atom, std::vector<Expr> sure_operands) {
    if (is_binder(atom)) return runnable_binder(atom, std::move(sure_operands), facts, found);
    const Form& test = atom.arguments[0];
    return make_apply(Op::If,
                      {sure_operands[0], runnable_tree(atom.arguments[1], facts.assuming(test), is_in_loop, found),
                       runnable_tree(atom.arguments[2], facts.assuming(1 - test), is_in_loop, found)});
  };
  return to_expr(with_lazy_guards(form, is_in_loop), inner_trees);
}

}  // namespace sigfold
