#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "ast/source.hpp"

namespace sigfold::latex {

enum class Dialect : std::uint8_t {
  Tex,
  Markdown,  ///< `%` starts no comment
  Oeis,      ///< a word is one name, `^` is an operator, and a line is a statement
};

enum class Lexeme : std::uint8_t { Command, Letters, Digits, Sign, Paragraph };

/// How many TeX conditionals that cannot be decided something depends on. It is 0 for what is certainly there.
using Undecided = std::uint8_t;
constexpr Undecided kDeepestUndecided = 8;

/// A token of TeX, except that letters and digits come in runs.
struct Token {
  Lexeme kind = Lexeme::Sign;
  std::string text;     ///< a command keeps its backslash
  Span span;            ///< for a token out of a macro's body, the place where the macro is used
  bool spaced = false;  ///< white space stands before it
  bool frozen = false;  ///< `\let` has fixed its meaning, so it is not expanded
  Undecided undecided = 0;
};

inline bool is_run(const Token& token) { return token.kind == Lexeme::Letters || token.kind == Lexeme::Digits; }

using Tokens = std::vector<Token>;
using TokenView = std::span<const Token>;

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

/// Whether the word is in a list that is separated by single spaces.
bool is_among(std::string_view word, std::string_view list);

}  // namespace sigfold::latex
