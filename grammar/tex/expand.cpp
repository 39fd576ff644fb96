// The main loop of expansion, which replaces macros and hands other commands to the part that obeys them.

#include "grammar/tex/expand.hpp"

#include <algorithm>

#include "grammar/names.hpp"
#include "grammar/tex/arguments.hpp"
#include "grammar/tex/assignments.hpp"
#include "grammar/tex/conditionals.hpp"
#include "grammar/tex/inclusions.hpp"

namespace sigfold::tex {
namespace {

class Expander {
 public:
  Expander(Typesetter typesetter, const std::optional<std::filesystem::path>& folder, const Limits& limits,
           std::vector<Diagnostic>& notes)
      : limits_(limits), notes_(notes), groups_(table_, typesetter), inclusions_(stream_, folder, limits, notes) {
    const auto empty = std::make_shared<const Macro>(Macro{.origin = Macro::Origin::Plain});
    for (const char* name : {"\\empty", "\\@empty"}) table_.assign(name, {empty}, Reach::Global);
    // What these take is invisible, or struck out.
    const auto swallowing = std::make_shared<const Macro>(Macro{.arity = 1});
    for (const char* name : {"\\@gobble", "\\phantom", "\\hphantom", "\\vphantom", "\\sout"})
      table_.assign(name, {swallowing}, Reach::Global);
  }

  Tokens run(Tokens tokens) && {
    output_.reserve(tokens.size());
    stream_.push_source(std::move(tokens));
    bool was_obeyed = false;
    while (!stream_.empty()) {
      inclusions_.close_finished();
      Token token = stream_.take();
      // The signs of `$\def\a{1}$` must not close up to a `$$`.
      if (was_obeyed && token.text == "$") token.spaced = true;
      was_obeyed = token.kind == Lexeme::Command && obey(token);
      if (!was_obeyed) typeset(std::move(token));
    }
    return std::move(output_);
  }

 private:
  bool obey(const Token& command) {
    if (const Assigned meaning = macro_for(command); meaning.macro) {
      stream_.push(awaited_.placed(expansion_of(command, meaning), command, notes_));
      return true;
    }
    return expand_primitive(command) || conditionals_.obey(command) || assignments_.obey(command) ||
           expand_environment(command) || inclusions_.obey(command);
  }

  void typeset(Token token) {
    if (is_among(token.text, R"(\bgroup \egroup)")) {
      token.kind = Lexeme::Sign;
      token.text = token.text == "\\bgroup" ? "{" : "}";
    }
    groups_.pass(token, stream_);
    if (token.text == "\\begingroup" || token.text == "\\endgroup") return;
    awaited_.pass(token);
    output_.push_back(std::move(token));
  }

  /// How far ahead these tokens first stand in a row, outside any braces that open from here on.
  std::optional<std::size_t> distance_to(const std::vector<std::string_view>& texts, const Token& use) {
    std::size_t depth = 0;
    for (std::size_t distance = 0; distance < stream_.size(); ++distance) {
      stream_.spend(1, use);
      std::size_t matched = 0;
      while (matched < texts.size() && stream_.text_at(distance + matched) == texts[matched]) ++matched;
      if (depth == 0 && matched == texts.size()) return distance;
      if (stream_.text_at(distance) == "{") ++depth;
      if (stream_.text_at(distance) == "}" && depth-- == 0) break;
    }
    return std::nullopt;
  }

  Tokens take_tokens(std::size_t count) {
    Tokens tokens;
    while (tokens.size() < count) tokens.push_back(stream_.take());
    return tokens;
  }

  /// A macro that uses itself until a test fails would never end if the test is undecided. So expansion stops there.
  [[nodiscard]] Assigned macro_for(const Token& token) {
    Assigned meaning = table_.find(token);
    const bool is_alias_or_switch = meaning.macro && !meaning.macro->body.empty() && meaning.macro->body.front().frozen;
    if (token.undecided == kDeepestUndecided && !is_alias_or_switch) meaning.macro = nullptr;
    if (meaning.macro && !meaning.macro->closer.empty() && !distance_to({meaning.macro->closer}, token))
      meaning.macro = nullptr;
    return meaning;
  }

  /// Expands the next token once, and returns false if it is nothing that expands to text.
  bool expand_next() {
    if (stream_.empty()) return false;
    const Token token = stream_.take();
    if (const Assigned meaning = macro_for(token); meaning.macro) {
      stream_.push(expansion_of(token, meaning));
    } else if (!expand_primitive(token)) {
      stream_.push({token});
      return false;
    }
    return true;
  }

  bool expand_primitive(const Token& command) {
    const bool spells_command = command.text == "\\csname" && !command.frozen;
    if (!spells_command && (command.text != "\\expandafter" || stream_.empty())) return false;
    if (++depth_ > limits_.max_nesting) fail_nesting(limits_, command.span);
    if (spells_command) {
      stream_.push({predicates_.take_spelt_command(command)});
    } else {
      const Token held = stream_.take_single();
      if (!expand_next()) obey_next_conditional();
      stream_.push({held});
    }
    --depth_;
    return true;
  }

  bool obey_next_conditional() {
    if (stream_.empty()) return false;
    const Token token = stream_.take();
    if (conditionals_.obey(token)) return true;
    stream_.push({token});
    return false;
  }

  /// The body of an `\edef`.
  Tokens take_expanded(const Token& command) {
    const Token opener = stream_.take();
    Tokens body;
    for (std::size_t depth = 0;;) {
      if (expand_next() || obey_next_conditional()) continue;
      if (stream_.empty()) fail(Problem::BadInput, "this `{` is never closed", opener.span);
      if (is_among(stream_.text_at(0), R"(\noexpand \unexpanded)")) {
        stream_.take();
        append(body, stream_.take_argument(command));
        continue;
      }
      Token token = stream_.take();
      if (token.text == "}" && depth == 0) return body;
      if (token.text == "{") ++depth;
      if (token.text == "}") --depth;
      body.push_back(std::move(token));
    }
  }

  bool expand_environment(const Token& command) {
    if (!is_among(command.text, R"(\begin \end)") || command.frozen) return false;
    if (!stream_.next_is("{") || stream_.text_at(2) != "}") return false;
    const Assigned meaning = table_.find(environment_key(command.text, stream_.text_at(1)));
    if (!meaning.macro) return false;
    if (meaning.macro->hides_body) return hide_environment(command, meaning.undecided);
    stream_.take_argument(command);
    stream_.push(expansion_of(command, meaning));
    return true;
  }

  bool hide_environment(const Token& begin, UndecidedDepth undecided) {
    constexpr std::size_t kTokensOfName = 3;
    const std::string name(stream_.text_at(1));
    const std::optional<std::size_t> length = distance_to({"\\end", "{", name, "}"}, begin);
    if (!length) return false;
    Tokens body = take_tokens(*length);
    take_tokens(1 + kTokensOfName);
    if (undecided == 0) return true;
    body.erase(body.begin(), body.begin() + kTokensOfName);
    for (Token& token : body) token.undecided = std::max(token.undecided, undecided);
    stream_.push(std::move(body));
    return true;
  }

  std::vector<Tokens> take_arguments(const Token& use, const Macro& macro) {
    if (macro.takes_size) {
      stream_.skip("*");
      stream_.take_option();
    }
    std::vector<Tokens> arguments;
    if (macro.default_argument) {
      Tokens fallback = *macro.default_argument;
      for (Token& token : fallback) token.span = use.span;
      arguments.push_back(stream_.take_option().value_or(fallback));
    }
    const bool has_closer = !macro.closer.empty();
    while (arguments.size() + (has_closer ? 1 : 0) < macro.arity) arguments.push_back(stream_.take_argument(use));
    if (has_closer) {
      arguments.push_back(take_tokens(distance_to({macro.closer}, use).value_or(0)));
      stream_.skip(macro.closer);
    }
    return arguments;
  }

  void append_argument(Tokens& expansion, Tokens argument, const Token& parameter, const Token& use) {
    stream_.spend(argument.size(), use);
    if (!expansion.empty() && is_among(expansion.back().text, "^ _")) note_spilled_script(argument, use, notes_);
    if (!argument.empty()) argument.front().spaced |= parameter.spaced;
    append(expansion, argument);
  }

  Tokens expansion_of(const Token& use, const Assigned& meaning) {
    const Tokens& body = meaning.macro->body;
    const std::vector<Tokens> arguments = take_arguments(use, *meaning.macro);
    stream_.spend(body.size() + 1, use);
    Tokens expansion;
    for (std::size_t i = 0; i < body.size(); ++i) {
      Token token = body[i];
      if (token.text == "#" && i + 1 < body.size()) {
        token = body[++i];
        const auto number = static_cast<std::size_t>(token.text.front() - '1');
        if (token.kind == Lexeme::Digits && number < arguments.size()) {
          append_argument(expansion, arguments[number], body[i - 1], use);
          token.text.erase(0, 1);
        }
      }
      token.span = use.span;
      if (!token.text.empty()) expansion.push_back(std::move(token));
    }
    // With the other branch, something might have stood here.
    if (expansion.empty() && meaning.undecided > 0) expansion.push_back({Lexeme::Command, "\\relax", use.span});
    for (Token& token : expansion) token.undecided = std::max({token.undecided, use.undecided, meaning.undecided});
    if (!expansion.empty()) expansion.front().spaced = use.spaced;
    return expansion;
  }

  const Limits& limits_;
  std::vector<Diagnostic>& notes_;
  Stream stream_;
  MacroTable table_;
  Groups groups_;
  Inclusions inclusions_;
  Assignments assignments_{stream_, table_, [this](const Token& command) { return take_expanded(command); }};
  Predicates predicates_{stream_, table_, groups_, [this] { return expand_next(); }};
  Conditionals conditionals_{stream_, table_, predicates_, notes_};
  AwaitedArguments awaited_;
  Tokens output_;
  std::size_t depth_ = 0;  ///< of `\expandafter` and `\csname` inside each other
};

}  // namespace

Tokens expand_macros(Tokens tokens, Typesetter typesetter, const std::optional<std::filesystem::path>& folder,
                     const Limits& limits, std::vector<Diagnostic>& notes) {
  return Expander(typesetter, folder, limits, notes).run(std::move(tokens));
}

}  // namespace sigfold::tex
