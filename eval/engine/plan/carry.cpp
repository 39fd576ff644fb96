// Running totals and factorials that go on from where they last stopped.

#include <algorithm>

#include "eval/engine/apply.hpp"
#include "eval/engine/plan/machine.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {

/// A limit that only grows needs nothing but the running total. One that falls back is served from a table of the
/// earlier totals, as far as the table's share of memory reaches, and otherwise from the table's end.
Value Machine::carried(const Step& loop, const Rational& first, std::int64_t count) {
  constexpr std::size_t kBytesForAllTables = std::size_t{96} << 20U;
  constexpr std::int64_t kLongestGapToTabulate = 4096;
  Carry& carry = state_.carries[loop.number];
  if (carry.stamp != state_.stamps[loop.key]) {
    carry = {state_.stamps[loop.key], first, 0, empty_value(loop.op), loop.revisited};
  }
  if (count <= std::ssize(carry.table)) return carry.table[static_cast<std::size_t>(count - 1)];
  const bool fell_back = count < carry.taken;
  if (fell_back) {
    carry.taken = std::ssize(carry.table);
    carry.total = carry.table.empty() ? empty_value(loop.op) : carry.table.back();
    carry.keeps_table = true;
    carry.ahead.clear();
  }

  const WorkDone before = work_done();
  context_.foresee(static_cast<double>(count - carry.taken));
  while (carry.taken < count) {
    const std::int64_t gap = count - carry.taken;
    const bool tabulates = carry.keeps_table && carry.taken == std::ssize(carry.table) &&
                           carry.table_bytes < kBytesForAllTables / plan_.carries &&
                           (fell_back || loop.kernel == nullptr || gap <= kLongestGapToTabulate);
    if (gap > 1 && !tabulates && carry.ahead.empty()) {
      Value total = carry.total;
      fold_any(loop, carry.index_after(carry.taken), carry.index_after(count - 1), total);
      carry.total = std::move(total);
      carry.taken = count;
      break;
    }
    extend_by_one(loop, carry);
    if (!tabulates) continue;
    carry.table.push_back(carry.total);
    carry.table_bytes += carry.total.bytes();
  }
  carrying_ = before.carrying + (context_.steps() - before.steps);
  return carry.total;
}

void Machine::extend_by_one(const Step& loop, Carry& carry) {
  if (threads_ > 1 && carry.ahead.empty() && !loop.has_recursion && !plan_.is_counted) look_ahead(loop, carry);
  const std::uint64_t start = context_.steps();
  if (carry.ahead.empty()) {
    take_in(loop, carry.total, term(loop, carry.index_after(carry.taken)));
  } else {
    context_.spend(carry.ahead.front().steps);
    shared_ += carry.ahead.front().steps;
    take_in(loop, carry.total, carry.ahead.front().value);
    carry.ahead.pop_front();
  }
  ++counts_[loop.op];
  ++carry.taken;
  ++carry.terms;
  carry.steps += context_.steps() - start;
}

/// A carry is asked for one term at a time, so other threads can help only by guessing that more will be wanted.
/// They do at most a sixteenth of the work done so far, and what fails among it is simply dropped.
void Machine::look_ahead(const Step& loop, Carry& carry) {
  constexpr std::uint64_t kLeastWork = 1U << 19U;
  constexpr std::uint64_t kMostWork = 1U << 27U;
  constexpr std::uint64_t kLeastStepsEach = 256;
  constexpr std::uint64_t kMostTerms = 1U << 14U;
  const std::uint64_t work = std::min(carry.steps / 16, kMostWork);
  if (work < kLeastWork) return;
  const std::uint64_t steps_each = carry.steps / carry.terms;
  const std::uint64_t count = std::min(work / (steps_each + 1), kMostTerms);
  if (steps_each < kLeastStepsEach || count < 2 * static_cast<std::uint64_t>(threads_) || work < cost_of_copy()) return;
  std::vector<EarlyTerm> terms(count);
  const std::size_t finished = share_out(count, work, [&](Machine& worker, std::size_t job) {
    Value early = worker.term(loop, carry.index_after(carry.taken + static_cast<std::int64_t>(job)));
    terms[job] = {std::move(early), worker.context_.steps()};
  });
  if (finished < count) carry.steps = carry.terms = 0;
  terms.resize(finished);
  carry.ahead.assign(std::make_move_iterator(terms.begin()), std::make_move_iterator(terms.end()));
}

Value Machine::carried_factorial(const Step& step) {
  constexpr std::int64_t kLongestGap = 8;
  const Value n = value(step.operands[0]);
  ++counts_[Op::Factorial];
  Cache& last = state_.caches[step.number];  // its stamp is the argument of its factorial
  const auto reached = static_cast<std::int64_t>(last.stamp);
  if (!n.is_word() || reached == 0 || n.word() < reached || n.word() > reached + kLongestGap) {
    Value result = apply(Op::Factorial, {&n, 1}, context_);
    if (n.is_word()) last = {static_cast<std::uint64_t>(n.word()), result};
    return result;
  }
  for (std::int64_t factor = reached + 1; factor <= n.word(); ++factor) {
    last = {static_cast<std::uint64_t>(factor), multiply(last.value, factor, context_)};
  }
  return last.value;
}

}  // namespace sigfold
