// Joins a rule with its base cases, and lets a later source replace what an earlier one defines.

#include "grammar/assemble.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/residue_classes.hpp"

namespace sigfold {
namespace {

bool is_base_case(const Equation& equation) {
  const std::vector<Pattern>& patterns = equation.head.patterns;
  return std::any_of(patterns.begin(), patterns.end(), [](const Pattern& pattern) { return pattern.name.empty(); });
}

[[noreturn]] void fail_twice(const Head& again, const Span& first) {
  const std::size_t line = line_number_of(first);
  if (again.name.empty()) {
    fail(Problem::BadInput, "a source can hold only one expression without a name", again.span,
         fmt::format("the first is on line {}; name one of them, as in `g(n) = …`", line));
  }
  fail(Problem::BadInput, fmt::format("`{}` is defined twice", text_of(again.span)), again.span,
       fmt::format("it is first defined on line {}; to state that two forms agree, write a `claim`", line));
}

void check_distinct_parameters(const Head& head) {
  NameSet seen;
  for (const Pattern& pattern : head.patterns) {
    if (pattern.name.empty() || seen.insert(pattern.name).second) continue;
    fail(Problem::BadInput, fmt::format("two parameters are called `{}`", pattern.name), pattern.span,
         "name them apart, and test whether they are equal with `if`");
  }
}

/// `a(n + 1) = 2 a(n)` is `a(n) = 2 a(n - 1)`.
Expr unshift(const Expr& expr, const Pattern& pattern) {
  if (const auto offset = offset_from(pattern.name, *expr)) {
    return make_offset(make_variable(pattern.name, expr->span), *offset - pattern.offset);
  }
  const bool hides = is_binder(*expr) && expr->text == pattern.name;
  return map_operands(expr, [&](const Expr& operand) {
    return hides && &operand == &expr->operands.back() ? operand : unshift(operand, pattern);
  });
}

Equation without_shifts(Equation equation) {
  for (const Pattern& pattern : equation.head.patterns) {
    if (pattern.name.empty() || pattern.offset == 0) continue;
    equation.body = unshift(equation.body, pattern);
    for (Expr& clause : equation.domain) clause = unshift(clause, pattern);
  }
  return equation;
}

Definition general_rule(const std::string& name, const Equation& written) {
  const Equation equation = without_shifts(written);
  Definition definition{name, {}, equation.body, equation.domain, {}, equation.head.span, equation.head.name.empty()};
  for (const Pattern& pattern : equation.head.patterns) definition.parameters.push_back(pattern.name);
  if (definition.bare) definition.parameters = free_variables(make_call(name, expressions_of(definition)));
  return definition;
}

/// The one that is no base case, or what the rules for residue classes come to.
std::optional<Equation> general_equation_among(std::vector<const Equation*> equations) {
  std::erase_if(equations, [](const Equation* equation) { return is_base_case(*equation); });
  if (std::ranges::any_of(equations, [](const Equation* rule) { return is_for_a_residue_class(rule->head); }))
    return joined_over_classes(equations);
  if (equations.size() > 1) fail_twice(equations[1]->head, equations[0]->head.span);
  return equations.empty() ? std::nullopt : std::optional(*equations.front());
}

BaseCase base_case(const Definition& definition, const Equation& written) {
  const Equation equation = without_shifts(written);
  const Head& head = equation.head;
  if (head.patterns.size() != definition.parameters.size()) {
    fail(Problem::BadInput,
         fmt::format("`{}` takes {} in its general rule", head.name, counted(definition.parameters.size(), "argument")),
         head.span);
  }
  if (is_for_a_residue_class(head)) {
    fail(Problem::BadInput, "a base case cannot be for a residue class", head.span,
         "write it for every value of that argument, and choose with `if`");
  }
  if (!equation.domain.empty()) fail(Problem::BadInput, "a base case takes no domain", equation.domain.front()->span);
  BaseCase base{{}, nullptr, head.span};
  Substitution renaming;
  for (std::size_t i = 0; i < head.patterns.size(); ++i) {
    const Pattern& pattern = head.patterns[i];
    base.arguments.push_back(pattern.name.empty() ? std::optional(pattern.offset) : std::nullopt);
    if (!pattern.name.empty() && pattern.name != definition.parameters[i]) {
      renaming[pattern.name] = make_variable(definition.parameters[i], pattern.span);
    }
  }
  base.body = substitute(equation.body, renaming);
  return base;
}

/// The base cases of `old`, for a new recursive rule that brings none of its own.
std::vector<BaseCase> inherited_base_cases(const Definition& old, const Definition& rule) {
  const bool recurs = find_node(rule.body, [&](const Node& node) {
                        return node.kind == Kind::Call && node.text == rule.name;
                      }) != nullptr;
  if (!recurs || old.parameters.size() != rule.parameters.size()) return {};
  Substitution renaming;
  for (std::size_t i = 0; i < old.parameters.size(); ++i)
    renaming[old.parameters[i]] = make_variable(rule.parameters[i]);
  std::vector<BaseCase> cases = old.base_cases;
  for (BaseCase& base : cases) base.body = substitute(base.body, renaming);
  return cases;
}

void add_base_cases(Definition& definition, const std::vector<const Equation*>& equations) {
  std::map<std::vector<std::optional<std::int64_t>>, Span> given;
  std::vector<BaseCase> cases;
  for (const Equation* equation : equations) {
    if (!is_base_case(*equation)) continue;
    cases.push_back(base_case(definition, *equation));
    const auto [earlier, is_new] = given.emplace(cases.back().arguments, equation->head.span);
    if (!is_new) fail_twice(equation->head, earlier->second);
  }
  std::erase_if(definition.base_cases, [&](const BaseCase& old) { return given.contains(old.arguments); });
  definition.base_cases.insert(definition.base_cases.end(), cases.begin(), cases.end());
}

}  // namespace

void Assembler::add_source(const std::vector<Equation>& equations) {
  std::vector<std::string> order;
  std::map<std::string, std::vector<const Equation*>> by_name;
  for (const Equation& equation : equations) {
    check_distinct_parameters(equation.head);
    const std::string& name = equation.head.name.empty() ? bare_name_ : equation.head.name;
    if (!by_name.contains(name)) order.push_back(name);
    by_name[name].push_back(&equation);
  }
  for (const std::string& name : order) add_definition(name, by_name[name]);
}

void Assembler::add_definition(const std::string& name, const std::vector<const Equation*>& equations) {
  const std::optional<Equation> general = general_equation_among(equations);
  const Definition* old = find_definition(program_, name);
  if (!general && old == nullptr) {
    fail(Problem::BadInput, fmt::format("`{}` has a base case but no general rule", name), equations.front()->head.span,
         fmt::format("add one, such as `{0}(n) = {0}(n - 1) + n`", name));
  }
  Definition definition = general ? general_rule(name, *general) : *old;
  if (old != nullptr && general) {
    if (std::ranges::none_of(equations, [](const Equation* given) { return is_base_case(*given); }))
      definition.base_cases = inherited_base_cases(*old, definition);
    for_each_node(old->body, [&](const Expr& node) {
      if (node->kind == Kind::Call && node->text != name) former_helpers_.insert(node->text);
    });
  }
  add_base_cases(definition, equations);
  const auto [position, is_new] = program_.positions.emplace(name, program_.definitions.size());
  if (is_new) program_.definitions.emplace_back();
  program_.definitions[position->second] = std::move(definition);
}

}  // namespace sigfold
