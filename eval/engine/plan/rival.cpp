// Estimates the rival's work once the rewritten formula has spent enough to make that worthwhile.

#include "eval/engine/plan/rival.hpp"

#include "eval/engine/plan/estimate.hpp"
#include "eval/engine/plan/machine.hpp"

namespace sigfold {

void Rival::consider(std::span<const Value> point, double foreseen, const Context& context) {
  constexpr double kAdvantage = 16;
  const double work =
      std::min(static_cast<double>(context.steps()) + foreseen, static_cast<double>(context.limits.max_steps));
  if (work < Context::kStepsBetweenPolls || earlier_work_ + work < next_trial_) return;
  next_trial_ = 2 * (earlier_work_ + work);
  if (!finishes_within(work / kAdvantage, point, context)) return;
  earlier_work_ = next_trial_ = 0;
  throw Overtakes{static_cast<std::uint64_t>(work)};
}

/// An estimate sees the loops but not what a call like prime(n) takes, so one that looks good is borne out by a run.
bool Rival::finishes_within(double budget, std::span<const Value> point, const Context& outer) const {
  if (estimate_work(plan_, point).least > budget) return false;
  Context context(outer.limits, outer.control());
  context.limits.max_steps = static_cast<std::uint64_t>(budget);
  context.deadline = outer.deadline;
  try {
    Machine(plan_, context, 1).run(point);
    return true;
  } catch (const Error& error) {
    if (error.diagnostic.problem == Problem::Stopped) throw;
    return error.diagnostic.problem == Problem::Undefined;
  } catch (const MorePrecision&) {
    return false;
  }
}

}  // namespace sigfold
