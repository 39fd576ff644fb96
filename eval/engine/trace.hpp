// A table of how a formula's outer sum advances.

#pragma once

#include "eval/engine/evaluate.hpp"

namespace sigfold {

struct TraceRow {
  std::vector<std::string> cells;  ///< one for each title; empty where a part has no value
  bool after_gap = false;          ///< rows were left out before this one
  bool flips = false;              ///< from this term on, none changes the total
};

/// The outer sum or product of a formula as it advances: the index, the named parts that depend on it from the
/// innermost outward, the term, and the running total. Of a long run it keeps the ends and the flip.
struct Trace {
  std::vector<std::string> titles;
  std::vector<TraceRow> rows;
};

/// Fails if the definition has no sum or product.
Trace trace_at(const Program& program, const Definition& definition, std::span<const Value> point,
               const EvaluationOptions& options, Context& context);

}  // namespace sigfold
