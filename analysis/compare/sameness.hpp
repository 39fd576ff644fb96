// Whether two formulas are one function. A normal form may hold on a part of the domain only, and then the rest must be
// settled by values.
#pragma once

#include "eval/rewrite/derive.hpp"

namespace sigfold {

/// A form that a formula equals, with the parameters called #p0, #p1, ...
struct Equivalent {
  Form form;
  std::optional<std::int64_t> from;  ///< it holds where every parameter is at least this
  bool can_shift = true;             ///< not if it speaks of recurrences by their number
};

/// Where a parameter's values begin.
struct Start {
  std::optional<Rational> stated;   ///< the domain implies that it is at least this
  std::optional<Rational> assumed;  ///< the domain does not mention it, and samples begin here

  [[nodiscard]] bool exists() const { return stated || assumed; }
};

struct Identity {
  std::vector<Equivalent> equivalents;
  std::vector<Start> starts;  ///< one for each parameter
};

/// `derivation` is that of the program's entry, and `start` the first argument of its usual sample.
Identity identity_of(const Program& program, const Derivation& derivation, const Rational& start, const Limits& limits);

/// For each parameter of the first formula, the value from which on the two are one function; nothing for a parameter
/// if that is all of the domains that are stated. Only a parameter that a domain does not mention is ever restricted.
using SameFrom = std::vector<std::optional<Rational>>;

/// Nothing unless first(x, ...) = second(x + shift, ...) is proved where both are defined.
/// `values_agree_at` tells the x of a sequence at which values have shown that.
std::optional<SameFrom> same_from(const Identity& first, const Identity& second, std::int64_t shift,
                                  const std::function<bool(const Rational&)>& values_agree_at);

}  // namespace sigfold
