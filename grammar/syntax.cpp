#include "grammar/syntax.hpp"

#include <algorithm>
#include <cctype>

#include "grammar/document/draft.hpp"
#include "grammar/document/markdown.hpp"
#include "grammar/document/prose.hpp"
#include "grammar/language/read.hpp"
#include "grammar/latex/formulas.hpp"
#include "grammar/latex/layout.hpp"
#include "grammar/oeis/lines.hpp"
#include "grammar/tex/expand.hpp"

namespace sigfold {
namespace {

bool follows_operand(std::string_view text, std::size_t at) {
  return at > 0 && (text[at - 1] == ')' || std::isalnum(static_cast<unsigned char>(text[at - 1])) != 0);
}

/// Notes the first comment that looks like an operator: the primorial in `n# + 1`, or a remainder in `n % 3`.
void note_operator_like_comment(const SourcePtr& source, char sign, std::vector<Diagnostic>& notes) {
  const std::string_view text = source->text;
  const std::size_t at = text.find(sign);
  if (at == std::string_view::npos || text.find('\n') < text.size() - 1) return;
  const std::size_t next = text.find_first_not_of(' ', at + 1);
  const bool before_digit = next != std::string_view::npos && std::isdigit(static_cast<unsigned char>(text[next])) != 0;
  if (sign == '#' ? !follows_operand(text, at) : !before_digit || at == 0 || text[at - 1] == '\\') return;
  notes.push_back({Problem::Note,
                   std::string("`") + sign + "` begins a comment here",
                   {source, at, at + 1},
                   sign == '#' ? "write `primorial(n)`" : "write `\\bmod`"});
}

/// The text without what the language takes for comments and quotations.
std::string without_asides(std::string_view text) {
  std::string code;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_curly = text.substr(at).starts_with("“");
    if ((text[at] == '#' && !follows_operand(text, at)) || is_curly) {
      const std::string_view line = text.substr(at, text.find('\n', at) - at);
      at += (is_curly ? std::min(line.find("”"), line.size()) : line.size()) - 1;
    } else if (text[at] == '"') {
      for (++at; at < text.size() && text[at] != '"' && text[at] != '\n';) at += text[at] == '\\' ? 2U : 1U;
    } else {
      code += text[at];
    }
  }
  return code;
}

std::string detected_syntax(const Source& source, bool is_file) {
  const std::string extension = is_file ? ascii_lower(std::filesystem::path(source.name).extension().string()) : "";
  if (latex::is_among(extension, ".tex .ltx .latex")) return "tex";
  if (latex::is_among(extension, ".md .markdown")) return "markdown";
  const std::string code = ascii_lower(without_asides(source.text));
  const auto holds = [&](std::string_view part) { return code.find(part) != std::string::npos; };
  if (holds("\\") || holds("$")) return "tex";
  const std::string_view trimmed = std::string_view(code).substr(0, code.find_last_not_of(" \t\n") + 1);
  const bool has_full_stop = trimmed.ends_with('.') && !trimmed.ends_with("..");
  const bool is_signed =
      holds(". - _") || holds(". – _") || holds(". — _") || holds(".\t-") || holds(". (end)") || holds("). [");
  if (holds("sum_{") || holds("product_{") || holds("prod_{") ||
      (holds("(n") && holds("=") && (has_full_stop || is_signed)))
    return "oeis";
  return holds("^{") || holds("_{") ? "latex" : "sf";
}

/// Text that is neither a file nor a whole paper has most likely been copied from a web page.
bool is_pasted(const latex::Tokens& tokens, const Manner& manner) {
  return manner.syntax.empty() && !manner.folder &&
         std::ranges::count(tokens, "\\documentclass", &latex::Token::text) == 0;
}

/// Whether the floor has a notation other than square brackets. The word in prose is none.
bool writes_floor(const latex::Tokens& tokens) {
  const auto opens_floor = [](const latex::Token& token, const latex::Token& next) {
    return latex::is_among(token.text, R"(\lfloor \floor ⌊)") ||
           (token.text == "floor" && !next.spaced && latex::is_among(next.text, "( }"));
  };
  return std::ranges::adjacent_find(tokens, opens_floor) != tokens.end();
}

}  // namespace

Draft draft_source(const SourcePtr& source, const Manner& manner, const Limits& limits,
                   std::vector<Diagnostic>& notes) {
  using namespace latex;  // NOLINT(google-build-using-namespace)
  const std::string syntax =
      manner.syntax.empty() ? detected_syntax(*source, manner.folder.has_value()) : manner.syntax;
  if (syntax != "oeis" && syntax != "markdown") note_operator_like_comment(source, syntax == "sf" ? '#' : '%', notes);
  if (syntax == "sf")
    return draft_language(source, manner.is_claim ? Sketch::Role::Claim : Sketch::Role::Equation, limits);

  Style style{syntax == "oeis" ? Dialect::Oeis : Dialect::Tex};
  Tokens tokens =
      syntax == "markdown" ? tokenize_markdown(source) : tokenize({source, 0, source->text.size()}, style.dialect);
  const Typesetter typesetter =
      syntax == "markdown" || is_pasted(tokens, manner) ? Typesetter::WebPage : Typesetter::Tex;
  tokens = syntax == "oeis" ? oeis_formulas(std::move(tokens), notes)
                            : expand_macros(std::move(tokens), typesetter, manner.folder, limits, notes);
  style.square_is_guessed = manner.brackets.empty();
  style.square_is_floor = style.square_is_guessed ? !writes_floor(tokens) : manner.brackets == "floor";
  if (syntax == "markdown" || (syntax == "tex" && !manner.is_claim && is_document(tokens))) {
    return draft_document(std::move(tokens), style, limits);
  }
  if (const Token* token = first_undecided(tokens)) {
    fail(Problem::BadInput, "this depends on a conditional that cannot be decided", token->span);
  }
  std::vector<Diagnostic> doubts;
  Row row = lay_out(tokens, style.dialect, limits, doubts);
  constexpr std::size_t kMostDoubts = 10;
  notes.insert(notes.end(), doubts.begin(),
               doubts.begin() + static_cast<std::ptrdiff_t>(std::min(doubts.size(), kMostDoubts)));
  return draft_formulas(std::move(row), style, manner.is_claim);
}

}  // namespace sigfold
