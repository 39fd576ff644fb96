// Samples the limits of the loops, and integrates over the samples.

#include "eval/engine/plan/estimate.hpp"

#include <algorithm>
#include <map>

#include "eval/engine/plan/machine.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

struct Work {
  double likely = 0;
  double least = 0;

  Work& operator+=(const Work& other) { return *this = {likely + other.likely, least + other.least}; }
};

/// Work that is done once for each value of a slot, however often it is visited.
using Ledger = std::map<Slot, Work>;

class Estimator {
 public:
  explicit Estimator(const Plan& plan)
      : context_(Limits{.max_bits = 1 << 16, .max_precision = 1 << 10}), machine_(plan, context_, 1) {}

  void bind(Slot slot, const Value& value) { machine_.bind(slot, value); }

  bool reaches_general_rule(const Routine& routine) {
    return routine.base_cases.empty() &&
           std::all_of(routine.domain.begin(), routine.domain.end(),
                       [&](const Step& clause) { return sample(clause).value_or(0).is(1); });
  }

  /// The work of one visit, beyond the step's weight.
  Work visit(const Step& step, Ledger& ledger, std::size_t depth) {
    if (!step.has_loop) return {};
    const std::vector<Step>& operands = step.operands;
    if (step.code == Code::Cached) {
      const Work work = visit(operands[0], ledger, depth);
      ledger[step.key] += work;
      return {};
    }
    Work work;
    for (std::size_t i = 0; i < sure_operands(step); ++i) work += visit(operands[i], ledger, depth);
    if (const Step* rest = enter(step)) work += visit(*rest, ledger, depth);
    if (!is_range(step) || step.settles_at) return work;
    const Work terms = visit_terms(step, ledger, depth);
    (step.code == Code::CarriedRange ? ledger[step.key] : work) += terms;
    return work;
  }

 private:
  std::optional<Value> sample(const Step& step) {
    constexpr std::uint64_t kStepsForOneSample = 20'000;
    constexpr int kMostFailures = 16;
    if (failures_ > kMostFailures) return std::nullopt;
    context_.set_steps(0);
    context_.limits.max_steps = kStepsForOneSample;
    try {
      Value value = machine_.value(step);
      return value.is_rational() ? value : floor(value, context_);
    } catch (const Error&) {
      ++failures_;
    } catch (const MorePrecision&) {
      ++failures_;
    }
    return std::nullopt;
  }

  /// The branch that is taken or the body that is called, made ready to be visited.
  const Step* enter(const Step& step) {
    if (step.code == Code::If) {
      const std::optional<Value> condition = sample(step.operands[0]);
      return condition ? &step.operands[condition->is(0) ? 2 : 1] : nullptr;
    }
    if (step.code != Code::Inline || !step.operands.back().has_loop) return nullptr;
    for (std::size_t i = 0; i < step.arguments.size(); ++i) {
      if (step.operands[i].code == Code::Variable) continue;
      const std::optional<Value> argument = sample(step.operands[i]);
      if (!argument) return nullptr;
      bind(step.arguments[i], *argument);
    }
    return &step.operands.back();
  }

  Work visit_terms(const Step& loop, Ledger& ledger, std::size_t depth) {
    constexpr std::size_t kMostSamples = 20'000;
    const std::optional<Value> low = sample(loop.operands[0]);
    const std::optional<Value> high = sample(loop.operands[1]);
    if (!low || !high) return {};
    const Rational first = ceil(low->rational());
    const Rational width = floor(high->rational()) - first;
    if (width < 0) return {};
    const double count = std::min(width.to_double() + 1, 1e300);
    const Step& body = loop.operands[2];
    const double flat = count * static_cast<double>(body.weight + 1);
    if (!body.has_loop || samples_ > kMostSamples) return {flat, flat};

    const std::int64_t gaps = std::min(width, Rational(depth == 0 ? 16 : 4)).word();
    std::vector<Work> terms;
    Ledger outer;
    for (std::int64_t i = 0; i <= gaps; ++i, ++samples_) {
      bind(loop.slot, first + floor_quotient(width * i, std::max<std::int64_t>(gaps, 1)));
      Ledger inner;
      terms.push_back(visit(body, inner, depth + 1));
      terms.back() += inner[loop.slot];
      inner.erase(loop.slot);
      for (const auto& [slot, work] : inner) outer[slot] = work.likely > outer[slot].likely ? work : outer[slot];
    }
    for (const auto& [slot, work] : outer) ledger[slot] += work;
    Work total = width == gaps ? add_up(terms) : integrate(terms, count);
    return total += {flat, flat};
  }

  static Work add_up(const std::vector<Work>& terms) {
    Work total;
    for (const Work& term : terms) total += term;
    return total;
  }

  /// Simpson's rule, which is exact for cubics, beside the lower sum.
  static Work integrate(const std::vector<Work>& samples, double count) {
    const double gap = count / static_cast<double>(samples.size() - 1);
    Work total;
    for (std::size_t i = 1; i < samples.size(); i += 2) {
      const auto& [left, middle, right] = std::tie(samples[i - 1], samples[i], samples[i + 1]);
      total += {gap / 3 * (left.likely + 4 * middle.likely + right.likely),
                gap * (std::min(left.least, middle.least) + std::min(middle.least, right.least))};
    }
    return total;
  }

  Context context_;
  Machine machine_;
  std::size_t samples_ = 0;
  int failures_ = 0;
};

}  // namespace

Estimate estimate_work(const Plan& plan, std::span<const Value> arguments) {
  const Routine& entry = plan.routines.front();
  Estimator estimator(plan);
  for (std::size_t i = 0; i < arguments.size(); ++i) estimator.bind(entry.first_slot + i, arguments[i]);
  if (!estimator.reaches_general_rule(entry)) return {};
  Ledger ledger;
  Work work = estimator.visit(entry.body, ledger, 0);
  for (const auto& entry_of_ledger : ledger) work += entry_of_ledger.second;
  return {work.likely + static_cast<double>(entry.body.weight + 1), work.least, ledger[0].likely};
}

}  // namespace sigfold
