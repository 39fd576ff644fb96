// The points at which a formula is evaluated.

#pragma once

#include <span>
#include <vector>

#include "ast/program.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

/// `first`, and the values that follow it in steps of one.
struct Stretch {
  Value first;
  std::uint64_t count = 1;
};

/// The values of one parameter.
using Axis = std::vector<Stretch>;

/// Every combination of the axes' values, the last axis varying fastest. Without axes there is one point.
class Points {
 public:
  Points() = default;
  Points(std::vector<Axis> axes, const Context& context);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] const std::vector<Axis>& axes() const { return axes_; }

  /// Fills in the point with that number. Returns how many of the next points only add one to the last value.
  std::uint64_t at(std::uint64_t number, std::vector<Value>& point) const;

 private:
  std::vector<Axis> axes_;
  std::vector<std::vector<std::uint64_t>> ends_;  ///< the running totals of each axis's stretches
  std::uint64_t size_ = 1;
};

/// Walks through points in order.
class PointCursor {
 public:
  PointCursor(const Points& points, std::uint64_t number) : points_(&points), number_(number) { seek(); }

  [[nodiscard]] std::uint64_t number() const { return number_; }
  [[nodiscard]] std::span<const Value> point() const { return point_; }

  void advance() {
    ++number_;
    if (following_ == 0 || !point_.back().is_word()) return seek();
    --following_;
    point_.back() = point_.back().word() + 1;
  }

 private:
  void seek() { following_ = number_ < points_->size() ? points_->at(number_, point_) : 0; }

  const Points* points_;
  std::uint64_t number_;
  std::uint64_t following_ = 0;
  std::vector<Value> point_;
};

/// The integers from `low` to `high`. Fails if there are none, or more than could ever be evaluated.
Stretch stretch_between(const Value& low, const Value& high, Context& context);

/// Where a definition of one parameter begins: at its lowest base case or bound, or else at 1.
Rational domain_start(const Program& program, const Definition& definition, Context& context);

/// Up to `count` integers from that start on which it is defined.
Axis first_terms(const Program& program, const Definition& definition, std::uint64_t count, Context& context);

}  // namespace sigfold
