// Sums and products over a range: term by term, by a kernel, or on several threads.

#include <algorithm>

#include "eval/engine/apply.hpp"
#include "eval/engine/plan/machine.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/format.hpp"
#include "eval/number/real.hpp"

namespace sigfold {
namespace {

std::uint64_t steps_of_term(const Step& loop) { return loop.operands.back().weight + 1; }

/// Regrouping a sum must not change what can be decided about it. It cannot if the parts are rational, or so long
/// that only their balls are left.
bool can_regroup(const Value& part) { return part.is_rational() || (part.is_real() && part.real()->forgetful); }

}  // namespace

Value Machine::term(const Step& loop, Value index) {
  bind(loop.slot, std::move(index));
  try {
    context_.advance(steps_of_term(loop));
    return value(loop.operands.back());
  } catch (Error& error) {
    error.indices.push_back({loop.source->text, describe(state_.values[loop.slot], context_)});
    throw;
  }
}

void Machine::take_in(const Step& loop, Value& total, const Value& next) {
  if (loop.op == Op::Sum && total.is_word() && next.is_word()) {
    total = total.word() + next.word();
  } else {
    total = apply(fold_of(loop.op), total, next, context_);
  }
}

Value Machine::range(const Step& loop) {
  const Value low = value(loop.operands[0]);
  const Rational first = low.is_word() ? low.rational() : ceil(low, context_);
  const Value high = value(loop.operands[1]);
  const Rational last = high.is_word() ? high.rational() : floor(high, context_);
  Value total = empty_value(loop.op);
  if (last < first) return total;
  if (loop.settles_at) return sum_by_search(loop, first, last);
  if (loop.code == Code::CarriedRange) {
    const Rational width = first.is_word() && last.is_word() ? Rational(last.word() - first.word()) : last - first;
    if (width.is_word()) return carried(loop, first, width.word() + 1);
  }
  fold_any(loop, first, last, total);
  return total;
}

void Machine::fold_any(const Step& loop, const Rational& first, const Rational& last, Value& total) {
  if (first.is_word() && last.is_word()) return fold(loop, first.word(), last.word(), total);
  context_.foresee((last - first).to_double() * static_cast<double>(steps_of_term(loop)));
  for (Rational index = first; index <= last; index = index + 1) {
    take_in(loop, total, term(loop, index));
    ++counts_[loop.op];
  }
}

/// Starts alone and watches the cost of the terms. Once enough work is seen to remain, it is shared out in waves.
void Machine::fold(const Step& loop, std::int64_t first, std::int64_t last, Value& total) {
  constexpr std::uint64_t kWorthSharing = 1U << 19U;
  constexpr std::int64_t kTermsForEachThread = 4;
  const double least_work = static_cast<double>(last - first + 1) * static_cast<double>(steps_of_term(loop));
  context_.foresee(least_work);
  const bool is_light = loop.kernel != nullptr && least_work < kWorthSharing;
  if (threads_ == 1 || is_light || loop.has_recursion) return fold_alone(loop, first, last, total);

  bool may_share = true;
  std::int64_t block = loop.kernel != nullptr ? Kernel::kBatch : 1;
  for (; may_share && last - first >= kTermsForEachThread * threads_; block *= 2) {
    block = std::min(block, (last - first) / 2);
    const WorkDone before = work_done();
    fold_alone(loop, first, first + block - 1, total);
    first += block;
    const std::uint64_t spent = context_.steps() - before.steps;
    std::uint64_t steps_each = spent / static_cast<std::uint64_t>(block) + 1;
    if (spent < kWorthSharing / 8 || 2 * (carrying_ - before.carrying) > spent) continue;
    while (may_share && last - first >= kTermsForEachThread * threads_ &&
           static_cast<double>(last - first) * static_cast<double>(steps_each) >
               static_cast<double>(kWorthSharing + cost_of_copy())) {
      const std::uint64_t start = context_.steps();
      const std::int64_t taken = fold_together(loop, first, last, steps_each, total);
      may_share = taken > 0;
      if (may_share) steps_each = (context_.steps() - start) / static_cast<std::uint64_t>(taken) + 1;
      first += taken;
    }
  }
  fold_alone(loop, first, last, total);
}

/// One wave. Returns the number of terms taken in.
std::int64_t Machine::fold_together(const Step& loop, std::int64_t first, std::int64_t last, std::uint64_t steps_each,
                                    Value& total) {
  constexpr std::uint64_t kStepsForEachJob = 1U << 20U;
  constexpr std::int64_t kJobsForEachThread = 48;
  const std::int64_t remaining = last - first + 1;
  const std::int64_t length = std::max<std::int64_t>(
      std::min(static_cast<std::int64_t>(kStepsForEachJob / steps_each), remaining / (std::int64_t{16} * threads_)), 1);
  struct Part {
    Value total;
    std::uint64_t steps = 0;
    Counts counts;
  };
  std::vector<Part> parts(
      static_cast<std::size_t>(std::min(kJobsForEachThread * threads_, (remaining + length - 1) / length)));
  const std::uint64_t budget = context_.limits.max_steps - context_.steps();
  const std::size_t finished = share_out(parts.size(), budget, [&](Machine& worker, std::size_t job) {
    const std::int64_t start = first + static_cast<std::int64_t>(job) * length;
    Value part = empty_value(loop.op);
    worker.fold_alone(loop, start, std::min(start + length - 1, last), part);
    parts[job] = {std::move(part), worker.context_.steps(), worker.counts_};
  });
  std::int64_t taken = 0;
  for (const Part& part : std::span(parts).first(finished)) {
    if (!can_regroup(part.total) || context_.steps() + part.steps > context_.limits.max_steps) break;
    context_.spend(part.steps);
    shared_ += part.steps;
    counts_.add(part.counts);
    take_in(loop, total, part.total);
    taken += length;
  }
  return std::min(taken, remaining);
}

void Machine::fold_alone(const Step& loop, std::int64_t first, std::int64_t last, Value& total) {
  constexpr std::int64_t kFewestForKernel = 3;
  constexpr std::int64_t kLongestStretch = 1 << 16;
  const std::int64_t start = first;
  while (first <= last) {
    std::int64_t end = last;
    if (loop.kernel != nullptr && last - first >= kFewestForKernel) {
      const bool had_inputs = gather_inputs(*loop.kernel, first - start >= std::int64_t{Kernel::kBatch});
      const std::int64_t stretch_end = std::min(last, first + kLongestStretch - 1);
      if (had_inputs) first += fold_by_kernel(loop, first, stretch_end, total);
      if (first > stretch_end) continue;
      // One term fills the caches that the kernel reads. A batch that it cannot do is done here.
      end = had_inputs ? std::min(last, first + std::int64_t{Kernel::kBatch} - 1) : first;
    }
    for (; first <= end; ++first) {
      take_in(loop, total, term(loop, first));
      ++counts_[loop.op];
    }
  }
}

/// A branch that no term has taken for a while is likely to stay so, and then the kernel can do without its caches.
bool Machine::gather_inputs(const Kernel& kernel, bool may_lack_branches) {
  using Origin = Kernel::Input::Origin;
  inputs_.clear();
  for (const auto& [origin, number, key] : kernel.inputs) {
    const bool is_variable = origin == Origin::Variable;
    const Value& input = is_variable ? state_.values[number] : state_.caches[number].value;
    const bool is_filled = input.is_word() && (is_variable || state_.caches[number].stamp == state_.stamps[key]);
    if (!is_filled && (is_variable || origin == Origin::Cache || !may_lack_branches)) return false;
    if (origin == Origin::IsFilled) {
      inputs_.push_back(is_filled ? 1 : 0);
    } else {
      inputs_.push_back(is_filled ? input.word() : 1);  // no lane uses the 1, but all may divide by it
    }
  }
  return true;
}

/// Returns the number of terms taken in before a batch had to be abandoned.
std::int64_t Machine::fold_by_kernel(const Step& loop, std::int64_t first, std::int64_t last, Value& total) {
  const Kernel& kernel = *loop.kernel;
  const auto [lanes, may_fail] = fit_of(kernel, inputs_, first, last);
  if (lanes == Lanes::None) return 0;
  if (registers_.size() < kernel.instructions.size()) registers_.resize(kernel.instructions.size());
  std::array<std::int64_t, Kernel::kBatch> factors;  // written by the batch
  WideInteger sum = 0;
  std::int64_t next = first;
  while (next <= last) {
    const std::size_t count = std::min(Kernel::kBatch, static_cast<std::size_t>(last - next + 1));
    const Batch batch{kernel,   inputs_,           next,
                      count,    registers_.data(), loop.op == Op::Sum ? nullptr : factors.data(),
                      may_fail, next > first};
    const std::optional<WideInteger> part = lanes == Lanes::Word ? run_on_words(batch) : run_on_vectors(batch, lanes);
    if (!part) break;
    next += static_cast<std::int64_t>(count);
    sum += *part;
    if (loop.op == Op::Sum) continue;
    std::int64_t product = 1;
    for (const std::int64_t factor : std::span(factors).first(count)) {
      std::int64_t larger = 0;
      const bool overflows = __builtin_mul_overflow(product, factor, &larger);
      if (overflows) take_in(loop, total, product);
      product = overflows ? factor : larger;
    }
    take_in(loop, total, product);
  }
  if (loop.op == Op::Sum) take_in(loop, total, Rational::from_wide(sum));
  const auto taken = static_cast<std::uint64_t>(next - first);
  for (const auto& [op, each] : kernel.counts) counts_[op] += each * taken;
  context_.advance(taken * steps_of_term(loop));
  return next - first;
}

}  // namespace sigfold
