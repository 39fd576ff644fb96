#pragma once

#include "grammar/document/prose.hpp"
#include "grammar/latex/box.hpp"

namespace sigfold::latex {

/// Whether the prose gives the name its meaning in number theory, as "the n-th prime" does for `p`.
bool has_usual_meaning(std::string_view name, const std::string& prose);

/// The built-in that the name stands for unless it is defined.
std::optional<Op> usual_meaning(std::string_view name);

/// The built-in whose notation the formula at `at` takes for something else, as "let τ(n) be Ramanujan's function"
/// does.
std::optional<Op> notation_taken(const std::vector<Piece>& pieces, std::size_t at, RowView row);

/// A word near the table at `at`, such as "modulo", after which its cells may not be the values themselves. Else "".
std::string caveat_of_table(const std::vector<Piece>& pieces, std::size_t at);

/// Whether a fraction stands alone in round brackets, as a Legendre symbol does.
bool has_bracketed_fraction(RowView row);

}  // namespace sigfold::latex
