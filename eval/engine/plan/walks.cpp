// The loops that take one index at a time: over divisors and primes, for a least or greatest term, and searches.

#include "ast/binders.hpp"
#include "eval/engine/indices.hpp"
#include "eval/engine/plan/machine.hpp"

namespace sigfold {

Value Machine::walk(const Step& loop) {
  IndexSet indices = index_set_of(
      loop.source->kind, [&](std::size_t i) { return value(loop.operands[i]); }, context_);
  if (loop.op == Op::Least) return search(loop, indices);
  const std::optional<std::int64_t> neutral = neutral_term_of(loop.op);
  Value total = neutral ? Value(*neutral) : no_term();
  if (loop.resumes) {
    const Carry& carry = state_.carries[loop.number];
    if (carry.stamp == state_.stamps[loop.key] && carry.first <= indices.last + 1) {
      indices.first = carry.first;
      total = carry.total;
    }
  }
  const auto take_term = [&](const Rational& index) {
    Value next = term(loop, index);
    if (is_no_term(total)) {
      total = std::move(next);
    } else if (!is_no_term(next)) {
      take_in(loop, total, next);
    }
    ++counts_[loop.op];
    return true;
  };
  for_each_index(indices, context_, std::cref(take_term));
  // Its `first` is the first index that the total does not hold.
  if (loop.resumes)
    state_.carries[loop.number] = {state_.stamps[loop.key], std::max(indices.first, indices.last + 1), 0, total};
  if (is_no_term(total)) fail_without_terms(loop.op);
  return total;
}

Value Machine::search(const Step& loop, const IndexSet& indices) {
  Value found;
  for_each_index(indices, context_, [&](const Rational& index) {
    found = index;
    const bool is_found = term(loop, index).is(1);
    ++counts_[loop.op];
    return !is_found;
  });
  return found;
}

}  // namespace sigfold
