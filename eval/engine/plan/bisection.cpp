// Adds up a sum whose terms never turn round, without looking at most of them.

#include <algorithm>

#include "eval/engine/plan/machine.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {

/// Terms that never turn round come in a few runs. Each run's end is found by doubling and then halving, so no
/// term is looked at that lies much beyond the last change.
Value Machine::sum_by_search(const Step& loop, Rational first, const Rational& last) {
  Value total = 0;
  while (first <= last) {
    const Value current = term(loop, first);
    const auto continues = [&](const Rational& index) { return compare(term(loop, index), current, context_) == 0; };
    Rational inside = current.is(*loop.settles_at) ? last : first;
    Rational beyond = last + 1;
    for (Rational stride = 1; inside + 1 < beyond; stride = stride * 2) {
      const Rational probe = inside + std::min(stride, floor_quotient(beyond - inside, 2));
      (continues(probe) ? inside : beyond) = probe;
    }
    total = add(total, multiply(current, beyond - first, context_), context_);
    first = beyond;
  }
  return total;
}

}  // namespace sigfold
