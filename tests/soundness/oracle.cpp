// Asks the reference interpreter under small limits, and finds the edges worth asking at.

#include "tests/soundness/oracle.hpp"

#include <algorithm>

#include "ast/traverse.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/format.hpp"
#include "tests/support/dice.hpp"

namespace sigfold::soundness {
namespace {

bool is_plain_constant(const Expr& expr) {
  return !find_node(expr, [](const Node& node) { return node.kind == Kind::Variable || node.kind == Kind::Call; });
}

void collect_constants(const Expr& expr, std::vector<Rational>& constants) {
  constexpr std::int64_t kLongestEdge = 70;
  if (!is_plain_constant(expr)) {
    for (const Expr& operand : expr->operands) collect_constants(operand, constants);
    return;
  }
  const Answer answer = reference_answer({}, expr, {}, {});
  if (answer.value && answer.value->is_rational() && answer.value->rational().bits() <= kLongestEdge)
    constants.push_back(floor(answer.value->rational()));
}

}  // namespace

Answer answer_of(const std::function<Value()>& compute) {
  try {
    Value value = compute();
    if (!value.is_interval()) return {std::move(value)};
  } catch (const Error& error) {
    if (error.diagnostic.problem == Problem::Undefined) return {std::nullopt, error.diagnostic};
  } catch (const MorePrecision&) {
    return {};
  }
  return {};
}

std::string text_of(const Answer& answer) {
  if (answer.value) return describe(*answer.value, Context(kOracleLimits));
  return answer.undefined ? "undefined (" + answer.undefined->message + ")" : "out of reach";
}

Answer reference_answer(const Program& program, const Definition& definition, const Point& point) {
  Context context(kOracleLimits);
  return answer_of([&] { return Reference(program, context).call(definition, point); });
}

Answer reference_answer(const Program& program, const Expr& expr, const std::vector<std::string>& names,
                        const Point& point) {
  Context context(kOracleLimits);
  return answer_of([&] { return Reference(program, context).evaluate(expr, names, point); });
}

bool fails(const Value& a, Op relation, const Value& b) {
  // Equal irrationals are the usual case, and proving them equal is slow. Balls alone show any real difference.
  Context context({.max_precision = Context::kInitialPrecision, .max_steps = 1000});
  if (a.is_rational() && b.is_rational()) context.limits = {};
  return answer_of([&] { return holds(relation, a, b, context) ? 1 : 0; }).is(0);
}

bool differ(const Answer& a, const Answer& b) {
  if (!a.is_binding() || !b.is_binding()) return false;
  return a.value && b.value ? fails(*a.value, Op::Equal, *b.value) : a.value || b.value;
}

bool is_inside(const Program& program, const Domain& domain, const std::vector<std::string>& names,
               const Point& point) {
  return std::ranges::all_of(domain,
                             [&](const Expr& clause) { return reference_answer(program, clause, names, point).is(1); });
}

std::vector<Rational> edges_of(const Program& program) {
  std::vector<Rational> constants;
  for (const Definition& definition : program.definitions) {
    for (const Expr& expr : expressions_of(definition)) collect_constants(expr, constants);
  }
  for (const Claim& claim : program.claims) {
    collect_constants(claim.condition, constants);
    for (const Expr& clause : claim.domain) collect_constants(clause, constants);
  }
  std::vector<Rational> edges{0, 1, -1, 2, -2, 3, 4, -3, 5, 6, 9, -7, 12};
  for (const Rational& constant : constants) {
    for (const Rational& edge : {constant, constant + 1, constant - 1, -constant}) {
      if (std::ranges::count(edges, edge) == 0) edges.push_back(edge);
    }
  }
  return edges;
}

std::vector<Point> points_from(const std::vector<Rational>& edges, std::size_t arity, std::size_t count) {
  constexpr std::size_t kOnTheDiagonal = 3;
  if (arity == 0) return {Point{}};
  Dice dice(arity);
  std::vector<Point> points(arity == 1 ? std::min(count, edges.size()) : count);
  for (std::size_t i = 0; i < points.size(); ++i) {
    while (points[i].size() < arity)
      points[i].emplace_back(arity == 1 || i < kOnTheDiagonal ? edges[i] : dice.pick(edges));
  }
  return points;
}

std::string text_of(const std::vector<std::string>& names, const Point& point) {
  std::vector<Binding> bindings;
  for (std::size_t i = 0; i < point.size(); ++i) bindings.push_back({names[i], text_of(Answer{point[i]})});
  return to_string(bindings);
}

}  // namespace sigfold::soundness
