#include "eval/rewrite/derive.hpp"

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/convert.hpp"

namespace sigfold {
namespace {

/// One value, spelt for reading and for running.
struct Trees {
  Expr normal;
  Expr runnable;
};

/// A part of the formula: a form if it is proved never to fail, and otherwise trees that still fail where it did.
struct Part {
  std::optional<Form> form;
  Trees trees;
};

/// A node that stays a tree, made by `make` from its operands.
template <class Make>
Part kept_as_tree(const std::vector<Trees>& operands, Make make) {
  std::vector<Expr> normal;
  std::vector<Expr> runnable;
  for (const Trees& operand : operands) {
    normal.push_back(operand.normal);
    runnable.push_back(operand.runnable);
  }
  return {{}, {make(std::move(normal)), make(std::move(runnable))}};
}

Part kept_as_tree(const Expr& expr, const std::vector<Trees>& operands) {
  return kept_as_tree(operands, [&](std::vector<Expr> trees) { return with_operands(expr, std::move(trees)); });
}

/// Walks the tree from the leaves, turning into forms whatever cannot fail. So no rule can hide an error.
class Walker {
 public:
  explicit Walker(const Program& program) : program_(program) {}

  Part walk(const Expr& expr, const FormScope& scope, const Facts& facts) {
    constexpr std::size_t kMostNodes = 4000;
    constexpr std::size_t kLongestNumber = 1000;
    if (++visited_ > kMostNodes || expr->text.size() > kLongestNumber)
      fail(Problem::Limit, "too large to be rewritten");
    if (expr->kind == Kind::KnownDigits) return {{}, {expr, expr}};
    if (expr->kind == Kind::Number || expr->kind == Kind::Variable) return {to_form(expr, scope)};
    if (is_binder(*expr)) return walk_binder(*expr, scope, facts);
    if (is_apply(*expr, Op::If)) return walk_choice(expr, scope, facts);
    std::vector<Part> parts;
    for (const Expr& operand : expr->operands) parts.push_back(walk(operand, scope, facts));
    if (const std::optional<std::vector<Form>> forms = forms_of(parts)) {
      if (expr->kind == Kind::Call) {
        if (std::optional<Part> body = walk_call(callee_of(program_, *expr), *forms, facts)) return *body;
      } else if (const Rewritten form = combine(*expr, *forms, facts)) {
        return {simplifier.simplify(*form, facts)};
      }
    }
    return kept_as_tree(expr, trees_of(parts, facts));
  }

  /// A condition as 1 or 0, if it is proved to be one of the two.
  Rewritten condition(const Expr& expr, const FormScope& scope, const Facts& facts) {
    const Rewritten form = walk(expr, scope, facts).form;
    return form && is_truth(*expr, *form, facts) ? form : std::nullopt;
  }

  Trees trees_of(const Part& part, const Facts& facts) {
    if (!part.form) return part.trees;
    return {to_expr(*part.form), runnable_tree(*part.form, facts, loops_ > 0, bisections)};
  }

  Simplifier simplifier;
  Bisections bisections;

 private:
  static bool is_truth(const Node& node, const Form& form, const Facts& facts) {
    return is_condition(node) || (facts.is_integer(form) && facts.nonnegative(form) && facts.nonnegative(1 - form));
  }

  static std::optional<std::vector<Form>> forms_of(const std::vector<Part>& parts) {
    std::vector<Form> forms;
    for (const Part& part : parts) {
      if (!part.form) return std::nullopt;
      forms.push_back(*part.form);
    }
    return forms;
  }

  std::vector<Trees> trees_of(const std::vector<Part>& parts, const Facts& facts) {
    std::vector<Trees> trees;
    for (const Part& part : parts) trees.push_back(trees_of(part, facts));
    return trees;
  }

  static Rewritten combine(const Node& node, const std::vector<Form>& forms, const Facts& facts) {
    const bool takes_truths = level_of(node) <= Level::Not || is_apply(node, Op::Iverson);
    for (std::size_t i = 0; takes_truths && i < forms.size(); ++i) {
      if (!is_truth(*node.operands[i], forms[i], facts)) return {};
    }
    if (node.kind == Kind::Apply)
      return facts.is_defined(node.op, forms) ? apply_to_forms(node.op, forms) : Rewritten();
    const bool compares = level_of(node) == Level::Comparison;
    Form result = compares ? 1 : forms[0];
    for (std::size_t i = 0; i < node.links.size(); ++i) {
      const std::vector<Form> pair{compares ? forms[i] : result, forms[i + 1]};
      if (!facts.is_defined(node.links[i], pair)) return {};
      result = compares ? result * apply_to_forms(node.links[i], pair) : apply_to_forms(node.links[i], pair);
    }
    return result;
  }

  std::optional<Part> walk_call(const Definition& callee, const std::vector<Form>& arguments, const Facts& facts) {
    if (!can_inline(callee)) return {};
    FormScope scope;
    for (std::size_t i = 0; i < arguments.size(); ++i) scope[callee.parameters[i]] = arguments[i];
    const std::size_t known = simplifier.steps.size();
    for (const Expr& clause : callee.domain) {
      if (condition(clause, scope, facts) != Form(1)) return {};
    }
    simplifier.steps.resize(known);
    return walk(callee.body, scope, facts);
  }

  Part walk_choice(const Expr& expr, const FormScope& scope, const Facts& facts) {
    const Part test = walk(expr->operands[0], scope, facts);
    const bool is_known = test.form && is_truth(*expr->operands[0], *test.form, facts);
    if (is_known && test.form->constant()) return walk(expr->operands[*test.form == 1 ? 1 : 2], scope, facts);
    const Facts if_so = is_known ? facts.assuming(*test.form) : facts;
    const Facts if_not = is_known ? facts.assuming(1 - *test.form) : facts;
    const std::vector<Part> parts{test, walk(expr->operands[1], scope, if_so), walk(expr->operands[2], scope, if_not)};
    if (const std::optional<std::vector<Form>> forms = is_known ? forms_of(parts) : std::nullopt)
      return {simplifier.simplify(function(Op::If, *forms), facts)};
    return kept_as_tree(expr, {trees_of(test, facts), trees_of(parts[1], if_so), trees_of(parts[2], if_not)});
  }

  Part walk_binder(const Node& binder, FormScope scope, const Facts& facts) {
    std::vector<Part> parts;
    for (std::size_t i = 0; i + 1 < binder.operands.size(); ++i)
      parts.push_back(walk(binder.operands[i], scope, facts));
    const std::string index =
        fresh_name(binder.text, [&](const std::string& name) { return facts.find(name) != nullptr; });
    const std::optional<std::vector<Form>> limits = forms_of(parts);
    const auto closed = [&](const Form& body) {
      return binder.kind == Kind::Range ? over_range(binder.op, index, (*limits)[0], (*limits)[1], body)
                                        : over_divisors(binder.op, index, (*limits)[0], body);
    };
    scope[binder.text] = variable(index);
    const Facts inside = limits ? facts.inside(*closed(0).atom(), index) : facts.with({index});
    ++loops_;
    const Part body = walk(binder.operands.back(), scope, inside);
    const bool is_safe = limits && body.form && (binder.kind == Kind::Range || facts.is_defined(Op::NumDiv, *limits));
    const Trees body_trees = is_safe ? Trees{} : trees_of(body, inside);
    --loops_;
    if (is_safe) return {simplifier.simplify(closed(*body.form), facts)};
    std::vector<Trees> operands = trees_of(parts, facts);
    operands.push_back(body_trees);
    return kept_as_tree(operands, [&](std::vector<Expr> trees) { return rebind(binder, index, std::move(trees)); });
  }

  const Program& program_;
  std::size_t visited_ = 0;
  std::size_t loops_ = 0;  ///< around the place that is being walked
};

Derivation derive_from(const Program& program, const Definition& definition, std::optional<std::int64_t> from,
                       const DeriveOptions& options) {
  constexpr std::int64_t kEffortToPlan = 5000;
  Effort effort{.witness = options.witness};
  Facts facts(effort);
  Walker walker(program);
  Derivation derivation{nullptr, {}, {}, from};
  for (const std::string& parameter : definition.parameters) {
    facts = facts.with({parameter, from ? std::vector<Form>{*from} : std::vector<Form>{}});
    if (from) derivation.region.push_back(make_binary(Op::GreaterEqual, make_variable(parameter), make_integer(*from)));
  }
  for (const Expr& clause : definition.domain) {
    // Taken apart first, for the rules may turn `a and b` into a sum of tests.
    std::vector<Expr> links{clause};
    if (is_chain(*clause, Level::And)) links = clause->operands;
    for (std::size_t i = 0; is_chain(*clause, Level::Comparison) && i < clause->links.size(); ++i) {
      links.resize(i);
      links.push_back(make_binary(clause->links[i], clause->operands[i], clause->operands[i + 1]));
    }
    for (const Expr& link : links) {
      if (const Rewritten holds = walker.condition(link, {}, facts)) facts = facts.assuming(*holds);
    }
  }
  walker.simplifier.steps.clear();
  walker.bisections = {};
  const Part body = walker.walk(definition.body, {}, facts);
  // Speculative rules may have used up the effort, and how the result is run still matters.
  effort.left = std::max(effort.left, kEffortToPlan);
  const Trees trees = walker.trees_of(body, facts);
  derivation.normal = trees.normal;
  derivation.form = body.form;
  derivation.runnable = trees.runnable;
  derivation.monotone = std::move(walker.bisections.sums);
  if (options.with_near_misses && body.form) {
    effort = {.witness = options.witness};
    derivation.near_misses = walker.simplifier.near_misses(*body.form, facts);
  }
  derivation.steps = std::move(walker.simplifier.steps);
  std::ranges::move(walker.bisections.steps, std::back_inserter(derivation.steps));
  for (const RewriteStep& step : derivation.steps) {
    for (const Condition& condition : step.conditions) derivation.grounds.add(condition.grounds);
  }
  return derivation;
}

/// Less is better: how deep the loops are, whether it may fail, and then the size.
auto burden_of(const Derivation& derivation) {
  std::size_t loops = 0;
  for_each_node(derivation.normal, [&](const Expr& node) {
    if (is_binder(*node)) loops += node->kind == Kind::Range ? 4 * binder_depth(*node) : 1;
    if (node->kind == Kind::Call) loops += 16;
  });
  return std::tuple(!derivation.form, loops, derivation.normal->size);
}

}  // namespace

Derivation derive(const Program& program, const Definition& definition, const DeriveOptions& options) {
  Derivation best{.normal = definition.body, .runnable = definition.body};
  if (!can_inline(definition)) return best;
  try {
    best = derive_from(program, definition, std::nullopt, options);
    for (const std::int64_t from : kNarrowedStarts) {
      const auto [may_fail, loops, size] = burden_of(best);
      constexpr std::size_t kSmallEnough = 6;
      if (!options.may_narrow || definition.parameters.empty() || (!may_fail && loops == 0 && size <= kSmallEnough))
        break;
      Derivation narrower = derive_from(program, definition, from, options);
      if (burden_of(narrower) < burden_of(best)) best = std::move(narrower);
    }
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Limit) throw;
  }
  return best;
}

bool domain_implies(const Program& program, const Definition& definition, const Expr& condition) {
  const Definition test{{}, definition.parameters, make_apply(Op::Iverson, {condition}), definition.domain};
  return derive(program, test, {.may_narrow = false}).form == Form(1);
}

}  // namespace sigfold
