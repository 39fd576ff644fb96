// The values that the index of a binder takes, for every engine.

#pragma once

#include <functional>

#include "ast/expr.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

struct IndexSet {
  Kind over = Kind::Range;
  Rational first;  ///< the lower limit, or the number whose divisors are taken
  Rational last;   ///< the upper limit, if there is one
};

/// `limit` gives the value of the binder's first or second operand.
IndexSet index_set_of(Kind over, const std::function<Value(std::size_t)>& limit, Context& context);

/// In increasing order, for as long as `visit` returns true. A search that goes on too long fails with a limit.
void for_each_index(const IndexSet& indices, Context& context, const std::function<bool(const Rational&)>& visit);

/// What a binder joins its terms with.
inline Op fold_of(Op binder) {
  if (binder == Op::Sum) return Op::Add;
  return binder == Op::Product ? Op::Multiply : binder;
}

[[noreturn]] void fail_without_terms(Op binder);

}  // namespace sigfold
