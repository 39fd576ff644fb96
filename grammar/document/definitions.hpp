// Finds what a paper defines.

#pragma once

#include "grammar/document/glossary.hpp"

namespace sigfold::document {

/// Picks the equation that defines each name, and declares it.
Glossary collect_definitions(Paper& paper, Names& names);

}  // namespace sigfold::document
