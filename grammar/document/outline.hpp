// The way into this folder: a whole paper as a source.

#pragma once

#include "ast/limits.hpp"
#include "grammar/math/style.hpp"
#include "grammar/statement.hpp"
#include "grammar/token.hpp"

namespace sigfold::document {

/// Outlines a paper. What cannot be read, or could be read wrongly, is passed over with the reason.
Outline outline_document(Tokens tokens, const math::Style& style, const Limits& limits);

}  // namespace sigfold::document
