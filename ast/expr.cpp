// Seals nodes with their hash, height and size, and orders trees by their structure.

#include "ast/expr.hpp"

#include <algorithm>
#include <charconv>

namespace sigfold {
namespace {

std::size_t mix(std::size_t seed, std::size_t value) { return (seed ^ value) * 0x9E3779B97F4A7C15ULL + (seed >> 29U); }

Expr seal(Kind kind, Op op, std::string text, std::vector<Expr> operands, std::vector<Op> links, Span span,
          std::shared_ptr<const Definition> definition = nullptr) {
  Node node{kind, op, std::move(text), std::move(operands), std::move(links), std::move(span), std::move(definition)};
  node.hash =
      mix(mix(std::hash<std::string>{}(node.text), static_cast<std::size_t>(kind)), static_cast<std::size_t>(op));
  for (const Op link : node.links) node.hash = mix(node.hash, static_cast<std::size_t>(link));
  for (const Expr& operand : node.operands) {
    node.hash = mix(node.hash, operand->hash);
    node.height = std::max(node.height, operand->height + 1);
    node.size = std::min(node.size + operand->size, SIZE_MAX / 4);
  }
  constexpr std::size_t kWordDigits = 18;
  if (kind == Kind::Number && node.text.size() <= kWordDigits && node.text.find('.') == std::string::npos) {
    std::int64_t value = 0;
    std::from_chars(node.text.data(), node.text.data() + node.text.size(), value);
    node.word = value;
  }
  return std::make_shared<const Node>(std::move(node));
}

template <class T>
int three_way(const T& a, const T& b) {
  if (a == b) return 0;
  return a < b ? -1 : 1;
}

}  // namespace

Expr make_number(std::string digits, Span span) {
  return seal(Kind::Number, {}, std::move(digits), {}, {}, std::move(span));
}

Expr make_known_digits(std::string digits, Span span) {
  return seal(Kind::KnownDigits, {}, std::move(digits), {}, {}, std::move(span));
}

Expr make_variable(std::string name, Span span) {
  return seal(Kind::Variable, {}, std::move(name), {}, {}, std::move(span));
}

Expr make_call(std::string name, std::vector<Expr> arguments, Span span) {
  return seal(Kind::Call, {}, std::move(name), std::move(arguments), {}, std::move(span));
}

Expr make_prelude_call(std::string name, std::shared_ptr<const Definition> definition, std::vector<Expr> arguments,
                       Span span) {
  return seal(Kind::Prelude, {}, std::move(name), std::move(arguments), {}, std::move(span), std::move(definition));
}

Expr make_apply(Op op, std::vector<Expr> operands, Span span) {
  return seal(Kind::Apply, op, {}, std::move(operands), {}, std::move(span));
}

Expr make_binder(Kind over, Op binder, std::string index, std::vector<Expr> operands, Span span) {
  return seal(over, binder, std::move(index), std::move(operands), {}, std::move(span));
}

Expr make_range(Op binder, std::string index, Expr low, Expr high, Expr body, Span span) {
  return make_binder(Kind::Range, binder, std::move(index), {std::move(low), std::move(high), std::move(body)},
                     std::move(span));
}

Expr make_divisors(Op binder, std::string index, Expr number, Expr body, Span span) {
  return make_binder(Kind::Divisors, binder, std::move(index), {std::move(number), std::move(body)}, std::move(span));
}

Expr make_chain(std::vector<Expr> operands, std::vector<Op> links, Span span) {
  if (links.empty()) return operands.front();
  const Expr first = operands.front();
  const Level level = builtin(links.front()).level;
  if (level != Level::Comparison && is_chain(*first, level)) {
    operands.erase(operands.begin());
    operands.insert(operands.begin(), first->operands.begin(), first->operands.end());
    links.insert(links.begin(), first->links.begin(), first->links.end());
  }
  return seal(Kind::Chain, {}, {}, std::move(operands), std::move(links), std::move(span));
}

Expr make_chain_of(Op link, std::vector<Expr> operands, Span span) {
  std::vector<Op> links(operands.size() - 1, link);
  return make_chain(std::move(operands), std::move(links), std::move(span));
}

Expr make_binary(Op op, Expr left, Expr right, Span span) {
  if (op == Op::Power) return make_apply(op, {std::move(left), std::move(right)}, std::move(span));
  return make_chain({std::move(left), std::move(right)}, {op}, std::move(span));
}

Expr make_integer(std::int64_t value, Span span) {
  const std::string digits = std::to_string(value);
  if (value >= 0) return make_number(digits, std::move(span));
  return make_apply(Op::Negate, {make_number(digits.substr(1), span)}, span);
}

Expr with_operands(const Expr& expr, std::vector<Expr> operands) {
  if (operands == expr->operands) return expr;
  if (expr->kind == Kind::Chain) return make_chain(std::move(operands), expr->links, expr->span);
  return seal(expr->kind, expr->op, expr->text, std::move(operands), {}, expr->span, expr->definition);
}

Expr placed_at(const Expr& expr, const Span& span) {
  std::vector<Expr> operands;
  for (const Expr& operand : expr->operands) operands.push_back(placed_at(operand, span));
  return seal(expr->kind, expr->op, expr->text, std::move(operands), expr->links, span, expr->definition);
}

Expr chain_prefix(const Expr& chain, std::size_t count) {
  const auto length = static_cast<std::ptrdiff_t>(count);
  return make_chain({chain->operands.begin(), chain->operands.begin() + length},
                    {chain->links.begin(), chain->links.begin() + length - 1},
                    cover(chain->operands.front()->span, chain->operands[count - 1]->span));
}

int compare_trees(const Expr& a, const Expr& b) {
  if (a == b) return 0;
  if (const int order = three_way(a->kind, b->kind)) return order;
  if (const int order = three_way(a->op, b->op)) return order;
  if (const int order = three_way(a->text, b->text)) return order;
  if (const int order = three_way(a->links, b->links)) return order;
  if (const int order = three_way(a->operands.size(), b->operands.size())) return order;
  for (std::size_t i = 0; i < a->operands.size(); ++i) {
    if (const int order = compare_trees(a->operands[i], b->operands[i])) return order;
  }
  return 0;
}

Level level_of(const Node& node) {
  if (node.kind == Kind::Chain) return builtin(node.links.front()).level;
  return node.kind == Kind::Apply ? builtin(node.op).level : Level::Atom;
}

bool is_condition(const Node& node) { return level_of(node) <= Level::Comparison; }

std::optional<std::int64_t> integer_literal(const Node& node) {
  if (!is_apply(node, Op::Negate)) return node.word;
  const std::optional<std::int64_t> magnitude = node.operands.front()->word;
  return magnitude ? std::optional(-*magnitude) : std::nullopt;
}

}  // namespace sigfold
