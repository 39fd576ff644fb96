// Drops field tags and signatures, and follows the clauses of a line to settle what each `!=` means.

#include "grammar/oeis/lines.hpp"

#include <fmt/format.h>

#include "ast/word_list.hpp"
#include "grammar/math/words.hpp"

namespace sigfold::oeis {
namespace {

using math::Sign;

/// An OEIS line may begin with its field and number, `%F A000217`, and end in a signature, `. - _Name_, date`.
Tokens without_credits(Tokens tokens) {
  Tokens kept;
  bool in_signature = false;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto reads = [&](std::size_t distance, std::string_view text) {
      return at + distance < tokens.size() && tokens[at + distance].text == text;
    };
    if (reads(0, "%") && reads(1, "F") && at + 2 < tokens.size()) {
      at += 2;
      continue;
    }
    if (tokens[at].kind == Lexeme::Paragraph) in_signature = false;
    in_signature |= reads(0, ".") && at + 1 < tokens.size() &&
                    (is_among(tokens[at + 1].text, "- – — [") || (reads(1, "(") && reads(2, "End"))) &&
                    tokens[at + 1].spaced && !tokens[at].spaced && !kept.empty() && kept.back().text != ".";
    if (!in_signature) kept.push_back(std::move(tokens[at]));
  }
  return kept;
}

/// Follows whether a token stands in a condition, and whether its clause is already an equation.
class Clauses {
 public:
  void pass(const Token& token) {
    const Sign keyword = math::keyword_meant(token.text).value_or(Sign::None);
    Clause& clause = open_.back();
    if (is_among(token.text, "( [ {")) {
      open_.push_back({.is_condition = true});
    } else if (is_among(token.text, ") ] }")) {
      if (open_.size() > 1) open_.pop_back();
    } else if (token.kind == Lexeme::Paragraph) {
      open_.assign(1, {});
    } else if (keyword == Sign::If || keyword == Sign::For) {
      clause = {.is_condition = true};
    } else if (token.text == ";" || keyword == Sign::Where || keyword == Sign::Otherwise) {
      clause = {.is_condition = open_.size() > 1};
    } else if (token.text == "," || keyword == Sign::And || keyword == Sign::Or) {
      clause.is_equation = false;
    } else if (token.text == "=" && !is_among(previous_, "< >")) {
      clause.is_equation = true;
    }
    previous_ = token.text;
  }

  [[nodiscard]] bool is_condition() const { return open_.back().is_condition; }
  [[nodiscard]] bool is_equation() const { return open_.back().is_equation; }

 private:
  struct Clause {
    bool is_condition = false;
    bool is_equation = false;
  };

  std::vector<Clause> open_{1};  ///< one for each open bracket
  std::string previous_;
};

bool is_attached_equals(TokenView tokens, std::size_t at) {
  return at < tokens.size() && tokens[at].text == "=" && !tokens[at].spaced;
}

void note_reading(std::string_view reading, const Span& span, std::vector<Diagnostic>& notes) {
  constexpr std::size_t kMostNotes = 10;
  if (notes.size() >= kMostNotes) return;
  notes.push_back({Problem::Note, fmt::format("this `{}` is read as {}", text_of(span), reading), span,
                   "write `n! = m` for a factorial, and `n != m` for \"not equal\""});
}

/// Whether the `!` at `at` and the `=` that touches it mean "not equal". A reading that may be wrong is noted.
bool means_not_equal(TokenView tokens, std::size_t at, const Clauses& clauses, std::vector<Diagnostic>& notes) {
  const Token& bang = tokens[at];
  if (is_attached_equals(tokens, at + 2)) {
    const Span sign = cover(bang.span, tokens[at + 2].span);
    if (bang.spaced) fail(Problem::BadInput, "\"not congruent\" is not read", sign, "write `n mod m != r`");
    note_reading("a factorial in a congruence", sign, notes);
    return false;
  }
  if (bang.spaced) return true;
  const Span sign = cover(bang.span, tokens[at + 1].span);
  // `a(n)=n!=Product…` goes on with a further form.
  if (clauses.is_equation()) {
    note_reading("a factorial and an equals sign", sign, notes);
    return false;
  }
  const bool follows_bang = at > 0 && tokens[at - 1].text == "!";
  if (!clauses.is_condition() || follows_bang) note_reading("\"not equal\"", sign, notes);
  return true;
}

Tokens with_not_equal_settled(TokenView tokens, std::vector<Diagnostic>& notes) {
  Tokens settled;
  Clauses clauses;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    Token token = tokens[at];
    if (token.text == "!" && is_attached_equals(tokens, at + 1) && means_not_equal(tokens, at, clauses, notes)) {
      token.text = "≠";
      token.span = cover(token.span, tokens[++at].span);
    }
    clauses.pass(token);
    settled.push_back(std::move(token));
  }
  return settled;
}

}  // namespace

Tokens formulas_in(Tokens tokens, std::vector<Diagnostic>& notes) {
  return with_not_equal_settled(without_credits(std::move(tokens)), notes);
}

}  // namespace sigfold::oeis
