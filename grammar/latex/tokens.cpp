#include "grammar/latex/tokens.hpp"

#include <algorithm>
#include <utility>

#include "grammar/language/tokens.hpp"

namespace sigfold::latex {
namespace {

// clang-format off
namespace lexical {
using namespace tao::pegtl;  // NOLINT(google-build-using-namespace)

template <class Name> struct Verbatim
    : seq<TAO_PEGTL_STRING("\\begin{"), Name, one<'}', '*'>, until<sor<seq<TAO_PEGTL_STRING("\\end{"), Name, until<one<'}'>>>, eof>>> {};
template <char Mark> struct Marked : seq<one<Mark>, until<sor<one<Mark, '\n'>, eof>>> {};
struct Verb : seq<TAO_PEGTL_STRING("\\verb"), opt<one<'*'>>, sor<Marked<'|'>, Marked<'+'>, Marked<'!'>, Marked<'"'>, Marked<'/'>, Marked<'='>>> {};
struct Address : seq<sor<TAO_PEGTL_STRING("\\url"), TAO_PEGTL_STRING("\\href")>, one<'{'>, until<sor<one<'}', '\n'>, eof>>> {};
struct Hidden : seq<at<one<'\\'>>, sor<Verbatim<TAO_PEGTL_STRING("verbatim")>, Verbatim<TAO_PEGTL_STRING("lstlisting")>,
                    Verbatim<TAO_PEGTL_STRING("minted")>, Verbatim<TAO_PEGTL_STRING("comment")>, Verb, Address>> {};
struct Remark : seq<one<'%'>, star<not_one<'\n'>>> {};
struct HashRemark : seq<bol, one<'#'>, star<not_one<'\n'>>> {};

struct BlankLine : seq<one<'\n'>, plus<star<blank>, one<'\n'>>> {};
struct LineEnd : one<'\n'> {};
struct Space : sor<plus<blank>, one<'\n'>> {};
struct Command : seq<one<'\\'>, sor<plus<sor<alpha, one<'@'>>>, utf8::any>> {};  // `@` is a letter in a package's names
struct Letters : plus<alpha> {};
struct Name : seq<alpha, star<sor<alnum, seq<one<'_'>, alnum>>>> {};
struct Digits : plus<digit> {};
struct Sign : utf8::any {};

struct Markdown : sor<BlankLine, Space, Letters, Digits, Command, Sign> {};
struct Tex : sor<Remark, Hidden, Markdown> {};
struct Oeis : sor<HashRemark, LineEnd, Space, Name, Digits, Sign> {};
}  // namespace lexical
// clang-format on

struct Lexer {
  SourcePtr source;
  Tokens tokens;
  bool spaced = true;
};

template <Lexeme Kind>
struct Emit {
  template <class Matched>
  static void apply(const Matched& matched, Lexer& lexer) {
    lexer.tokens.push_back(
        {Kind, matched.string(), token::span_of(matched, lexer.source), std::exchange(lexer.spaced, false)});
  }
};

// clang-format off
template <class Rule> struct LexAction : tao::pegtl::nothing<Rule> {};
template <> struct LexAction<lexical::Space> { static void apply0(Lexer& lexer) { lexer.spaced = true; } };
template <> struct LexAction<lexical::BlankLine> : Emit<Lexeme::Paragraph> {};
template <> struct LexAction<lexical::LineEnd> : Emit<Lexeme::Paragraph> {};
template <> struct LexAction<lexical::Command> : Emit<Lexeme::Command> {};
template <> struct LexAction<lexical::Letters> : Emit<Lexeme::Letters> {};
template <> struct LexAction<lexical::Name> : Emit<Lexeme::Letters> {};
template <> struct LexAction<lexical::Digits> : Emit<Lexeme::Digits> {};
template <> struct LexAction<lexical::Sign> : Emit<Lexeme::Sign> {};
// clang-format on

}  // namespace

Tokens tokenize(const Span& text, Dialect dialect) {
  using tao::pegtl::parse;
  using tao::pegtl::star;
  Lexer lexer{text.source};
  // Only the rule `bol` needs to know columns, and only eager input does.
  tao::pegtl::memory_input<> input(text_of(text).data(), text.end - text.begin, "");
  switch (dialect) {
    case Dialect::Tex: parse<star<lexical::Tex>, LexAction>(input, lexer); break;
    case Dialect::Markdown: parse<star<lexical::Markdown>, LexAction>(input, lexer); break;
    case Dialect::Oeis: parse<star<lexical::Oeis>, LexAction>(input, lexer); break;
  }
  return std::move(lexer.tokens);
}

std::size_t after_group(TokenView tokens, std::size_t at) {
  std::size_t depth = 0;
  while (at < tokens.size()) {
    const std::string_view text = tokens[at++].text;
    if (text == "{") ++depth;
    if (text == "}" && depth > 0) --depth;
    if (depth == 0) return at;
  }
  return tokens.size();
}

std::size_t after_option(TokenView tokens, std::size_t at) {
  constexpr std::size_t kLongestOption = 100;
  if (at >= tokens.size() || tokens[at].text != "[") return at;
  for (std::size_t end = at; end < std::min(tokens.size(), at + kLongestOption); ++end) {
    if (tokens[end].text == "]") return end + 1;
  }
  return at;
}

std::string group_text(TokenView tokens, std::size_t at) {
  std::string text;
  for (const std::size_t end = after_group(tokens, at); at < end; ++at) {
    if (tokens[at].text != "{" && tokens[at].text != "}") text += tokens[at].text;
  }
  return text;
}

std::string environment_at(TokenView tokens, std::size_t at) {
  return at + 2 < tokens.size() && tokens[at + 1].text == "{" ? tokens[at + 2].text : "";
}

const Token* first_undecided(TokenView tokens) {
  const auto found = std::ranges::find_if(
      tokens, [](const Token& token) { return token.undecided > 0 && token.kind != Lexeme::Paragraph; });
  return found == tokens.end() ? nullptr : &*found;
}

bool is_among(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

}  // namespace sigfold::latex
