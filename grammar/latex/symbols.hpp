#pragma once

#include "grammar/latex/vocabulary.hpp"

namespace sigfold::latex {

struct Symbol {
  Role role = Role::Leaf;
  Shape shape = Shape::Sign;
  std::string text;
  Span span;
  Typing typing;
};

/// Gives each thing one spelling, and leaves out what only sets type: spacing, sizes, fonts, labels and alignment.
std::vector<Symbol> symbols_of(TokenView tokens, Dialect dialect);

}  // namespace sigfold::latex
