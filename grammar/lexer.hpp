// PEGTL actions that collect tokens, for the lexers of TeX and of OEIS lines.

#pragma once

#include <utility>

#include "grammar/language/tokens.hpp"
#include "grammar/token.hpp"

namespace sigfold {

struct Lexer {
  SourcePtr source;
  Tokens tokens;
  bool spaced = true;
};

template <Lexeme Kind>
struct EmitToken {
  template <class Matched>
  static void apply(const Matched& matched, Lexer& lexer) {
    lexer.tokens.push_back(
        {Kind, matched.string(), token::span_of(matched, lexer.source), std::exchange(lexer.spaced, false)});
  }
};

struct MarkSpace {
  static void apply0(Lexer& lexer) { lexer.spaced = true; }
};

/// Cuts the text into matches of `Rule`.
template <class Rule, template <class> class Action>
Tokens lex(const Span& text) {
  Lexer lexer{text.source};
  // The rule `bol` needs to know columns, and only eager input does.
  tao::pegtl::memory_input<> input(text_of(text).data(), text.end - text.begin, "");
  tao::pegtl::parse<tao::pegtl::star<Rule>, Action>(input, lexer);
  return std::move(lexer.tokens);
}

}  // namespace sigfold
