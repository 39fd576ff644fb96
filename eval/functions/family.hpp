// What the files of the families write their records with.

#pragma once

#include <type_traits>

#include "eval/facts/enclosure.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {

/// Hands the arguments to a function of eval/number/, as the values or the rationals that it takes.
template <auto Function>
Value computed_by(Arguments x, Context& context) {
  using F = decltype(Function);
  if constexpr (std::is_invocable_v<F, const Value&, Context&>) {
    return Function(x[0], context);
  } else if constexpr (std::is_invocable_v<F, const Value&, const Value&, Context&>) {
    return Function(x[0], x[1], context);
  } else if constexpr (std::is_invocable_v<F, const Rational&, Context&>) {
    return Function(x.exact(0), context);
  } else if constexpr (std::is_invocable_v<F, const Rational&, const Rational&, Context&>) {
    return Function(x.exact(0), x.exact(1), context);
  } else {
    return Function(x.exact(0), x.exact(1), x.exact(2), context);
  }
}

/// Hands the first one or two arguments to a theorem.
template <auto Theorem>
void bounded_by(Forms x, Enclosure& enclosure) {
  if constexpr (std::is_invocable_v<decltype(Theorem), const Form&, Enclosure&>) {
    Theorem(x[0], enclosure);
  } else {
    Theorem(x[0], x[1], enclosure);
  }
}

inline Form ln_of(const Form& x) { return function(Op::Ln, {x}); }
inline Form sqrt_of(const Form& x) { return function(Op::Power, {x, Rational(1) / 2}); }

/// A remainder of x under a modulus m > 0 lies in [0, m).
void bound_remainder(const Form& x, const Form& m, Enclosure& enclosure);

/// The majorant of a function that never exceeds its argument.
inline Form its_argument(const Form& x) { return x; }

/// The majorant of a function that never falls.
template <Op Function>
Form itself(const Form& x) {
  return function(Function, {x});
}

/// The bound of a function that is never below a constant.
template <std::int64_t Least>
void never_below(Forms /*arguments*/, Enclosure& enclosure) {
  if (!enclosure.is_above()) enclosure.add(Least);
}

}  // namespace sigfold
