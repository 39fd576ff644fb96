// The part of turning tokens into symbols that is the same for every front end: digits, plain characters and words.

#pragma once

#include "grammar/math/glyphs.hpp"
#include "grammar/token.hpp"

namespace sigfold::math {

/// A front end derives its speller from this. A member that is given a token expects it to be the last one taken.
class SymbolWriter {
 protected:
  explicit SymbolWriter(TokenView tokens) : tokens_(tokens) {}

  /// The text of a token that is still to come, or "" beyond the end.
  [[nodiscard]] std::string_view ahead(std::size_t distance = 0) const {
    return at_ + distance < tokens_.size() ? std::string_view(tokens_[at_ + distance].text) : "";
  }
  [[nodiscard]] bool touches(std::string_view text) const { return ahead() == text && !tokens_[at_].spaced; }
  [[nodiscard]] bool follows(Role role) const { return !symbols_.empty() && symbols_.back().role == role; }

  void add(const Glyph& glyph, const Span& span, Typing typing = {}) {
    symbols_.push_back({glyph.meaning, glyph.role, std::string(glyph.text), span, typing});
  }
  void add(Sign sign, const Span& span) { add(leaf(sign), span); }

  /// One symbol for the token and the `more` that follow it.
  void add_joined(const Glyph& glyph, const Token& first, std::size_t more);

  /// One symbol for `length` characters of a run of letters or digits.
  void add_part_of_run(const Glyph& glyph, const Token& run, std::size_t start, std::size_t length);

  void add_digits(const Token& run);

  /// A keyword, or else a name of that shape.
  void add_word(std::string_view word, Shape shape, const Span& span);

  /// `..`, `...`, `:=`, `<=`, `>=`, raised digits and the `{,}` of thousands. Returns false for anything else.
  bool add_compound(const Token& token);

  /// The glyph, or a symbol of the shape Unknown if there is none.
  void add_single(const std::optional<Glyph>& glyph, const Token& token);

  TokenView tokens_;
  std::size_t at_ = 0;  ///< the next token
  Symbols symbols_;

 private:
  void add_raised_digits(const Token& first);
};

}  // namespace sigfold::math
