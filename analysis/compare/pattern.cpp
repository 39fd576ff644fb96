// Looks for a constant gap, a shift, a factor or bad first terms, and bisects for the limit that a sum needs.
#include "analysis/compare/pattern.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

constexpr std::size_t kFewestForAPattern = 4;

/// The one value that `relate` gives wherever both samples are rational.
template <class Relate>
std::optional<Rational> constant_relation(const Sample& first, const Sample& second, Relate relate) {
  std::optional<Rational> common;
  std::size_t count = 0;
  for (Rational x = first.first; x <= first.last(); x = x + 1) {
    const Value* a = first.at(x);
    const Value* b = second.at(x);
    if (a == nullptr || b == nullptr || (a->is(0) && b->is(0) && !relate(0, 0))) continue;
    const std::optional<Rational> here =
        a->is_rational() && b->is_rational() ? relate(a->rational(), b->rational()) : std::nullopt;
    if (!here || (common && *common != *here)) return std::nullopt;
    common = here;
    ++count;
  }
  return count >= kFewestForAPattern ? common : std::nullopt;
}

}  // namespace

Discrepancy pattern_between(const Sample& first, const Sample& second, const std::string& variable,
                            std::string_view left, std::string_view right, Context& context) {
  const Overlap plain = overlap_of(first, second, 0, context);
  if (plain.compared < kFewestForAPattern) return {};
  const std::string range = fmt::format("{} = {}..{}", variable, plain.from.to_string(), plain.to.to_string());
  std::vector<Rational> wrong;
  for (Rational x = first.first; x <= plain.to; x = x + 1) {
    const bool is_lost = x >= second.first && (first.at(x) == nullptr || second.at(x) == nullptr);
    if (is_lost || std::binary_search(plain.differences.begin(), plain.differences.end(), x)) wrong.push_back(x);
  }
  if (wrong.empty()) return {};
  const auto gap =
      constant_relation(first, second, [](const Rational& a, const Rational& b) { return std::optional(a - b); });
  if (gap && !gap->is_zero()) {
    return {Discrepancy::Kind::Constant,
            fmt::format("off by a constant: {} is {} {} {} throughout {}", left, abs(*gap).to_string(),
                        *gap > 0 ? "above" : "below", right, range)};
  }
  if (const Overlap moved = best_overlap(first, second, context);
      moved.agrees() && moved.shift != 0 && moved.compared >= kFewestForAPattern) {
    return {Discrepancy::Kind::Shift,
            fmt::format("shifted by an index: {} at {} is {} at {} {} {}, throughout {} = {}..{}", left, variable,
                        right, variable, moved.shift > 0 ? '+' : '-', std::abs(moved.shift), variable,
                        moved.from.to_string(), moved.to.to_string())};
  }
  const auto ratio = constant_relation(first, second, [](const Rational& a, const Rational& b) {
    return b.is_zero() ? std::nullopt : std::optional(a / b);
  });
  if (ratio && *ratio != 1 && !ratio->is_zero())
    return {Discrepancy::Kind::Factor,
            fmt::format("off by a factor: {} is {} times {} throughout {}", left, ratio->to_string(), right, range)};
  constexpr std::int64_t kFewIndices = 6;
  const Rational head = wrong.back() - first.first + 1;
  if (head > kFewIndices || plain.to - wrong.back() < std::max(2 * head, Rational(kFewestForAPattern))) return {};
  std::vector<std::string> places;
  for (const Rational& x : wrong) places.push_back(x.to_string());
  return {Discrepancy::Kind::FirstIndices,
          fmt::format("wrong only at the first indices, {} = {}: it holds for {} = {}..{}", variable,
                      join(places, ", "), variable, (wrong.back() + 1).to_string(), plain.to.to_string())};
}

std::string short_schedule_in(const Program& program, const Definition& function, std::span<const Value> point,
                              const Value& expected, const Context& outer) {
  constexpr std::uint64_t kStepsForOneTry = 200'000'000;
  Context context(outer.limits, outer.control());
  context.limits.max_steps = std::min(outer.limits.max_steps, kStepsForOneTry);
  try {
    const Expr body = inline_calls(program, function.body, outer.limits);
    const Expr sum = outermost_sum(body);
    if (!sum) return {};
    const auto open_ended = [&](const Expr& expr, const auto& self) -> Expr {
      if (expr == sum) return with_operands(sum, {sum->operands[0], make_variable("#limit"), sum->operands[2]});
      return map_operands(expr, [&](const Expr& operand) { return self(operand, self); });
    };
    const Definition schedule = function_of(function.parameters, sum->operands[1]);
    Definition longer = function_of(function.parameters, open_ended(body, open_ended));
    longer.parameters.emplace_back("#limit");
    const Rational stated = floor(Evaluator(program, schedule, {}, context).value(point), context);
    Evaluator evaluator(program, longer, {}, context);
    const auto suffices = [&](const Rational& limit) {
      std::vector<Value> at(point.begin(), point.end());
      at.emplace_back(limit);
      return holds(Op::Equal, evaluator.value(at), expected, context);
    };
    // The value must stay right as the sum goes on, or else the limit is wrong rather than short.
    Rational enough = 4 * abs(stated) + 32;
    if (!suffices(enough) || !suffices(enough + 1) || !suffices(2 * enough)) return {};
    for (Rational short_one = stated; enough - short_one > 1;) {
      const Rational middle = floor_quotient(short_one + enough, 2);
      (suffices(middle) ? enough : short_one) = middle;
    }
    return fmt::format("cut short by its schedule: the outer sum stops at {}, and would have to reach {}",
                       stated.to_string(), enough.to_string());
  } catch (const Error& error) {
    if (error.diagnostic.problem == Problem::Stopped) throw;
    return {};
  }
}

}  // namespace sigfold
