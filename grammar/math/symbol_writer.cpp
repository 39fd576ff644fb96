// Symbols for digits, words, and signs that are typed as several characters.

#include "grammar/math/symbol_writer.hpp"

#include <algorithm>
#include <array>

#include "grammar/math/words.hpp"

namespace sigfold::math {
namespace {

constexpr Glyph digit(std::string_view text) { return {Role::Digit, meaning(Shape::Number), text}; }

/// "2" for "²".
std::optional<std::string_view> lowered_digit(std::string_view raised) {
  constexpr std::array<std::string_view, 10> kRaised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  constexpr std::string_view kPlain = "0123456789";
  const auto* found = raised.size() > 1 ? std::ranges::find(kRaised, raised) : kRaised.end();
  if (found == kRaised.end()) return std::nullopt;
  return kPlain.substr(static_cast<std::size_t>(found - kRaised.begin()), 1);
}

/// The sign that a character makes together with a `=` after it.
std::optional<Sign> with_equals(std::string_view character) {
  if (character == ":") return Sign::Defines;
  if (character == "<") return Sign::LessEqual;
  if (character == ">") return Sign::GreaterEqual;
  return std::nullopt;
}

}  // namespace

void SymbolWriter::add_joined(const Glyph& glyph, const Token& first, std::size_t more) {
  at_ += more;
  add(glyph, cover(first.span, tokens_[at_ - 1].span));
}

void SymbolWriter::add_part_of_run(const Glyph& glyph, const Token& run, std::size_t start, std::size_t length) {
  const Span& whole = run.span;
  const bool is_from_macro = whole.end - whole.begin != run.text.size();
  const Span part = is_from_macro ? whole : Span{whole.source, whole.begin + start, whole.begin + start + length};
  add(glyph, part, {.is_bare = true, .touches = start > 0 || !run.spaced});
}

void SymbolWriter::add_digits(const Token& run) {
  const std::string_view digits = run.text;
  for (std::size_t i = 0; i < digits.size(); ++i) add_part_of_run(digit(digits.substr(i, 1)), run, i, 1);
}

void SymbolWriter::add_word(std::string_view word, Shape shape, const Span& span) {
  const bool is_label = follows(Role::Below);
  if (is_label) return add(leaf(shape, word), span);
  const std::optional<Sign> keyword = keyword_meant(word);
  if (!keyword) return add(leaf(is_keyword(word) ? Shape::Unknown : shape, word), span);
  if (*keyword != Sign::None) add(*keyword, span);
}

bool SymbolWriter::add_compound(const Token& token) {
  const std::string_view text = token.text;
  if (text == "." && touches(".")) {
    const bool is_three = ahead(1) == ".";
    add_joined(is_three ? kDots : leaf(Sign::Through), token, is_three ? 2 : 1);
  } else if (const std::optional<Sign> sign = with_equals(text); sign && ahead() == "=") {
    add_joined(leaf(*sign), token, 1);
  } else if (text == "{" && follows(Role::Digit) && ahead() == "," && ahead(1) == "}" && ahead(2).size() == 3) {
    at_ += 2;  // 1{,}000 is one number.
  } else if (lowered_digit(text)) {
    add_raised_digits(token);
  } else {
    return false;
  }
  return true;
}

void SymbolWriter::add_raised_digits(const Token& first) {
  add(kSuperscript, first.span);
  add(kOpenGroup, first.span);
  for (--at_; const std::optional<std::string_view> plain = lowered_digit(ahead()); ++at_) {
    add(digit(*plain), tokens_[at_].span);
  }
  add(closing(Fence::Group), tokens_[at_ - 1].span);
}

void SymbolWriter::add_single(const std::optional<Glyph>& glyph, const Token& token) {
  if (!glyph) return add(leaf(Shape::Unknown, token.text), token.span);
  add(*glyph, token.span, {.touches = !token.spaced});
}

}  // namespace sigfold::math
