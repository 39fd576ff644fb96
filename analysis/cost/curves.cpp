// Samples each curve under a small budget of its own.

#include "analysis/cost/curves.hpp"

#include "analysis/compare/sample.hpp"
#include "analysis/cost/cost.hpp"
#include "ast/traverse.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

constexpr std::uint64_t kStepsForACurve = 20'000'000;

Curve curve_of(const Program& program, const std::string& variable, const Expr& expr, std::int64_t first,
               std::int64_t count, const Context& context) {
  const Sample sample = sample_of(program, function_of({variable}, expr), first, static_cast<std::size_t>(count),
                                  kStepsForACurve, context);
  Curve curve;
  for (const std::optional<Value>& value : sample.values) {
    if (!value || !value->is_rational()) break;
    curve.emplace_back(first + std::ssize(curve), value->rational());
  }
  return curve;
}

std::optional<Rational> all_operations(const EngineCost& cost) {
  Rational total;
  for (const auto& entry : cost.operators) {
    if (!entry.second.value) return std::nullopt;
    total = total + *entry.second.value;
  }
  return total;
}

}  // namespace

Curve schedule_curve(const Program& program, const Anatomy& anatomy, std::int64_t first, std::int64_t count,
                     const Context& context) {
  return curve_of(program, anatomy.parameters[0], make_apply(Op::Floor, {anatomy.schedule}), first, count, context);
}

Curve least_schedule(std::int64_t first, std::int64_t last, Context& context) {
  Curve curve;
  for (std::int64_t x = first; x <= last; ++x) curve.emplace_back(x, nth_prime(x + 1, context) - 1);
  return curve;
}

Curve work_curve(const Program& program, Engine engine, std::int64_t first, std::int64_t count, const Context& outer) {
  constexpr std::int64_t kMostBits = 1 << 20;
  constexpr std::uint64_t kStepsForAPoint = kStepsForACurve / 10;
  constexpr std::int64_t kDistancePerWiderGap = 6;
  Context context(outer.limits, outer.control());
  context.limits.max_steps = std::min(outer.limits.max_steps, kStepsForAPoint);
  context.limits.max_bits = std::min(outer.limits.max_bits, kMostBits);
  Curve curve;
  try {
    Evaluator evaluator(program, entry_of(program), {engine}, context, false);
    // The gaps widen, for a count is dear and the curve is smooth.
    for (std::int64_t x = first; x < first + count; x += 1 + (x - first) / kDistancePerWiderGap) {
      const std::vector<Value> point{x};
      std::optional<Rational> work;
      if (engine == Engine::Fast) {
        context.small_primes = {};
        evaluator.value(point);
        work = static_cast<std::int64_t>(context.steps());
      } else {
        work = all_operations(cost_of(program, engine, point, context));
      }
      if (!work) break;
      curve.emplace_back(x, *work);
    }
  } catch (const Error& error) {
    if (error.diagnostic.problem == Problem::Stopped) throw;
  }
  return curve;
}

std::optional<Summand> summand_of(const Program& program, const Anatomy& anatomy, std::int64_t first,
                                  Context& context) {
  constexpr std::int64_t kArguments = 4;
  constexpr std::int64_t kMostTerms = 48;
  constexpr std::int64_t kFarthestIndex = 1'000'000;
  const Node& sum = *anatomy.outer_sum;
  const std::string& variable = anatomy.parameters[0];
  const Curve lows = curve_of(program, variable, make_apply(Op::Ceil, {sum.operands[0]}), first, kArguments, context);
  const Curve highs = schedule_curve(program, anatomy, first, std::ssize(lows), context);
  if (highs.empty()) return std::nullopt;
  std::size_t chosen = highs.size() - 1;
  while (chosen > 0 && highs[chosen].second - lows[chosen].second >= kMostTerms) --chosen;
  const Rational length = highs[chosen].second - lows[chosen].second + 1;
  if (length < 1 || abs(lows[chosen].second) > kFarthestIndex) return std::nullopt;

  Summand summand{highs[chosen].first};
  const Expr term = sum.text == variable ? sum.operands[2]
                                         : substitute(sum.operands[2], {{variable, make_integer(summand.argument)}});
  summand.terms = curve_of(program, sum.text, term, lows[chosen].second.word(),
                           std::min(length, Rational(kMostTerms)).word(), context);
  if (summand.terms.empty()) return std::nullopt;
  summand.is_whole = length == std::ssize(summand.terms);
  for (auto at = summand.terms.rbegin(); summand.is_whole && at != summand.terms.rend() && at->second.is_zero(); ++at)
    summand.flip = at->first;
  return summand;
}

}  // namespace sigfold
