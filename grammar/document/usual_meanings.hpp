// Whether a paper uses a standard notation in its usual meaning.

#pragma once

#include "grammar/document/mathematics.hpp"
#include "grammar/document/prose.hpp"

namespace sigfold::document {

/// Whether the prose gives the name its meaning in number theory, as "the n-th prime" does for `p`.
bool has_usual_meaning(std::string_view name, const std::string& prose);

/// The built-in that the name stands for unless it is defined.
std::optional<Op> usual_meaning(std::string_view name);

/// The built-in whose notation the formula at `at` takes for something else, as "let τ(n) be Ramanujan's function"
/// does.
std::optional<Op> notation_taken(const std::vector<Piece>& pieces, std::size_t at, RowView row);

/// Whether a verb such as "denotes" follows the formula at `at`.
bool is_introduced(const std::vector<Piece>& pieces, std::size_t at);

/// The functions that are written as two rows between brackets, and of which the prose never speaks, or speaks of
/// a variant. Authors use those brackets for numbers of their own too.
std::set<Op> unconfirmed_stacks(const std::vector<Piece>& pieces, const std::string& prose);

/// A word near the table at `at`, such as "modulo", after which its cells may not be the values themselves. Else "".
std::string caveat_of_table(const std::vector<Piece>& pieces, std::size_t at);

/// Whether a fraction stands alone in round brackets, as a Legendre symbol does.
bool has_bracketed_fraction(RowView row);

}  // namespace sigfold::document
