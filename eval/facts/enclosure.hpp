// The list into which the bounds of one atom are gathered, each with the proof of its side condition.
#pragma once

#include "eval/facts/atom_bounds.hpp"

namespace sigfold {

/// The side condition gap >= 0, still to be proved.
struct Inequality {
  Form gap;
};

inline Inequality at_least(const Form& x, const Form& least) { return {x - least}; }
inline Inequality at_most(const Form& x, const Form& most) { return {most - x}; }

/// The bounds of one atom on one side, in the order in which a proof tries them. A bound need hold only where the atom
/// is defined, so the function's domain may be taken for granted.
struct Enclosure {
  const Facts& facts;
  Side side;
  std::vector<AtomBound> bounds;

  [[nodiscard]] bool is_above() const { return side == Side::Above; }

  /// If `strict`, the atom never reaches the value.
  void add(Form value, bool strict = false) { bounds.push_back({std::move(value), strict, {}}); }
  void add_strict(Form value) { add(std::move(value), true); }

  /// Adds the end that lies on this side.
  void between(const Form& low, const Form& high) { add(is_above() ? high : low); }

  /// Adds the bound if the condition is proved, and says whether it was.
  bool add_if(const Inequality& condition, Form value, bool strict = false) {
    const std::optional<Grounds> grounds = facts.prove(condition.gap, false);
    if (grounds) bounds.push_back({std::move(value), strict, *grounds});
    return grounds.has_value();
  }

  /// The same for a published bound, which a proof that uses it will cite.
  void cite_if(Theorem theorem, const Inequality& condition, Form value, bool strict) {
    if (add_if(condition, std::move(value), strict)) bounds.back().grounds.theorems.insert(theorem);
  }
};

}  // namespace sigfold
