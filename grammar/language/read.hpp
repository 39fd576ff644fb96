// The front end for the sigfold language.

#pragma once

#include "grammar/language/outline.hpp"

namespace sigfold {

/// Outlines text in the sigfold language.
Outline outline_language(const SourcePtr& source, Sketch::Role role, const Limits& limits);

/// The number of loops in the grammar that could go round without consuming input. A sound grammar has none.
std::size_t count_language_grammar_faults();

}  // namespace sigfold
