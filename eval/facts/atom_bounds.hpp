// Bounds on a single atom, which a proof puts in its place.
#pragma once

#include "eval/facts/facts.hpp"

namespace sigfold {

struct AtomBound {
  Form value;
  bool strict = false;
  Grounds grounds;
};

enum class Side : std::uint8_t { Below, Above };

/// Simpler forms that enclose an atom on one side, the likeliest to help first. `neighbours` are the other atoms of
/// the goal: a rising function is also bounded by its own value at a neighbour's argument.
std::vector<AtomBound> bounds_of(const Atom& atom, Side side, const Facts& facts,
                                 const std::vector<AtomPtr>& neighbours);

}  // namespace sigfold
