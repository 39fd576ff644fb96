// Each walk here knows that a binder's index is in scope in its last operand only.

#include "ast/traverse.hpp"

#include <algorithm>

namespace sigfold {
namespace {

void collect_free(const Expr& expr, std::multiset<std::string_view>& hidden, std::vector<Expr>& found) {
  if (expr->kind == Kind::Variable && !hidden.contains(expr->text)) {
    hidden.insert(expr->text);
    found.push_back(expr);
  }
  for (const Expr& operand : expr->operands) {
    const bool is_body = is_binder(*expr) && &operand == &expr->operands.back();
    if (is_body) hidden.insert(expr->text);
    collect_free(operand, hidden, found);
    if (is_body) hidden.erase(hidden.find(expr->text));
  }
}

/// Whether an index of that name would hide something that the expression refers to.
bool mentions(const Expr& expr, const std::string& name) {
  return find_node(expr,
                   [&](const Node& node) {
                     if (node.kind == Kind::Apply || is_binder(node)) return builtin(node.op).symbol == name;
                     return is_call(node) && node.text == name;
                   }) ||
         is_free_in(name, expr);
}

Expr substitute_under_binder(const Expr& binder, const Substitution& replacements) {
  const Expr& body = binder->operands.back();
  Substitution inner;
  for (const auto& [name, value] : replacements) {
    if (name != binder->text && is_free_in(name, body)) inner.emplace(name, value);
  }
  const std::string index = fresh_name(binder->text, [&](const std::string& name) {
    return (name != binder->text && mentions(body, name)) ||
           std::any_of(inner.begin(), inner.end(), [&](const auto& entry) { return mentions(entry.second, name); });
  });
  if (index != binder->text) inner.emplace(binder->text, make_variable(index, binder->span));

  std::vector<Expr> operands;
  for (std::size_t i = 0; i + 1 < binder->operands.size(); ++i) {
    operands.push_back(substitute(binder->operands[i], replacements));
  }
  operands.push_back(substitute(body, inner));
  return rebind(*binder, index, std::move(operands));
}

}  // namespace

void for_each_node(const Expr& expr, const std::function<void(const Expr&)>& visit) {
  visit(expr);
  for (const Expr& operand : expr->operands) for_each_node(operand, visit);
}

Expr find_node(const Expr& expr, const std::function<bool(const Node&)>& test) {
  if (test(*expr)) return expr;
  for (const Expr& operand : expr->operands) {
    if (Expr found = find_node(operand, test)) return found;
  }
  return nullptr;
}

bool always_meets(const Node& node, const std::function<bool(const Node&)>& test) {
  if (test(node)) return true;
  const auto meets = [&](const Expr& operand) { return always_meets(*operand, test); };
  if (is_apply(node, Op::If)) return meets(node.operands[0]) || (meets(node.operands[1]) && meets(node.operands[2]));
  if (is_binder(node)) return std::any_of(node.operands.begin(), node.operands.end() - 1, meets);
  if (is_condition(node))
    return meets(node.operands.front()) || (level_of(node) == Level::Comparison && meets(node.operands[1]));
  return std::any_of(node.operands.begin(), node.operands.end(), meets);
}

Expr map_operands(const Expr& expr, const std::function<Expr(const Expr&)>& change) {
  std::vector<Expr> operands;
  operands.reserve(expr->operands.size());
  for (const Expr& operand : expr->operands) operands.push_back(change(operand));
  return with_operands(expr, std::move(operands));
}

std::vector<Expr> free_occurrences(const Expr& expr) {
  std::multiset<std::string_view> hidden;
  std::vector<Expr> found;
  collect_free(expr, hidden, found);
  return found;
}

std::vector<std::string> free_variables(const Expr& expr) {
  std::vector<std::string> names;
  for (const Expr& variable : free_occurrences(expr)) names.push_back(variable->text);
  return names;
}

bool is_free_in(std::string_view name, const Expr& expr) {
  if (expr->kind == Kind::Variable) return expr->text == name;
  const bool hides = is_binder(*expr) && expr->text == name;
  return std::any_of(expr->operands.begin(), expr->operands.end() - (hides ? 1 : 0),
                     [&](const Expr& operand) { return is_free_in(name, operand); });
}

Expr substitute(const Expr& expr, const Substitution& replacements) {
  if (replacements.empty()) return expr;
  if (expr->kind == Kind::Variable) {
    const auto found = replacements.find(expr->text);
    return found == replacements.end() ? expr : found->second;
  }
  if (is_binder(*expr)) return substitute_under_binder(expr, replacements);
  return map_operands(expr, [&](const Expr& operand) { return substitute(operand, replacements); });
}

Expr rebind(const Node& like, std::string index, std::vector<Expr> operands) {
  return make_binder(like.kind, like.op, std::move(index), std::move(operands), like.span);
}

std::string fresh_name(const std::string& base, const std::function<bool(const std::string&)>& is_taken) {
  std::string name = base;
  for (int suffix = 2; is_taken(name); ++suffix) name = base + std::to_string(suffix);
  return name;
}

std::optional<std::int64_t> offset_from(std::string_view variable, const Node& node) {
  if (node.kind == Kind::Variable) return node.text == variable ? std::optional<std::int64_t>(0) : std::nullopt;
  if (!is_chain(node, Level::Sum)) return std::nullopt;
  constexpr std::int64_t kLargestOffset = 1'000'000'000;
  std::int64_t total = 0;
  int occurrences = 0;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    const bool subtracted = i > 0 && node.links[i - 1] == Op::Subtract;
    std::optional<std::int64_t> part = integer_literal(*node.operands[i]);
    if (!part && !subtracted) {
      part = offset_from(variable, *node.operands[i]);
      ++occurrences;
    }
    if (!part || std::abs(*part) > kLargestOffset) return std::nullopt;
    total += subtracted ? -*part : *part;
  }
  return occurrences == 1 ? std::optional(total) : std::nullopt;
}

Expr make_offset(const Expr& variable, std::int64_t offset) {
  if (offset == 0) return variable;
  return make_binary(offset > 0 ? Op::Add : Op::Subtract, variable, make_integer(std::abs(offset), variable->span),
                     variable->span);
}

}  // namespace sigfold
