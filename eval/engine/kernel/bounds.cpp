// Finds the narrowest lanes in which a kernel is exact, by interval analysis.

#include <algorithm>
#include <cmath>

#include "eval/engine/kernel/kernel.hpp"

namespace sigfold {
namespace {

/// Exact up to 2^53. Beyond that rounding could be magnified by a later difference, so ends are pushed outward.
struct Extent {
  double low;
  double high;

  [[nodiscard]] double magnitude() const { return std::max(-low, high); }
};

Extent hull(double a, double b, double c, double d) { return {std::min({a, b, c, d}), std::max({a, b, c, d})}; }

Extent extent_of(LaneOp op, const Extent& a, const Extent& b, const Extent& c) {
  switch (op) {
    case LaneOp::Add: return {a.low + b.low, a.high + b.high};
    case LaneOp::Subtract: return {a.low - b.high, a.high - b.low};
    case LaneOp::Multiply: return hull(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    case LaneOp::FloorDivide: {
      if (b.low <= 0 && b.high >= 0) return {-a.magnitude(), a.magnitude()};
      const Extent quotient = hull(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
      return {quotient.low - 2, quotient.high + 1};
    }
    case LaneOp::Mod: return {std::min(b.low, 0.0), std::max(b.high, 0.0)};
    case LaneOp::Gcd: return {0, std::max(a.magnitude(), b.magnitude())};
    case LaneOp::Min: return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case LaneOp::Max: return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case LaneOp::Select: return hull(b.low, b.high, c.low, c.high);
    case LaneOp::FloorSqrt: return {0, std::sqrt(a.magnitude()) + 1};
    // The first three are the caller's, and the others are conditions.
    case LaneOp::Index:
    case LaneOp::Input:
    case LaneOp::Constant:
    case LaneOp::Less:
    case LaneOp::Equal:
    case LaneOp::Require: break;
  }
  return {0, 1};
}

}  // namespace

Fit fit_of(const Kernel& kernel, std::span<const std::int64_t> inputs, std::int64_t first, std::int64_t last) {
  // Two bits below the significand: a remainder is a - b*q, and |b*q| may pass |a| + |b| if q is only approximate.
  constexpr double kFloatLimit = 0x1p22;
  constexpr double kDoubleLimit = 0x1p51;
  constexpr double kWordLimit = 0x1p62;
  constexpr double kRoundingSlack = 0x1p12;
  std::array<Extent, Kernel::kMostInstructions> extents;  // each is written before it is read
  double largest = 0;
  bool may_fail = false;
  for (std::size_t i = 0; i < kernel.instructions.size(); ++i) {
    const auto& [op, a, b, c] = kernel.instructions[i];
    const auto line = [&](std::int64_t number) -> const Extent& { return extents[static_cast<std::size_t>(number)]; };
    Extent& extent = extents[i];
    if (op == LaneOp::Index) {
      extent = {static_cast<double>(first), static_cast<double>(last)};
    } else if (op == LaneOp::Input || op == LaneOp::Constant) {
      extent.low = extent.high = static_cast<double>(op == LaneOp::Input ? inputs[static_cast<std::size_t>(a)] : a);
    } else {
      extent = extent_of(op, line(a), line(b), line(c));
      may_fail |= op == LaneOp::Require && line(a).low <= 0 && line(a).high >= 0;
    }
    if (extent.magnitude() > kDoubleLimit) extent = {extent.low - kRoundingSlack, extent.high + kRoundingSlack};
    largest = std::max(largest, extent.magnitude());
    if (largest >= kWordLimit) return {};
  }
  if (largest <= kFloatLimit) return {Lanes::Float, may_fail};
  return {largest <= kDoubleLimit ? Lanes::Double : Lanes::Word, may_fail};
}

}  // namespace sigfold
