// How many operations of each kind an engine performs, in closed form.
#pragma once

#include <map>

#include "analysis/cost/growth.hpp"
#include "eval/engine/evaluate.hpp"

namespace sigfold {

/// A count in closed form, in the parameters and in U, the integer part of the schedule.
struct ClosedCount {
  Expr formula;           ///< null if not even a bound was found
  bool is_bound = false;  ///< the count is at most this
  Domain holds_for;       ///< beyond the domain; it leaves out U >= 0 if that is so from the usual start on
};

struct OperatorCost {
  ClosedCount total;
  std::vector<std::pair<std::string, ClosedCount>> parts;  ///< by the index of the loop that repeats the operation
  std::optional<Rational> value;
};

struct EngineCost {
  std::map<Op, OperatorCost, std::greater<>> operators;
  std::optional<Growth> growth;  ///< of all operations together
  bool growth_is_bound = false;
  std::string no_values;  ///< why the exact numbers that were asked for are missing
};

/// What `--count` would report for `literal` or `incremental`, with the exact numbers at a point if one is given.
EngineCost cost_of(const Program& program, Engine engine, const std::optional<std::vector<Value>>& point,
                   Context& context);

}  // namespace sigfold
