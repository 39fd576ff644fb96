// Programs made from a seed.

#pragma once

#include <cstdint>
#include <string>

namespace sigfold::soundness {

/// Language text that defines `f` and a rival `g` of the same parameters, perhaps with helpers, and makes a claim.
/// It draws on the whole grammar and on the idioms that the rules look for, with no regard for what is true or defined.
std::string generated_program(std::uint64_t seed);

}  // namespace sigfold::soundness
