// The decision procedure that rewrites a claim to "true".
#pragma once

#include "analysis/prove/goal.hpp"
#include "eval/facts/facts.hpp"

namespace sigfold {

/// What the proof rests on, or nothing if the rules do not reach one.
std::optional<Grounds> prove_by_derivation(const Program& program, const Goal& goal);

}  // namespace sigfold
