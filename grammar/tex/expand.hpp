// The step before typesetting: tokens with macros in, tokens without them out.

#pragma once

#include <filesystem>
#include <optional>

#include "ast/diagnostic.hpp"
#include "ast/limits.hpp"
#include "grammar/tex/groups.hpp"

namespace sigfold::tex {

/// Does what TeX does before it sets type: takes in definitions, replaces macros, follows conditionals, and follows
/// `\input` to files below `folder`. The work is bounded by a multiple of the text's length. Text that came from no
/// file has no folder.
Tokens expand_macros(Tokens tokens, Typesetter typesetter, const std::optional<std::filesystem::path>& folder,
                     const Limits& limits, std::vector<Diagnostic>& notes);

}  // namespace sigfold::tex
