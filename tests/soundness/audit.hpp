// Holding each step of a derivation against values.

#pragma once

#include "eval/rewrite/derive.hpp"
#include "tests/soundness/oracle.hpp"

namespace sigfold::soundness {

/// Holds every rule application and every proved fact against the reference interpreter, at the program's edges that
/// meet what was assumed there. Throws a `Fault` at the first that is wrong.
Witness auditing_witness(const Program& program, Coverage& coverage);

/// `derive` before such a witness.
Derivation audited_derivation(const Program& program, const Definition& definition, DeriveOptions options,
                              Coverage& coverage);

/// The same for the program's entry and for each of its claims.
void audit(const Program& program, Coverage& coverage);

/// The claim as a function that is 1 where it holds, and undefined outside its domain.
Definition truth_of(const Claim& claim);

}  // namespace sigfold::soundness
