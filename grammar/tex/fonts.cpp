// Symbols for the arguments of font commands: words of prose, names of several letters, sets and titles of claims.

#include <algorithm>
#include <array>

#include "ast/diagnostic.hpp"
#include "grammar/tex/speller.hpp"
#include "grammar/tex/tokens.hpp"

namespace sigfold::tex {
namespace {

/// The plain text of `(name)`, as `escape_latex` writes it.
std::string title_in(TokenView tokens) {
  using Escape = std::pair<std::string_view, std::string_view>;
  constexpr std::array kEscapes = {Escape{"\\textbackslash", "\\"}, Escape{"\\textasciicircum", "^"},
                                   Escape{"\\textasciitilde", "~"}, Escape{"\\textless", "<"},
                                   Escape{"\\textgreater", ">"},    Escape{"\\textbar", "|"}};
  std::string title;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const std::string_view text = tokens[i].text;
    if (text == "{" || text == "}") continue;
    if (tokens[i].spaced) title += ' ';
    const auto* escape = std::ranges::find(kEscapes, text, &Escape::first);
    title += escape != kEscapes.end() ? escape->second : text.substr(text.starts_with('\\') ? 1 : 0);
  }
  return title;
}

}  // namespace

void Speller::open_passage(const Token& command, Shape font, bool is_operator) {
  if (ahead() == "*") ++at_;
  // Finding the end of each of many nested passages would take quadratic time.
  constexpr std::size_t kDeepestPassage = 16;
  if (ahead() != "{" || passages_.size() == kDeepestPassage) return;
  const std::size_t end = after_group(tokens_, at_);
  if (tokens_[end - 1].text != "}") fail(Problem::BadInput, "this `{` is never closed", tokens_[at_].span);
  const TokenView inside = tokens_.subspan(at_ + 1, end - at_ - 2);
  ++at_;
  if (ahead() == "claim" && inside.back().text == ":") {
    add(leaf(Shape::Title, title_in(inside.subspan(1, inside.size() - 2))), command.span);
    at_ = end;
  } else if ((follows(Role::Below) || follows(Role::Above)) && inside.size() > 1) {
    // A passage stays one argument, as in `U_\text{sq}`. Its own closing brace ends the group.
    add(math::kOpenGroup, command.span);
    passages_.push_back({end + 1, Shape::Word});
    while (at_ + 1 < end) spell_in_passage(tokens_[at_++]);
    passages_.pop_back();
  } else {
    passages_.push_back({end, font, is_operator});
  }
}

void Speller::spell_in_passage(const Token& token) {
  Passage& passage = passages_.back();
  if (token.text == "$" || token.text == "\\(") {
    passage.font = Shape::Letter;
    return;
  }
  if (token.kind != Lexeme::Letters) return spell(token);
  const bool is_article = token.text == "a" && is_among(ahead(), "prime square");
  if (is_article) return;

  std::string word = token.text;
  for (; at_ + 1 < passage.end && !tokens_[at_].spaced; ++at_) {
    const Token& next = tokens_[at_];
    const bool joins = next.text == "\\_" || (next.text == "-" && tokens_[at_ + 1].kind == Lexeme::Letters);
    if (!joins && !is_run(next)) break;
    word += joins ? "_" : next.text;
  }
  // A word that fills its passage is shown with the command and the braces.
  const bool is_whole = (&token - 1)->text == "{" && at_ + 1 == passage.end;
  add_word(word, passage.font,
           is_whole ? cover((&token - 2)->span, tokens_[at_].span) : cover(token.span, tokens_[at_ - 1].span));
}

/// A set such as `\mathbb{N}`, or the indicator `\mathbf{1}`. Returns false for anything else.
bool Speller::spell_bold_letter(const Token& command) {
  const bool is_braced = ahead() == "{" && ahead(2) == "}";
  const std::string_view letter = ahead(is_braced ? 1 : 0);
  const std::optional<math::Glyph> glyph = letter == "1" ? leaf(Sign::Indicator) : math::set_named(letter);
  if (glyph) add_joined(*glyph, command, is_braced ? 3 : 1);
  return glyph.has_value();
}

/// The word of `{\rm lcm}` or `{\rm log2}`.
void Speller::spell_roman_word() {
  const bool has_digits =
      ahead(2) == "}" && tokens_[at_].kind == Lexeme::Letters && tokens_[at_ + 1].kind == Lexeme::Digits;
  if (!has_digits && ahead(1) != "}") return;
  const Token& first = tokens_[at_++];
  const std::string word = has_digits ? first.text + tokens_[at_++].text : first.text;
  add_word(word, Shape::Word, cover(first.span, tokens_[at_ - 1].span));
}

}  // namespace sigfold::tex
