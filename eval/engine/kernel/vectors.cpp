// Highway compiles this file once for each instruction set, and picks one when the program runs.
#include <algorithm>
#include <numeric>

#include "eval/engine/kernel/kernel.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "eval/engine/kernel/vectors.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sigfold::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Lanes hold integers as floating-point numbers, because vector units divide only those. Within the limits of
// fit_of, sums and products are exact, and so is floor(a/b): a quotient that is no integer lies at least 1/|b|
// from one, which is more than rounding can move it.

/// The remainder of a by b that is nearest to zero, or a if b is 0. Any integer quotient keeps the gcd, so an
/// approximate one will do; the tiny term changes no other divisor, and keeps that of b = 0 finite.
template <class D, class V = hn::Vec<D>>
HWY_INLINE V nearest_remainder(D d, V a, V b) {
  const V divisor = hn::Add(b, hn::Set(d, 0x1p-60F));
  if constexpr (sizeof(hn::TFromD<D>) == sizeof(float)) {
    return hn::NegMulAdd(b, hn::Round(hn::Mul(a, hn::ApproximateReciprocal(divisor))), a);
  } else {
    return hn::NegMulAdd(b, hn::Round(hn::Div(a, divisor)), a);
  }
}

/// Euclid's algorithm, two steps a sweep. One lane's steps wait for each other, so a sweep goes over the whole batch.
template <class D, class T>
HWY_INLINE void gcd_lanes(D d, const T* a, const T* b, T* out, std::size_t length) {
  HWY_ALIGN T others[Kernel::kBatch];
  for (bool done = false; !done; a = out, b = others) {
    auto unfinished = hn::Zero(d);
    for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
      const auto x = nearest_remainder(d, hn::Load(d, a + i), hn::Load(d, b + i));
      const auto y = nearest_remainder(d, hn::Load(d, b + i), x);
      unfinished = hn::Or(unfinished, hn::Mul(x, y));
      hn::Store(x, d, out + i);
      hn::Store(y, d, others + i);
    }
    done = hn::AllTrue(d, hn::Eq(unfinished, hn::Zero(d)));
  }
  for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
    hn::Store(hn::Abs(hn::Add(hn::Load(d, out + i), hn::Load(d, others + i))), d, out + i);
  }
}

template <class D, class T>
HWY_INLINE bool has_zero(D d, const T* a, std::size_t length) {
  auto least = hn::Set(d, 1);
  for (std::size_t i = 0; i < length; i += hn::Lanes(d)) least = hn::Min(least, hn::Abs(hn::Load(d, a + i)));
  return !hn::AllFalse(d, hn::Eq(least, hn::Zero(d)));
}

/// A batch of values within the limits cannot overflow integer lanes of the same width.
template <class D, class T>
HWY_INLINE std::int64_t sum_lanes(D d, const T* terms, std::size_t count) {
  const hn::RebindToSigned<D> integers;
  const std::size_t last = (count - 1) / hn::Lanes(d) * hn::Lanes(d);
  auto total = hn::ConvertTo(integers, hn::IfThenElseZero(hn::FirstN(d, count - last), hn::Load(d, terms + last)));
  for (std::size_t i = 0; i < last; i += hn::Lanes(d))
    total = hn::Add(total, hn::ConvertTo(integers, hn::Load(d, terms + i)));
  return hn::GetLane(hn::SumOfLanes(integers, total));
}

template <class T>
constexpr std::array<T, Kernel::kBatch> kOffsets = [] {
  std::array<T, Kernel::kBatch> offsets{};
  std::iota(offsets.begin(), offsets.end(), T{0});
  return offsets;
}();

template <class T>
HWY_INLINE T* values_of(Register& line) {
  if constexpr (sizeof(T) == sizeof(float)) {
    return line.floats.data();
  } else {
    return line.doubles.data();
  }
}

template <class T>
std::optional<WideInteger> run_as(const Batch& batch) {
  const hn::CappedTag<T, Kernel::kBatch> d;
  using V = hn::Vec<decltype(d)>;
  const std::size_t n = hn::Lanes(d);
  const std::size_t length = hwy::RoundUpTo(batch.count, n);
  const V one = hn::Set(d, 1);
  const auto line = [registers = batch.registers](std::int64_t number)
                        HWY_ATTR { return values_of<T>(registers[number]); };
  std::int64_t number = 0;
  for (const Instruction& instruction : batch.kernel.instructions) {
    T* out = line(number++);
    const auto fill = [&](auto at) HWY_ATTR {
      HWY_UNROLL(4)
      for (std::size_t i = 0; i < length; i += n) hn::Store(at(i), d, out + i);
    };
    const auto each = [&](auto operation) HWY_ATTR {
      fill([operation, d, a = line(instruction.a), b = line(instruction.b)](std::size_t i)
               HWY_ATTR { return operation(hn::Load(d, a + i), hn::Load(d, b + i)); });
    };
    const auto spread = [&](std::int64_t value) HWY_ATTR { return hn::Set(d, static_cast<T>(value)); };
    switch (instruction.op) {
      case LaneOp::Index: {
        // Spare lanes repeat the last index, so that they meet no value that the loop does not.
        const V last = spread(batch.first + static_cast<std::int64_t>(batch.count) - 1);
        const V first = spread(batch.first);
        fill([&](std::size_t i)
                 HWY_ATTR { return hn::Min(hn::Add(first, hn::LoadU(d, kOffsets<T>.data() + i)), last); });
        break;
      }
      case LaneOp::Input:
      case LaneOp::Constant: {
        if (batch.follows) break;
        const V value = spread(instruction.op == LaneOp::Input ? batch.inputs[static_cast<std::size_t>(instruction.a)]
                                                               : instruction.a);
        fill([&](std::size_t) HWY_ATTR { return value; });
        break;
      }
      case LaneOp::Add: each([](V a, V b) HWY_ATTR { return hn::Add(a, b); }); break;
      case LaneOp::Subtract: each([](V a, V b) HWY_ATTR { return hn::Sub(a, b); }); break;
      case LaneOp::Multiply: each([](V a, V b) HWY_ATTR { return hn::Mul(a, b); }); break;
      case LaneOp::FloorDivide: each([](V a, V b) HWY_ATTR { return hn::Floor(hn::Div(a, b)); }); break;
      case LaneOp::Mod: each([](V a, V b) HWY_ATTR { return hn::NegMulAdd(b, hn::Floor(hn::Div(a, b)), a); }); break;
      case LaneOp::Gcd: gcd_lanes(d, line(instruction.a), line(instruction.b), out, length); break;
      case LaneOp::Min: each([](V a, V b) HWY_ATTR { return hn::Min(a, b); }); break;
      case LaneOp::Max: each([](V a, V b) HWY_ATTR { return hn::Max(a, b); }); break;
      case LaneOp::Less: each([&](V a, V b) HWY_ATTR { return hn::IfThenElseZero(hn::Lt(a, b), one); }); break;
      case LaneOp::Equal: each([&](V a, V b) HWY_ATTR { return hn::IfThenElseZero(hn::Eq(a, b), one); }); break;
      case LaneOp::FloorSqrt: each([](V a, V) HWY_ATTR { return hn::Floor(hn::Sqrt(a)); }); break;
      case LaneOp::Select:
        fill([&](std::size_t i) HWY_ATTR {
          return hn::IfThenElse(hn::Eq(hn::Load(d, line(instruction.a) + i), hn::Zero(d)),
                                hn::Load(d, line(instruction.c) + i), hn::Load(d, line(instruction.b) + i));
        });
        break;
      case LaneOp::Require:
        if (batch.may_fail && has_zero(d, line(instruction.a), length)) return std::nullopt;
        break;
    }
  }
  const T* terms = values_of<T>(batch.registers[batch.kernel.result]);
  for (std::size_t i = 0; batch.terms != nullptr && i < batch.count; ++i)
    batch.terms[i] = static_cast<std::int64_t>(terms[i]);
  return sum_lanes(d, terms, batch.count);
}

std::optional<WideInteger> run_batch(const Batch& batch, Lanes lanes) {
  if (lanes == Lanes::Float) return run_as<float>(batch);
#if HWY_HAVE_FLOAT64
  return run_as<double>(batch);
#else
  return run_on_words(batch);
#endif
}

}  // namespace sigfold::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sigfold {

HWY_EXPORT(run_batch);

std::optional<WideInteger> run_on_vectors(const Batch& batch, Lanes lanes) {
  return HWY_DYNAMIC_DISPATCH(run_batch)(batch, lanes);
}

}  // namespace sigfold
#endif
