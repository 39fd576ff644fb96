// The induction that shows a recursion endless, and the distances by which any other is judged.

#include "eval/engine/runaway.hpp"

#include <algorithm>

#include "ast/traverse.hpp"
#include "eval/engine/reference.hpp"
#include "eval/rewrite/derive.hpp"

namespace sigfold {
namespace {

Expr distance_between(const Expr& a, const Expr& b) {
  return make_apply(Op::Floor, {make_apply(Op::Abs, {make_binary(Op::Subtract, a, b)})});
}

/// Whether it follows from the parameters, with no recursion of its own.
bool is_measurable(const Expr& distance, const Definition& definition, const Program& program) {
  const auto is_parameter = [&](const std::string& name) {
    return std::ranges::count(definition.parameters, name) > 0;
  };
  return std::ranges::all_of(free_variables(distance), is_parameter) &&
         std::ranges::none_of(reachable_from(program, {distance}), &Definition::recursive);
}

/// How far each x in `x mod m` or `m | x` is below the next multiple of m, in units that make a small m say nothing.
void add_distances_to_wraps(const Expr& within, std::vector<Expr>& distances) {
  constexpr std::int64_t kUnit = 64;
  for_each_node(within, [&](const Expr& node) {
    if (node->kind != Kind::Chain || (node->links.back() != Op::Mod && node->links != std::vector{Op::Divides})) return;
    const Expr left = chain_prefix(node, node->links.size());
    const Expr& right = node->operands.back();
    const bool is_mod = node->links.back() == Op::Mod;
    const Expr rest = make_binary(Op::Mod, make_apply(Op::Negate, {is_mod ? left : right}), is_mod ? right : left);
    distances.push_back(distance_between(make_binary(Op::Divide, rest, make_integer(kUnit)), make_integer(0)));
  });
}

std::vector<Expr> distances_to_an_end(const Definition& definition, const Program& program) {
  std::vector<Expr> distances;
  for (std::size_t i = 0; i < definition.parameters.size(); ++i) {
    // Whatever heads for zero or for a base case comes nearer to one of the outermost two.
    std::int64_t lowest = 0;
    std::int64_t highest = 0;
    for (const BaseCase& base : definition.base_cases) {
      lowest = std::min(lowest, base.arguments[i].value_or(0));
      highest = std::max(highest, base.arguments[i].value_or(0));
    }
    for (const std::int64_t end : {lowest, highest})
      distances.push_back(distance_between(make_variable(definition.parameters[i]), make_integer(end)));
  }
  for_each_node(definition.body, [&](const Expr& node) {
    if (is_condition(*node) || node->kind == Kind::Call) add_distances_to_wraps(node, distances);
    for (std::size_t i = 0; is_chain(*node, Level::Comparison) && i < node->links.size(); ++i) {
      distances.push_back(distance_between(node->operands[i], node->operands[i + 1]));
    }
  });
  std::erase_if(distances, [&](const Expr& distance) { return !is_measurable(distance, definition, program); });
  return distances;
}

std::optional<Rational> measured(const Expr& distance, const Definition& definition, std::span<const Value> arguments,
                                 const Program& program) {
  Context context({.max_precision = 1 << 10, .max_steps = 1'000'000});
  try {
    const Value value = Reference(program, context).evaluate(distance, definition.parameters, arguments);
    return value.is_rational() ? std::optional(value.rational()) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  } catch (const MorePrecision&) {
    return std::nullopt;
  }
}

bool has_base_case_among(const Definition& definition, const std::function<bool(const Rational&)>& is_member) {
  return std::ranges::any_of(definition.base_cases, [&](const BaseCase& base) {
    return !base.arguments.front() || is_member(*base.arguments.front());
  });
}

/// The set is the integers n >= from, and for each of them `next` must be a greater integer.
bool stays_above_base_cases(const Definition& definition, const Rational& from, const Expr& next,
                            const Program& program) {
  // A domain may end the rise, with an error that says more.
  if (!bounds_of(definition.domain, definition.parameters.front()).upper.empty()) return false;
  if (!from.is_integer() || has_base_case_among(definition, [&](const Rational& n) { return n >= from; })) return false;
  const Expr n = make_variable(definition.parameters.front());
  const Domain from_on = {make_binary(Op::GreaterEqual, n, to_expr(from))};
  const Expr is_greater_integer = make_chain({n, next, make_apply(Op::Floor, {next})}, {Op::Less, Op::Equal});
  return derive_condition(program, definition.parameters, from_on, is_greater_integer).has_value();
}

/// The set is the residue class of `from` modulo c, where `next` must be n - c with c > 0.
bool stays_between_base_cases(const Definition& definition, const Rational& from, const Expr& next) {
  // A domain may end the descent.
  if (!definition.domain.empty()) return false;
  const std::int64_t c = -offset_from(definition.parameters.front(), *next).value_or(0);
  return c > 0 && !has_base_case_among(definition, [&](const Rational& n) { return ((from - n) / c).is_integer(); });
}

}  // namespace

std::int64_t bits_of(std::span<const Value> arguments) {
  std::int64_t bits = 0;
  for (const Value& argument : arguments)
    bits = std::max(bits, argument.is_rational() ? argument.rational().bits() : 0);
  return bits;
}

// By induction. Some set of numbers holds `from` and no base case, and at each of them the rule is sure to call itself
// at another, further along.
bool recurs_for_ever(const Definition& definition, const Rational& from, Course course, const Program& program) {
  return always_meets(*definition.body, [&](const Node& node) {
    if (node.kind != Kind::Call || node.text != definition.name) return false;
    const Expr& next = node.operands.front();
    return course == Course::Up ? stays_above_base_cases(definition, from, next, program)
                                : stays_between_base_cases(definition, from, next);
  });
}

Heading heading_after(const Heading& before, const CallsUnderWay& calls, std::int64_t stretches_left,
                      const Program& program) {
  constexpr std::int64_t kBitsThatCountExtra = 1 << 14;
  Heading heading = before;
  bool is_nearer = false;
  bool is_further_out = false;
  std::int64_t bits = 0;
  for (const auto& [definition, arguments] : calls) {
    bits = std::max(bits, bits_of(arguments));
    for (const Value& argument : arguments) {
      is_further_out |= !argument.is_word() || argument.word() > before.highest || argument.word() < before.lowest;
      if (!argument.is_word()) continue;
      heading.highest = std::max(heading.highest, argument.word());
      heading.lowest = std::min(heading.lowest, argument.word());
    }
    const std::vector<Expr> trees = distances_to_an_end(*definition, program);
    std::vector<std::optional<Rational>>& distances = heading.distances[definition];
    distances.resize(trees.size());
    for (std::size_t i = 0; i < trees.size(); ++i) {
      const std::optional<Rational> now = measured(trees[i], *definition, arguments, program);
      is_nearer |= now && distances[i] && (*distances[i] - *now) * stretches_left > *now;
      distances[i] = now;
    }
  }
  if (is_further_out && !is_nearer) heading.aimless += 1 + bits / (kBitsThatCountExtra + heading.first_bits);
  return heading;
}

}  // namespace sigfold
