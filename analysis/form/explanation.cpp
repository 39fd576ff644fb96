// Folds tidying into the steps that matter, and says how each side condition was met or missed.

#include "analysis/form/explanation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/diagnostic.hpp"

namespace sigfold {
namespace {

std::string how_it_was_met(const Condition& condition) {
  if (condition.kind == Condition::Kind::Integer) return "being made of integers";
  std::vector<std::string> names;
  for (const std::string& citation : citations_of(condition.grounds))
    names.push_back(citation.substr(0, citation.find(':')));
  const std::string how = names.empty() ? "from the bounds of its parts" : "by " + join(names, " and ");
  const std::optional<std::int64_t> threshold = condition.grounds.evaluated_below;
  return threshold ? fmt::format("{} from {} on, and by evaluation below", how, *threshold) : how;
}

Domain scope_of(const RewriteStep& step) {
  Domain scope;
  for (const Facts::Variable& known : step.scope) {
    if (!mentions(step.before, known.name) || (known.lows.empty() && known.highs.empty())) continue;
    const Expr name = make_variable(known.name);
    if (known.highs.empty()) {
      const auto by_constant = [](const Form& a, const Form& b) { return a.constant() < b.constant(); };
      scope.push_back(make_binary(Op::GreaterEqual, name,
                                  to_expr(*std::max_element(known.lows.begin(), known.lows.end(), by_constant))));
    } else if (known.lows.empty()) {
      scope.push_back(make_binary(Op::LessEqual, name, to_expr(known.highs.front())));
    } else {
      scope.push_back(make_chain({to_expr(known.lows.front()), name, to_expr(known.highs.front())},
                                 {Op::LessEqual, Op::LessEqual}));
    }
  }
  return scope;
}

ExplainedStep explained(const RewriteStep& step, bool is_miss) {
  ExplainedStep result{step.rule->name,      step.rule->identity, step.rule->reason,
                       to_expr(step.before), to_expr(step.after), {},
                       scope_of(step)};
  for (const Condition& condition : step.conditions) {
    const bool says_integer = condition.kind == Condition::Kind::Integer;
    if (says_integer && !condition.form.constant() && condition.form.atom() &&
        condition.form.atom()->shape == Shape::Variable)
      continue;
    const Op relation = condition.kind == Condition::Kind::Positive ? Op::Greater : Op::GreaterEqual;
    const Expr statement =
        says_integer ? to_expr(condition.form)
        : condition.added.is_zero()
            ? to_relation(relation, condition.form)
            : make_binary(relation, to_expr(condition.form + condition.added), to_expr(condition.added));
    const std::string missed = condition.form.constant() ? "which is false" : "which could not be shown";
    result.conditions.push_back({statement, says_integer, is_miss ? missed : how_it_was_met(condition)});
  }
  return result;
}

void add_once(std::vector<ExplainedStep>& steps, ExplainedStep step) {
  const auto is_same = [&](const ExplainedStep& other) {
    return other.rule == step.rule && same_tree(other.before, step.before);
  };
  if (std::none_of(steps.begin(), steps.end(), is_same)) steps.push_back(std::move(step));
}

}  // namespace

std::vector<std::string> citations_of(const Grounds& grounds) {
  std::vector<std::string> citations;
  for (const Theorem theorem : grounds.theorems) citations.emplace_back(citation_of(theorem));
  return citations;
}

Explanation explain(const Program& program, const Definition& definition) {
  const Derivation derivation = derive(program, definition, {.with_near_misses = true});
  Explanation explanation{definition, definition, {}, {}, citations_of(derivation.grounds), {}};
  explanation.written.bare = false;
  explanation.normal.bare = false;
  explanation.normal.body = derivation.normal;
  // The region is narrower than any start that the domain states.
  std::erase_if(explanation.normal.domain, [&](const Expr& clause) {
    return derivation.from && clause->links == std::vector{Op::GreaterEqual} &&
           clause->operands[0]->kind == Kind::Variable &&
           integer_literal(*clause->operands[1]).value_or(INT64_MAX) <= *derivation.from;
  });
  explanation.normal.domain.insert(explanation.normal.domain.end(), derivation.region.begin(), derivation.region.end());
  // Tidying is folded into the step whose result it tidies.
  std::vector<RewriteStep> shown;
  for (const RewriteStep& step : derivation.steps) {
    if (!step.rule->is_tidying) {
      shown.push_back(step);
    } else if (!shown.empty() && step.before.atom()) {
      shown.back().after = replace(shown.back().after, step.before.atom(), step.after);
    }
  }
  for (const RewriteStep& step : shown) add_once(explanation.steps, explained(step, false));
  for (const RewriteStep& miss : derivation.near_misses) add_once(explanation.near_misses, explained(miss, true));
  if (!derivation.region.empty()) explanation.remarks.emplace_back("At other arguments the formula runs as written.");
  if (!derivation.form)
    explanation.remarks.emplace_back(
        "A part that may be undefined, or that rests on a recurrence or on known digits, is kept as written.");
  return explanation;
}

}  // namespace sigfold
