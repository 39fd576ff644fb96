// Decides which coordinate of the signature each node sets.

#include "analysis/form/signature.hpp"

#include <algorithm>

#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/engine/reference.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

bool varies(const Expr& expr) { return !free_occurrences(expr).empty(); }

bool is_integer_constant(const Expr& expr) {
  if (integer_literal(*expr)) return true;
  if (varies(expr) || find_node(expr, [](const Node& node) { return node.kind == Kind::Call; })) return false;
  constexpr Limits kModestConstant{.max_bits = 1 << 20, .max_steps = 1'000'000};
  Context context(kModestConstant);
  try {
    require_integer(evaluate_constant(expr, context), {}, context);
    return true;
  } catch (const Error& error) {
    // Too large to compute, as in x^(9^9^9): then it is an integer unless it is written with something that makes none.
    return error.diagnostic.problem == Problem::Limit && !find_node(expr, [](const Node& node) {
             return is_apply(node, Op::Negate) ||
                    (node.kind == Kind::Chain && (is_quotient(node) || node.links[0] == Op::Subtract)) ||
                    (node.kind == Kind::Apply && node.op != Op::Power && builtin(node.op).yields >= Yields::Fraction) ||
                    (node.operands.empty() && !node.word);
           });
  }
}

/// However the factors are ordered and bracketed.
bool divides_by_variable(const Node& node) {
  if (is_apply(node, Op::Negate)) return divides_by_variable(*node.operands[0]);
  if (!is_chain(node, Level::Product)) return false;
  for (std::size_t i = node.operands.size(); i-- > 0;) {
    const Op link = i == 0 ? Op::Multiply : node.links[i - 1];
    if (link == Op::Mod) return false;
    if (link == Op::Divide ? varies(node.operands[i]) : divides_by_variable(*node.operands[i])) return true;
  }
  return false;
}

Family family_of(const Node& node) {
  if (is_binder(node)) return record_of(node.op).family.stated;
  for (std::size_t i = 0; i < node.links.size(); ++i) {
    if (node.links[i] == Op::Mod && varies(node.operands[i + 1])) return Family::VarDiv;
    if (node.links[i] == Op::Divides && varies(node.operands[i])) return Family::VarDiv;
  }
  if (node.kind != Kind::Apply) return Family::None;
  if (node.op == Op::Power) return is_integer_constant(node.operands[1]) ? Family::None : Family::Pow;
  if (node.op == Op::Floor || node.op == Op::Ceil)
    return divides_by_variable(*node.operands[0]) ? Family::VarDiv : Family::None;
  return record_of(node.op).family.stated;
}

void add_to_palette(const Node& node, Palette& palette) {
  for (const Op link : node.links) ++palette[link];
  if (is_binder(node) || node.kind == Kind::Apply) ++palette[node.op];
}

void take_in(const Expr& expr, const Anatomy& anatomy, Signature& signature) {
  for (const Expr& operand : expr->operands) {
    if (expr != anatomy.outer_sum || &operand != &expr->operands[1]) take_in(operand, anatomy, signature);
  }
  add_to_palette(*expr, signature.palette);
  const bool has_modulus =
      (is_apply(*expr, Op::PowMod) || is_apply(*expr, Op::FactMod)) && varies(expr->operands.back());
  const bool also_divides = has_modulus || runs_over_divisors(expr->kind);
  for (const Family family : {family_of(*expr), also_divides ? Family::VarDiv : Family::None}) {
    const auto coordinate = static_cast<std::size_t>(family);
    if (coordinate < signature.witnesses.size() && !signature.witnesses.at(coordinate))
      signature.witnesses.at(coordinate) = expr;
  }
}

}  // namespace

Anatomy anatomy_of(const Program& program, const Limits& limits) {
  const Program inlined = inline_program(program, limits);
  Anatomy anatomy{{}, nullptr, nullptr, entry_of(inlined).parameters};
  std::for_each(inlined.definitions.rbegin(), inlined.definitions.rend(), [&](const Definition& definition) {
    anatomy.trees.push_back(definition.body);
    for (const BaseCase& base : definition.base_cases) anatomy.trees.push_back(base.body);
  });
  anatomy.outer_sum = outermost_sum(anatomy.trees.front());
  if (anatomy.outer_sum) anatomy.schedule = anatomy.outer_sum->operands[1];
  return anatomy;
}

Signature signature_of(const Anatomy& anatomy) {
  Signature signature;
  for (const Expr& tree : anatomy.trees) {
    take_in(tree, anatomy, signature);
    if (signature.prime_call) continue;
    signature.prime_call = find_node(tree, [](const Node& node) {
      return runs_over_primes(node.kind) || (node.kind == Kind::Apply && record_of(node.op).takes_primes_as_given);
    });
  }
  if (anatomy.schedule)
    for_each_node(anatomy.schedule, [&](const Expr& node) { add_to_palette(*node, signature.schedule_palette); });
  return signature;
}

std::vector<int> tuple_of(const Signature& signature) {
  std::vector<int> tuple;
  for (const Expr& witness : signature.witnesses) tuple.push_back(witness ? 1 : 0);
  return tuple;
}

Size size_of(const Anatomy& anatomy) {
  Size size;
  for (const Expr& tree : anatomy.trees) {
    size.depth = std::max(size.depth, tree->height);
    size.nesting = std::max(size.nesting, binder_depth(*tree));
    for_each_node(tree, [&](const Expr& node) {
      size.nodes += std::max<std::size_t>(node->links.size(), 1);
      add_to_palette(*node, size.by_operator);
    });
  }
  return size;
}

}  // namespace sigfold
