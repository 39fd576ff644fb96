// Cuts LaTeX into tokens, and finds the groups, options and environments among them.

#pragma once

#include "ast/word_list.hpp"
#include "grammar/token.hpp"

namespace sigfold::tex {

enum class Dialect : std::uint8_t {
  Tex,
  Markdown,  ///< `%` starts no comment
};

/// Comments and verbatim text leave no tokens.
Tokens tokenize(const Span& text, Dialect dialect);

/// The position after the `{…}` that opens at `at`, after the single token there if it is no brace, or the end.
std::size_t after_group(TokenView tokens, std::size_t at);

/// The position after the short `[…]` that opens at `at`, or `at` if none does.
std::size_t after_option(TokenView tokens, std::size_t at);

/// The text of the tokens between the braces that open at `at`.
std::string group_text(TokenView tokens, std::size_t at);

/// The name after the `\begin` or `\end` at `at`, without a star.
std::string environment_at(TokenView tokens, std::size_t at);

/// The first token that depends on an undecided conditional, or null.
const Token* first_undecided(TokenView tokens);

/// Why such a token is not used.
constexpr std::string_view kDependsOnConditional = "it depends on a conditional that cannot be decided";

}  // namespace sigfold::tex
