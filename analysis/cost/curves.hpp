// The curves that a report draws: schedule, work and summand.
#pragma once

#include "analysis/form/signature.hpp"
#include "eval/engine/evaluate.hpp"

namespace sigfold {

// Data for plots. Each function takes an entry of one parameter, and stops at the first point that is out of reach.

/// Exact values at rising integers.
using Curve = std::vector<std::pair<std::int64_t, Rational>>;

/// The integer part of the schedule at `count` arguments from `first`.
Curve schedule_curve(const Program& program, const Anatomy& anatomy, std::int64_t first, std::int64_t count,
                     const Context& context);

/// prime(x + 1) - 1, which no schedule of a forward count can go below.
Curve least_schedule(std::int64_t first, std::int64_t last, Context& context);

/// All the operations of `literal` or `incremental`, or the steps of `fast`, for each point afresh.
Curve work_curve(const Program& program, Engine engine, std::int64_t first, std::int64_t count, const Context& outer);

/// The terms of the outermost sum at one argument.
struct Summand {
  std::int64_t argument = 0;
  Curve terms;
  bool is_whole = false;             ///< no term is left out
  std::optional<std::int64_t> flip;  ///< the index from which on the terms are zero
};

/// At the last of the first few arguments whose terms are few enough to draw. Nothing unless they are rational.
std::optional<Summand> summand_of(const Program& program, const Anatomy& anatomy, std::int64_t first, Context& context);

}  // namespace sigfold
