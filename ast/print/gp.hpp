// A program as a script for PARI/GP.

#pragma once

#include <string>

#include "ast/program.hpp"

namespace sigfold {

/// A PARI/GP program with a function for each definition and each claim. Its comments say what is floating point.
std::string to_gp(const Program& program);

}  // namespace sigfold
