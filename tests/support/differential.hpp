// What the tests that compare engines share.

#pragma once

#include "eval/engine/evaluate.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

/// A formula `f(n)` that is quick to run: nested sums, helpers, negative values, empty ranges, values on either side of
/// each lane's limit, and now and then an error.
std::string random_formula(Dice& dice);

/// The entry's values at the points, then the whole of the first error, as the reference interpreter has them.
/// Nothing if that meets a limit, where engines may differ.
std::optional<std::string> reference_transcript(const Program& program, const Axis& points);

std::string engine_transcript(const Program& program, const Axis& points, const EvaluationOptions& options);

}  // namespace sigfold
