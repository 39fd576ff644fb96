// Counts the points of a grid and steps through them, without listing them.

#include "eval/engine/points.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/format.hpp"

namespace sigfold {

Points::Points(std::vector<Axis> axes, const Context& context) : axes_(std::move(axes)) {
  for (const Axis& axis : axes_) {
    std::vector<std::uint64_t>& ends = ends_.emplace_back();
    std::uint64_t length = 0;
    for (const Stretch& stretch : axis) {
      ends.push_back(length += stretch.count);
      context.foresee(static_cast<double>(size_) * static_cast<double>(length));
    }
    size_ *= length;
  }
}

std::uint64_t Points::at(std::uint64_t number, std::vector<Value>& point) const {
  point.resize(axes_.size());
  std::uint64_t following = 0;
  for (std::size_t i = axes_.size(); i-- > 0;) {
    const std::vector<std::uint64_t>& ends = ends_[i];
    const std::uint64_t position = number % ends.back();
    number /= ends.back();
    const auto end = std::upper_bound(ends.begin(), ends.end(), position);
    const Stretch& stretch = axes_[i][static_cast<std::size_t>(end - ends.begin())];
    const auto offset = static_cast<std::int64_t>(position + stretch.count - *end);
    point[i] = offset == 0 ? stretch.first : stretch.first.rational() + offset;
    if (i + 1 == axes_.size()) following = *end - position - 1;
  }
  return following;
}

Stretch stretch_between(const Value& low, const Value& high, Context& context) {
  const Rational first = ceil(low, context);
  const Rational count = floor(high, context) - first + 1;
  if (count < 1) {
    fail(Problem::BadInput, fmt::format("the range {}..{} is empty", describe(low, context), describe(high, context)));
  }
  context.foresee(count.to_double());
  return {first, static_cast<std::uint64_t>(count.word())};
}

Rational domain_start(const Program& program, const Definition& definition, Context& context) {
  Reference reference(program, context);
  std::optional<Rational> start;
  for (const Bound& bound : bounds_of(definition.domain, definition.parameters.front()).lower) {
    const Value limit = reference.evaluate(bound.limit);
    const Rational first = bound.strict ? floor(limit, context) + 1 : ceil(limit, context);
    if (!start || first > *start) start = first;
  }
  for (const BaseCase& base : definition.base_cases) {
    const Rational index = base.arguments.front().value_or(1);
    if (!start || index < *start) start = index;
  }
  return start.value_or(1);
}

Axis first_terms(const Program& program, const Definition& definition, std::uint64_t count, Context& context) {
  constexpr std::uint64_t kLongestSearch = 10'000;
  Reference reference(program, context);
  Axis axis;
  Rational index = domain_start(program, definition, context);
  for (std::uint64_t misses = 0; axis.size() < count && misses < kLongestSearch; index = index + 1) {
    const std::vector<Value> point{index};
    const auto is_met = [&](const Expr& clause) {
      return require_truth(reference.evaluate(clause, definition.parameters, point), context);
    };
    if (find_base_case(definition, point, context) != nullptr ||
        std::all_of(definition.domain.begin(), definition.domain.end(), is_met)) {
      axis.push_back({index});
    } else {
      ++misses;
    }
  }
  return axis;
}

}  // namespace sigfold
