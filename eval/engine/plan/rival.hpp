// The formula as written, as a rival to the rewritten one, which is not always the quicker.

#pragma once

#include <span>

#include "eval/engine/plan/plan.hpp"
#include "eval/number/context.hpp"

namespace sigfold {

/// A second plan for the same values, which is asked now and then whether it would be much quicker than the one that
/// runs. A rewritten formula is usually far cheaper than the one as written, but sum(k = 1..20, [primepi(k) < n])
/// becomes a formula in prime(n).
class Rival {
 public:
  /// Thrown when the rival is quicker.
  struct Overtakes {
    std::uint64_t work;  ///< the least that the plan that runs would have taken
  };

  explicit Rival(const Plan& plan) : plan_(plan) {}

  /// The plan that runs has taken `context.steps()` at this point, and foresees more. Each trial waits until the work
  /// has doubled since the last, and gets a sixteenth of this point's, so that all together cost at most an eighth.
  void consider(std::span<const Value> point, double foreseen, const Context& context);

  void finish_point(std::uint64_t steps) { earlier_work_ += static_cast<double>(steps); }

 private:
  [[nodiscard]] bool finishes_within(double budget, std::span<const Value> point, const Context& outer) const;

  const Plan& plan_;
  double earlier_work_ = 0;
  double next_trial_ = 0;
};

}  // namespace sigfold
