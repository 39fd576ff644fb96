// Picks among several sums by depth and size, so that names and order do not matter.

#include "ast/schedule.hpp"

#include <algorithm>
#include <tuple>

namespace sigfold {

namespace {

/// A number that depends on neither the names nor the order of operands, to break ties fairly.
std::size_t shape_of(const Node& node) {
  std::size_t shape = node.kind == Kind::Number ? node.hash : static_cast<std::size_t>(node.op);
  for (const Op link : node.links) shape += static_cast<std::size_t>(link) * 1'000'003;
  for (const Expr& operand : node.operands) shape += shape_of(*operand) * 0x9E3779B97F4A7C15ULL;
  return shape ^ (shape >> 31U);
}

}  // namespace

std::size_t binder_depth(const Node& node) {
  std::size_t depth = 0;
  for (const Expr& operand : node.operands) {
    const bool is_body = is_binder(node) && &operand == &node.operands.back();
    depth = std::max(depth, binder_depth(*operand) + (is_body ? 1 : 0));
  }
  return depth;
}

Expr outermost_sum(const Expr& expr) {
  if (is_binder(*expr)) return expr->kind == Kind::Range && expr->op == Op::Sum ? expr : nullptr;
  const auto rank = [](const Expr& sum) { return std::tuple(binder_depth(*sum), sum->size, shape_of(*sum)); };
  Expr best;
  for (const Expr& operand : expr->operands) {
    const Expr sum = outermost_sum(operand);
    if (sum && (!best || rank(sum) > rank(best))) best = sum;
  }
  return best;
}

}  // namespace sigfold
