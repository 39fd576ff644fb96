// Markdown as the tokens of a LaTeX document.

#pragma once

#include "grammar/tex/tokens.hpp"

namespace sigfold::document {

/// The tokens of the LaTeX document that says the same: headings become sections, list items `\item`, pipe tables
/// `tabular` and `math` fences displays. Code and comments leave no tokens.
Tokens tokenize_markdown(const SourcePtr& source);

}  // namespace sigfold::document
