// Follows sentences, paragraphs, theorems and proofs through the tokens of a document.

#include "grammar/document/prose.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ast/diagnostic.hpp"
#include "grammar/tex/commands.hpp"

namespace sigfold::document {
namespace {

constexpr std::string_view kTables = "tabular tabularx longtable array";
constexpr std::string_view kHeadings = R"(\part \chapter \section \subsection \subsubsection \paragraph)";
constexpr std::string_view kReferences =
    R"(\label \ref \eqref \cref \Cref \autoref \pageref \cite \citep \citet \includegraphics \usepackage \vspace )"
    R"(\hspace \documentclass \bibliography \bibliographystyle)";
/// Environments that only arrange what stands in them.
constexpr std::string_view kArrangements = "itemize enumerate description center quote minipage subequations small";

Setting setting_named(std::string_view name) {
  if (name.starts_with("def") || name == "dfn" || name == "notation") return Setting::Definition;
  if (name.starts_with("proof") || name == "pf" || name == "solution") return Setting::Proof;
  return is_among(name, "abstract figure table tikzpicture frame") ? Setting::Text : Setting::Theorem;
}

bool is_table(TokenView math) {
  const auto first = std::ranges::find_if(
      math, [](const Token& token) { return !is_among(token.text, R"({ \displaystyle \small \footnotesize \boxed)"); });
  if (first == math.end() || first->text != "\\begin") return false;
  // An array without rules may just align equations.
  const TokenView first_line(math.begin(), std::ranges::find(math, "\\\\", &Token::text));
  const bool has_equations =
      std::ranges::count(first_line, "=", &Token::text) > 0 && std::ranges::count(math, "\\hline", &Token::text) == 0;
  return is_among(tex::environment_at(math, static_cast<std::size_t>(first - math.begin())), kTables) && !has_equations;
}

class Scanner {
 public:
  explicit Scanner(TokenView tokens) : tokens_(tokens) {}

  std::vector<Piece> run() && {
    while (at_ < tokens_.size()) scan(tokens_[at_++]);
    spread_undecided();
    return std::move(pieces_);
  }

 private:
  [[nodiscard]] bool reads(std::size_t at, std::string_view text) const {
    return at < tokens_.size() && tokens_[at].text == text;
  }

  /// One word more or less can change what a whole sentence says.
  void spread_undecided() {
    std::set<std::size_t> sentences;
    for (const Piece& piece : pieces_) {
      if (piece.is_undecided) sentences.insert(piece.sentence);
    }
    for (Piece& piece : pieces_) piece.is_undecided = sentences.contains(piece.sentence);
  }

  void new_scope(Setting setting) {
    ++sentence_;
    if (setting != Setting::Proof) ++scope_;
    setting_ = setting;
    after_blank_line_ = scope_has_ended_ = false;
    list_word_.reset();
  }

  /// A blank line around a display often interrupts a sentence rather than ends a paragraph.
  void settle_blank_line(Piece::Kind kind, std::string_view written) {
    if (scope_has_ended_) new_scope(setting_);
    if (!after_blank_line_) return;
    after_blank_line_ = false;
    const bool goes_on = kind == Piece::Kind::Display || written == "Then" ||
                         (kind == Piece::Kind::Word && written.front() >= 'a' && written.front() <= 'z');
    if (goes_on) return;
    if (!outer_settings_.empty()) {
      ++sentence_;
    } else if (is_among(written, "Theorem Lemma Proposition Corollary Conjecture Claim Definition Proof")) {
      new_scope(setting_named(ascii_lower(written)));
    } else {
      new_scope(setting_ == Setting::Proof ? Setting::Proof : Setting::Text);
    }
  }

  void add_word(std::string_view written) {
    settle_blank_line(Piece::Kind::Word, written);
    std::string word = ascii_lower(written);
    // "…, with equality only if n = 1" qualifies nothing that went before.
    if (word == "equality") ++sentence_;
    const bool is_undecided = tokens_[at_ - 1].undecided > 0;
    pieces_.push_back({Piece::Kind::Word, std::move(word), {}, sentence_, scope_, setting_, is_undecided});
  }

  void add(Piece::Kind kind, TokenView tokens) {
    if (tokens.empty()) return;
    if (kind <= Piece::Kind::Display && is_table(tokens)) kind = Piece::Kind::Table;
    const bool follows_display = !pieces_.empty() && pieces_.back().kind == Piece::Kind::Display;
    if (kind == Piece::Kind::Display && after_blank_line_ && follows_display) ++sentence_;
    settle_blank_line(kind, {});
    pieces_.push_back({kind, {}, tokens, sentence_, scope_, setting_, tex::first_undecided(tokens) != nullptr});
    if (kind > Piece::Kind::Display || ends_sentence(tokens)) ++sentence_;
  }

  static bool ends_sentence(TokenView math) {
    constexpr std::size_t kLookBack = 24;
    math = math.last(std::min(math.size(), kLookBack));
    for (std::size_t at = 0; at < math.size(); ++at) {
      if (math[at].text != "." || (at > 0 && is_among(math[at - 1].text, R"(. \right \left)"))) continue;
      if (at + 1 == math.size() || is_among(math[at + 1].text, R"(} \label \tag \end \qedhere \nonumber \notag)"))
        return true;
    }
    return false;
  }

  void scan(const Token& token) {
    const std::string& text = token.text;
    if (token.kind == Lexeme::Letters || is_among(text, ", ( )")) {
      add_word(text);
    } else if (token.kind == Lexeme::Paragraph || text == "\\par") {
      after_blank_line_ = true;
    } else if (text == "$" || text == "\\(" || text == "\\[") {
      scan_math(token);
    } else if (text == ".") {
      const bool is_abbreviation = at_ >= 2 && tokens_[at_ - 2].kind == Lexeme::Letters &&
                                   is_among(tokens_[at_ - 2].text, "i e g cf vs resp Eq eq");
      if (!is_abbreviation) ++sentence_;
    } else if (text == ";" || text == "?") {
      if (text == "?") add_word("whether");
      ++sentence_;
    } else if (text == "\\item") {
      begin_item();
    } else if (text == "\\begin") {
      begin_environment(token);
    } else if (text == "\\end") {
      end_environment();
    } else if (token.kind == Lexeme::Command && is_among(text, kReferences)) {
      at_ = tex::after_group(tokens_, tex::after_option(tokens_, at_));
    } else if (token.kind == Lexeme::Command && is_among(text, kHeadings)) {
      at_ = tex::after_group(tokens_, tex::after_option(tokens_, at_ + (reads(at_, "*") ? 1 : 0)));
      new_scope(Setting::Text);
      after_blank_line_ = true;
    }
  }

  /// After "assume:" or "the following are equivalent:", each item is read as if it said so itself.
  void begin_item() {
    if (!list_word_) {
      list_word_.emplace();
      for (auto piece = pieces_.rbegin(); piece != pieces_.rend() && piece->sentence == pieces_.back().sentence;
           ++piece) {
        if (is_among(piece->word, "equivalent either one least")) list_word_ = "either";
        if (is_among(piece->word, "assume suppose if condition conditions hypotheses")) list_word_ = "assume";
        if (*list_word_ == "either" || piece->word == "then") break;
      }
    }
    ++sentence_;
    if (!list_word_->empty()) add_word(std::string(*list_word_));
  }

  void scan_math(const Token& opener) {
    const bool is_double = opener.text == "$" && reads(at_, "$") && !tokens_[at_].spaced;
    const bool is_display = is_double || opener.text == "\\[";
    const std::string_view closer = opener.text == "$" ? "$" : (is_display ? "\\]" : "\\)");
    const std::size_t start = at_ += is_double ? 1 : 0;
    // A dollar sign inside braces belongs to a `\text`.
    for (std::size_t depth = 0; at_ < tokens_.size(); ++at_) {
      const Token& token = tokens_[at_];
      if (token.kind == Lexeme::Paragraph && !is_display) break;
      if (token.text == "{") ++depth;
      if (token.text == "}" && depth > 0) --depth;
      if (token.text != closer || (is_double ? !reads(at_ + 1, "$") : closer == "$" && depth > 0)) continue;
      add(is_display ? Piece::Kind::Display : Piece::Kind::Inline, tokens_.subspan(start, at_ - start));
      at_ += is_double ? 2 : 1;
      return;
    }
    if (is_display) fail(Problem::BadInput, "this display is never closed", opener.span);
    add(Piece::Kind::Unclosed, {&opener, 1});
  }

  /// Goes past the `\end` of the environment, and returns where that stands.
  std::size_t skip_environment(const Token& opener, const std::string& name) {
    for (std::size_t depth = 1; at_ < tokens_.size(); ++at_) {
      if (reads(at_, "\\begin") && tex::environment_at(tokens_, at_) == name) ++depth;
      if (!reads(at_, "\\end") || tex::environment_at(tokens_, at_) != name || --depth > 0) continue;
      const std::size_t end = at_;
      at_ = tex::after_group(tokens_, at_ + 1);
      return end;
    }
    fail(Problem::BadInput, fmt::format("this `{}` environment is never closed", name), opener.span);
  }

  void begin_environment(const Token& opener) {
    const std::size_t start = at_ - 1;
    const std::string name = tex::environment_at(tokens_, start);
    at_ = tex::after_group(tokens_, at_);
    if (name == "document") {
      pieces_.clear();
    } else if (is_among(name, tex::kDisplays) || name == "math") {
      const std::size_t body = is_among(name, "alignat IEEEeqnarray") ? tex::after_group(tokens_, at_) : at_;
      const std::size_t end = skip_environment(opener, name);
      add(name == "math" ? Piece::Kind::Inline : Piece::Kind::Display,
          tokens_.subspan(body, std::max(end, body) - body));
    } else if (is_among(name, kTables) || is_among(name, "algorithm algorithmic thebibliography")) {
      const TokenView whole = tokens_.subspan(start, skip_environment(opener, name) - start);
      if (name != "thebibliography") add(is_among(name, kTables) ? Piece::Kind::Table : Piece::Kind::Algorithm, whole);
    } else {
      at_ = tex::after_option(tokens_, at_);
      if (is_among(name, kArrangements)) return;
      outer_settings_.push_back(setting_);
      new_scope(setting_named(name));
    }
  }

  void end_environment() {
    const std::string name = tex::environment_at(tokens_, at_ - 1);
    at_ = name == "document" ? tokens_.size() : tex::after_group(tokens_, at_);
    if (is_among(name, "itemize enumerate description")) list_word_.reset();
    if (is_among(name, kArrangements) || outer_settings_.empty()) return;
    setting_ = outer_settings_.back();
    outer_settings_.pop_back();
    // The scope ends only with the next piece, so that a proof can still join it.
    ++sentence_;
    scope_has_ended_ = true;
  }

  TokenView tokens_;
  std::size_t at_ = 0;
  std::vector<Piece> pieces_;
  std::vector<Setting> outer_settings_;
  std::optional<std::string> list_word_;
  Setting setting_ = Setting::Text;
  std::size_t sentence_ = 0;
  std::size_t scope_ = 0;
  bool after_blank_line_ = true;
  bool scope_has_ended_ = false;
};

}  // namespace

std::vector<Piece> pieces_of(TokenView tokens) { return Scanner(tokens).run(); }

bool is_document(TokenView tokens) {
  bool has_delimiter = false;
  for (std::size_t at = 0; at < tokens.size() && !has_delimiter; ++at) {
    const std::string& text = tokens[at].text;
    const std::string environment = text == "\\begin" ? tex::environment_at(tokens, at) : "";
    if (text == "\\documentclass" || is_among(text, kHeadings) || environment == "document") return true;
    if (is_among(text, R"(= ^ _ \sum \frac \left)") || environment == "cases") return false;
    has_delimiter = is_among(text, R"($ \( \[)") || is_among(environment, tex::kDisplays) || environment == "tabular";
  }
  return has_delimiter && std::ranges::any_of(pieces_of(tokens), [](const Piece& piece) {
           return piece.word.size() > 1 || piece.kind == Piece::Kind::Table;
         });
}

}  // namespace sigfold::document
