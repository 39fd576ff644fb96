// Formulas that find a prime by counting the indices before it.
#pragma once

#include "analysis/cost/growth.hpp"
#include "analysis/form/signature.hpp"

namespace sigfold {

/// A formula of the shape 1 + sum(i = 1..U(x), a(i, x)), held against the forward-count model.
struct ForwardCount {
  std::string variable;
  std::string index;
  Rational first;  ///< the axioms were tested for x = first..last
  Rational last;
  Rational last_index;     ///< and up to this index, or the schedule if that is less
  std::int64_t shift = 0;  ///< the flip is expected at prime(x + shift)
  std::string violation;   ///< the axiom that fails and where; empty if all three hold

  // The rest is filled in only if the axioms hold.
  Rational bounds_last;                     ///< the schedule was held against the prime up to here
  std::optional<Rational> too_short_at;     ///< the first x with U(x) < prime(x + shift) - 1
  bool falls_behind = false;                ///< in the end the schedule is below Dusart's bound
  Rational slack;                           ///< U - (prime - 1) at `bounds_last`
  std::optional<RatioLimit> against_least;  ///< U(x)/(x*ln(x))
};

/// Nothing if the entry has another shape.
std::optional<ForwardCount> forward_count_of(const Program& program, const Anatomy& anatomy, Context& context);

/// Whether the schedule grows like x*ln(x), which no long enough one can beat. Nothing if that is unknown.
std::optional<bool> is_asymptotically_minimal(const ForwardCount& model);

}  // namespace sigfold
