// Evaluates within a budget of steps, and searches small shifts for the best agreement.
#include "analysis/compare/sample.hpp"

#include <algorithm>

#include "eval/number/arithmetic.hpp"

namespace sigfold {

const Value* Sample::at(const Rational& index) const {
  if (index < first || index > last()) return nullptr;
  const std::optional<Value>& value = values[static_cast<std::size_t>((index - first).word())];
  return value ? &*value : nullptr;
}

std::vector<Value> sample_point(const Rational& first, std::int64_t number, std::size_t arity) {
  constexpr std::int64_t kBoxSide = 6;
  std::vector<Value> point(arity);
  for (std::size_t i = arity; i-- > 1; number /= kBoxSide) point[i] = first + number % kBoxSide;
  if (arity > 0) point[0] = first + number;
  return point;
}

Sample sample_of(const Program& program, const Definition& function, const Rational& first, std::size_t count,
                 std::uint64_t budget, const Context& outer, Engine engine) {
  Context context(outer.limits, outer.control());
  context.deadline = outer.deadline;
  Evaluator evaluator(program, function, {engine}, context);
  Sample sample{first, {}};
  const std::size_t arity = function.parameters.size();
  if (arity == 0) count = 1;
  for (std::uint64_t spent = 0; sample.values.size() < count && spent < budget; spent += context.steps()) {
    const std::vector<Value> point = sample_point(first, static_cast<std::int64_t>(sample.values.size()), arity);
    context.limits.max_steps = std::min(outer.limits.max_steps, budget - spent);
    try {
      Value value = evaluator.value(point);
      if (value.is_interval()) break;
      sample.values.emplace_back(std::move(value));
    } catch (const Error& error) {
      if (error.diagnostic.problem == Problem::Stopped) throw;
      if (error.diagnostic.problem != Problem::Undefined) break;
      sample.values.emplace_back();
    }
  }
  return sample;
}

Overlap overlap_of(const Sample& first, const Sample& second, std::int64_t shift, Context& context) {
  Overlap overlap{shift};
  for (Rational x = first.first; x <= first.last(); x = x + 1) {
    const Value* a = first.at(x);
    const Value* b = second.at(x + shift);
    if ((a == nullptr) != (b == nullptr) && overlap.compared > 0 && !overlap.first_gap) overlap.first_gap = x;
    if (a == nullptr || b == nullptr) continue;
    if (overlap.compared++ == 0) overlap.from = x;
    overlap.to = x;
    try {
      context.set_steps(0);
      if (!holds(Op::Equal, *a, *b, context)) overlap.differences.push_back(x);
    } catch (const Error& error) {
      if (error.diagnostic.problem == Problem::Stopped) throw;
      overlap.undecided = true;
    } catch (const MorePrecision&) {
      overlap.undecided = true;
    }
  }
  if (overlap.first_gap > overlap.to) overlap.first_gap.reset();
  return overlap;
}

Overlap best_overlap(const Sample& first, const Sample& second, Context& context) {
  constexpr std::int64_t kLargestShift = 6;
  constexpr std::size_t kFewestToMatch = 4;
  const auto merit = [&](const Overlap& overlap) {
    const std::size_t run = overlap.differences.empty()
                                ? overlap.compared
                                : static_cast<std::size_t>((overlap.differences[0] - overlap.from).word());
    // Fewer values suffice only where the shift is the one that brings the two starts together.
    const std::size_t enough = second.first - first.first == overlap.shift
                                   ? std::min({kFewestToMatch, first.values.size(), second.values.size()})
                                   : kFewestToMatch;
    const bool is_match = overlap.agrees() && (overlap.compared >= enough || overlap.shift == 0);
    const std::size_t equal = overlap.compared - overlap.differences.size();
    return std::pair(is_match,
                     is_match || (run < 2 && 2 * equal <= overlap.compared) || overlap.differences.empty() ? 0 : equal);
  };
  Overlap best = overlap_of(first, second, 0, context);
  // A shift must not win by cutting off the few first values, which are all that differ.
  if (!best.differences.empty() && best.differences.back() - best.from < kLargestShift &&
      best.to - best.from > 2 * kLargestShift)
    return best;
  std::vector<std::int64_t> shifts;
  for (std::int64_t size = 1; size <= kLargestShift; ++size) shifts.insert(shifts.end(), {size, -size});
  if (const Rational gap = second.first - first.first; gap.is_word()) shifts.push_back(gap.word());
  for (const std::int64_t shift : shifts) {
    Overlap candidate = overlap_of(first, second, shift, context);
    if (merit(candidate) > merit(best)) best = std::move(candidate);
  }
  return best;
}

}  // namespace sigfold
