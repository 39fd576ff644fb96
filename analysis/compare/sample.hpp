// A formula's first values, and how those of two formulas line up.
#pragma once

#include "eval/engine/evaluate.hpp"

namespace sigfold {

/// Values at consecutive integers; nothing where the function is undefined.
struct Sample {
  Rational first;
  std::vector<std::optional<Value>> values;

  [[nodiscard]] Rational last() const { return first + static_cast<std::int64_t>(values.size()) - 1; }

  /// Null outside the sample, and where there is no value.
  [[nodiscard]] const Value* at(const Rational& index) const;
};

/// The arguments for a sample's value of that number. Several parameters run through a small box.
std::vector<Value> sample_point(const Rational& first, std::int64_t number, std::size_t arity);

/// Up to `count` values, stopping at the first that is undecided or would take the work past `budget` steps.
Sample sample_of(const Program& program, const Definition& function, const Rational& first, std::size_t count,
                 std::uint64_t budget, const Context& outer, Engine engine = Engine::Incremental);

/// How first(x) compares with second(x + shift) where both have a value.
struct Overlap {
  std::int64_t shift = 0;
  std::size_t compared = 0;
  std::vector<Rational> differences;  ///< the x at which they differ
  Rational from;
  Rational to;
  bool undecided = false;
  std::optional<Rational> first_gap;  ///< an x in between at which only one has a value

  [[nodiscard]] bool agrees() const { return compared > 0 && differences.empty() && !undecided; }
};

Overlap overlap_of(const Sample& first, const Sample& second, std::int64_t shift, Context& context);

/// The shift under which the samples agree, or else agree for longest. Small shifts win ties.
Overlap best_overlap(const Sample& first, const Sample& second, Context& context);

}  // namespace sigfold
