#include "eval/runaway.hpp"

#include <algorithm>

#include "ast/traverse.hpp"
#include "eval/reference.hpp"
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
    for (std::size_t i = 0; is_chain(*node, Level::Comparison) && i < node->links.size(); ++i) {
      const Expr distance = distance_between(node->operands[i], node->operands[i + 1]);
      if (is_measurable(distance, definition, program)) distances.push_back(distance);
    }
  });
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

}  // namespace

std::int64_t bits_of(std::span<const Value> arguments) {
  std::int64_t bits = 0;
  for (const Value& argument : arguments)
    bits = std::max(bits, argument.is_rational() ? argument.rational().bits() : 0);
  return bits;
}

bool always_rises(const Definition& definition, std::int64_t first, const Program& program) {
  // A domain may end the rise, with an error that says more.
  if (!bounds_of(definition.domain, definition.parameters.front()).upper.empty()) return false;
  const Expr n = make_variable(definition.parameters.front());
  const Definition above{.parameters = definition.parameters,
                         .domain = {make_binary(Op::GreaterEqual, n, make_integer(first))}};
  return always_meets(*definition.body, [&](const Node& node) {
    if (node.kind != Kind::Call || node.text != definition.name) return false;
    const Expr& next = node.operands.front();
    return domain_implies(program, above, make_chain({n, next, make_apply(Op::Floor, {next})}, {Op::Less, Op::Equal}));
  });
}

Heading heading_after(const Heading& before, const CallsUnderWay& calls, const Program& program) {
  constexpr std::int64_t kBitsThatCountExtra = 1 << 14;
  Heading heading = before;
  bool is_nearer = false;
  std::int64_t bits = 0;
  for (const auto& [definition, arguments] : calls) {
    bits = std::max(bits, bits_of(arguments));
    const std::vector<Expr> trees = distances_to_an_end(*definition, program);
    std::vector<std::optional<Rational>>& distances = heading.distances[definition];
    distances.resize(trees.size());
    for (std::size_t i = 0; i < trees.size(); ++i) {
      const std::optional<Rational> now = measured(trees[i], *definition, arguments, program);
      is_nearer |= now && distances[i] && *now < *distances[i];
      distances[i] = now;
    }
  }
  if (!is_nearer) heading.aimless += 1 + bits / (kBitsThatCountExtra + heading.first_bits);
  return heading;
}

}  // namespace sigfold
