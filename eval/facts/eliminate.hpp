// One step of a proof of an inequality: getting rid of one atom.
#pragma once

#include "eval/facts/facts.hpp"

namespace sigfold {

/// The atom of a form that is best eliminated first. The form must not be constant.
AtomPtr next_to_eliminate(const Form& form, const Facts& facts);

/// Proves form >= 0, or form > 0 if `strict`, from goals in which the atom is no longer a factor.
std::optional<Grounds> eliminate(const Form& form, const AtomPtr& atom, bool strict, const Facts& facts);

/// The grounds of two proofs together. The second is tried only if the first has succeeded.
std::optional<Grounds> and_then(std::optional<Grounds> first, const std::function<std::optional<Grounds>()>& second);

}  // namespace sigfold
