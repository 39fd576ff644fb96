// A program's trees as an indented outline, and as a graph for Graphviz.

#pragma once

#include <string>

#include "ast/program.hpp"

namespace sigfold {

/// The structure of every statement as an indented tree.
std::string to_tree(const Program& program);

/// The same structure as a Graphviz digraph.
std::string to_dot(const Program& program);

}  // namespace sigfold
