// Recognises equation numbers and repeated operators by the spaces and line breaks around them.

#include "grammar/tex/visual_aids.hpp"

#include "grammar/math/thousands.hpp"

namespace sigfold::tex {
namespace {

constexpr std::string_view kLineEnds = R"(\\ \end \] $ \) \label \nonumber)";

class VisualAidFinder {
 public:
  explicit VisualAidFinder(TokenView tokens) : tokens_(tokens) {}

  /// The length of a wide space and the `(2.1)` that ends the line after it, or 0.
  [[nodiscard]] std::size_t equation_number(std::size_t start) const {
    constexpr std::size_t kLongest = 40;
    constexpr int kWide = 3;
    std::size_t at = start;
    int width = 0;
    for (; at < start + kLongest && at < tokens_.size(); ++at) {
      if (reads(at, R"(\hspace)") && reads(at + 1, "{") && reads(at + 4, "}")) {
        at += 4;
        width += kWide;
      } else if (reads(at, R"(\quad \qquad \hfill \eqno \leqno &)")) {
        width += kWide;
      } else if (reads(at, R"(\; \: ~ \enspace)") || tokens_[at].text == "\\ ") {
        ++width;
      } else {
        break;
      }
    }
    if (width < kWide || !reads(at, "(") || (!has(at + 1, Lexeme::Digits) && !reads(at + 1, R"(* \ast \star)")))
      return 0;
    at += reads(at + 2, ".") && has(at + 3, Lexeme::Digits) ? 4U : 2U;
    if (reads(at, "a b c d '")) ++at;
    const std::size_t next = at + (reads(at + 1, ". ,") ? 2 : 1);
    const bool follows_operand = start > 0 && !reads(start - 1, R"(= + - \cdot \times & \\)");
    return follows_operand && reads(at, ")") && (next >= tokens_.size() || reads(next, kLineEnds)) ? at + 1 - start : 0;
  }

  [[nodiscard]] bool repeats_operator(std::size_t at) const {
    constexpr std::size_t kWidestGap = 8;
    if (!reads(at, R"(+ - = \cdot \times < > \le \leq \ge \geq)")) return false;
    bool has_break = false;
    std::size_t before = at;
    while (before > 0 && at - before < kWidestGap && reads(before - 1, R"(\\ & \quad \qquad \nonumber \notag)"))
      has_break |= reads(--before, R"(\\)");
    return has_break && before > 0 && tokens_[before - 1].text == tokens_[at].text;
  }

  [[nodiscard]] bool is_float_notation(std::size_t at) const {
    return has(at, Lexeme::Digits) && reads(at + 1, "e E") && has(at + 2, Lexeme::Digits) && !tokens_[at + 1].spaced &&
           !tokens_[at + 2].spaced;
  }

 private:
  [[nodiscard]] bool reads(std::size_t at, std::string_view texts) const {
    return at < tokens_.size() && is_among(tokens_[at].text, texts);
  }
  [[nodiscard]] bool has(std::size_t at, Lexeme kind) const { return at < tokens_.size() && tokens_[at].kind == kind; }

  TokenView tokens_;
};

}  // namespace

Tokens without_visual_aids(TokenView tokens, std::vector<Diagnostic>& notes) {
  const VisualAidFinder finder(tokens);
  Tokens kept;
  kept.reserve(tokens.size());
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto span_for = [&](std::size_t length) { return cover(tokens[at].span, tokens[at + length - 1].span); };
    if (finder.is_float_notation(at))
      fail(Problem::BadInput, "this may be a power of ten or a multiple of e", span_for(3), "write `\\cdot 10^{6}`");
    if (const std::size_t label = finder.equation_number(at)) {
      notes.push_back({Problem::Note, "this is taken for the equation's number, and left out", span_for(label)});
      at += label - 1;
    } else if (finder.repeats_operator(at)) {
      notes.push_back({Problem::Note, "a sign that is repeated after a line break is read once", span_for(1)});
    } else if (const std::size_t number = math::join_thousands(tokens, at, kept, notes)) {
      at += number - 1;
    } else {
      kept.push_back(tokens[at]);
    }
  }
  return kept;
}

}  // namespace sigfold::tex
