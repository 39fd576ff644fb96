#include "grammar/latex/macros.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "grammar/decode.hpp"
#include "grammar/latex/vocabulary.hpp"
#include "grammar/names.hpp"

namespace sigfold::latex {
namespace {

struct Macro {
  Tokens body;
  std::size_t arity = 0;
  std::optional<Tokens> default_argument;  ///< of an optional first parameter
  bool takes_size = false;                 ///< a paired delimiter, which may be followed by `*` or `[\big]`
};

void append(Tokens& tokens, const Tokens& more) { tokens.insert(tokens.end(), more.begin(), more.end()); }

/// Keeps the unread tokens on a stack, next token last, so that an expansion is pushed in its own length.
class Expander {
 public:
  Expander(const std::optional<std::filesystem::path>& folder, const Limits& limits, std::vector<Diagnostic>& notes)
      : folder_(folder), limits_(limits), notes_(notes) {}

  Tokens run(Tokens tokens) && {
    Tokens output;
    output.reserve(tokens.size());
    push_file(std::move(tokens));
    while (!unread_.empty()) {
      while (!open_files_.empty() && unread_.size() <= open_files_.back().tokens_after) open_files_.pop_back();
      Token token = take();
      if (token.kind != Lexeme::Command || token.frozen || !obey(token)) output.push_back(std::move(token));
    }
    return output;
  }

 private:
  struct OpenFile {
    std::filesystem::path path;
    std::size_t tokens_after = 0;
  };

  static constexpr std::size_t kFreeTokens = 200'000;
  static constexpr std::size_t kGrowth = 8;

  [[nodiscard]] bool next_is(std::string_view text) const { return !unread_.empty() && unread_.back().text == text; }

  Token take() {
    Token token = std::move(unread_.back());
    unread_.pop_back();
    return token;
  }

  void skip(std::string_view text) {
    if (next_is(text)) unread_.pop_back();
  }

  void push(Tokens tokens) {
    unread_.insert(unread_.end(), std::make_move_iterator(tokens.rbegin()), std::make_move_iterator(tokens.rend()));
  }

  void push_file(Tokens tokens) {
    allowance_ += kGrowth * tokens.size();
    push(std::move(tokens));
  }

  /// The tokens up to `closer` outside braces. The opener is next.
  Tokens take_until(std::string_view closer) {
    const Token opener = take();
    Tokens tokens;
    for (std::ptrdiff_t depth = 0; depth > 0 || !next_is(closer); tokens.push_back(take())) {
      if (unread_.empty()) fail(Problem::BadInput, fmt::format("this `{}` is never closed", opener.text), opener.span);
      if (next_is("{")) ++depth;
      if (next_is("}")) --depth;
    }
    unread_.pop_back();
    return tokens;
  }

  Tokens take_argument(const Token& command) {
    if (unread_.empty() || next_is("}")) {
      fail(Problem::BadInput, fmt::format("`{}` lacks an argument", command.text), command.span);
    }
    if (next_is("{")) return take_until("}");
    Token& next = unread_.back();
    if ((next.kind != Lexeme::Letters && next.kind != Lexeme::Digits) || next.text.size() == 1) return {take()};
    const Token first{next.kind, next.text.substr(0, 1), next.span, next.spaced};
    next.text.erase(0, 1);
    next.spaced = false;
    return {first};
  }

  std::optional<Tokens> take_option() { return next_is("[") ? std::optional(take_until("]")) : std::nullopt; }

  std::string take_name(const Token& command) {
    skip("*");
    std::string name;
    for (const Token& token : take_argument(command)) name += token.text;
    // A package's private name, such as `\old@sum`, can never be used in a formula.
    while (next_is("@") || (!unread_.empty() && name.ends_with('@') && unread_.back().kind == Lexeme::Letters)) {
      name += take().text;
    }
    return name;
  }

  bool obey(const Token& command) {
    const std::string& text = command.text;
    if (const auto macro = macros_.find(text); macro != macros_.end()) {
      expand(command, macro->second);
    } else if (is_among(text, R"(\newcommand \renewcommand \providecommand \DeclareRobustCommand)")) {
      define_command(command);
    } else if (is_among(text, R"(\def \gdef \edef)")) {
      define_plain(command);
    } else if (text == "\\let") {
      define_alias(command);
    } else if (text == "\\DeclareMathOperator") {
      define_operator(command);
    } else if (text == "\\DeclarePairedDelimiter") {
      define_delimiter(command);
    } else if (is_among(text, R"(\newenvironment \renewenvironment)")) {
      define_environment(command);
    } else if (text == "\\begin" || text == "\\end") {
      return expand_environment(command);
    } else if (is_among(text, R"(\input \include \subfile)")) {
      include(command);
    } else {
      return false;
    }
    return true;
  }

  void define_command(const Token& command) {
    const std::string name = take_name(command);
    Macro macro;
    if (const std::optional<Tokens> count = take_option()) {
      if (count->size() != 1 || count->front().kind != Lexeme::Digits || count->front().text.size() != 1) {
        fail(Problem::BadInput, "the number of a macro's arguments is one digit", command.span);
      }
      macro.arity = static_cast<std::size_t>(count->front().text.front() - '0');
      macro.default_argument = take_option();
    }
    macro.body = take_argument(command);
    if (command.text != "\\providecommand" || !macros_.contains(name)) macros_[name] = std::move(macro);
  }

  /// Only an environment that opens a display matters. Any other is read as a theorem is.
  void define_environment(const Token& command) {
    const std::string name = take_name(command);
    const bool has_arguments = take_option().has_value();
    take_option();
    Tokens opening = take_argument(command);
    Tokens closing = take_argument(command);
    bool opens_display = false;
    for (std::size_t at = 0; at < opening.size(); ++at) {
      opens_display |= is_among(opening[at].text, R"(\[ $)") ||
                       (opening[at].text == "\\begin" && is_among(environment_at(opening, at), kDisplays));
    }
    if (!opens_display || has_arguments) return;
    macros_["\\begin " + name] = {std::move(opening)};
    macros_["\\end " + name] = {std::move(closing)};
  }

  bool expand_environment(const Token& command) {
    if (unread_.size() < 3 || !next_is("{") || unread_.rbegin()[2].text != "}") return false;
    const auto macro = macros_.find(command.text + " " + unread_.rbegin()[1].text);
    if (macro == macros_.end()) return false;
    take_argument(command);
    expand(command, macro->second);
    return true;
  }

  /// A macro with delimited parameters stays undefined, and so is an error in any formula that uses it.
  void define_plain(const Token& command) {
    const std::string name = take_name(command);
    Macro macro;
    bool is_delimited = false;
    while (!unread_.empty() && !next_is("{")) {
      const Token token = take();
      if (token.text == "#") ++macro.arity;
      is_delimited |= token.text != "#" && token.kind != Lexeme::Digits;
    }
    macro.body = take_argument(command);
    macros_.erase(name);
    if (!is_delimited) macros_[name] = std::move(macro);
  }

  void define_alias(const Token& command) {
    const std::string name = take_name(command);
    skip("=");
    if (unread_.empty()) return;
    Token meaning = take();
    meaning.frozen = true;
    const auto known = macros_.find(meaning.text);
    Macro macro = known == macros_.end() ? Macro{{meaning}} : known->second;
    spend(macro.body.size(), command);
    macros_[name] = std::move(macro);
  }

  void define_operator(const Token& command) {
    const std::string name = take_name(command);
    Macro macro{{{Lexeme::Command, "\\operatorname"}, {Lexeme::Sign, "{"}}};
    append(macro.body, take_argument(command));
    macro.body.push_back({Lexeme::Sign, "}"});
    macros_[name] = std::move(macro);
  }

  void define_delimiter(const Token& command) {
    const std::string name = take_name(command);
    Macro macro{{{Lexeme::Command, "\\left"}}, 1, std::nullopt, true};
    append(macro.body, take_argument(command));
    append(macro.body, {{Lexeme::Sign, "#"}, {Lexeme::Digits, "1"}, {Lexeme::Command, "\\right"}});
    append(macro.body, take_argument(command));
    macros_[name] = std::move(macro);
  }

  void spend(std::size_t tokens, const Token& use) {
    if (tokens > allowance_) {
      fail(Problem::Limit, fmt::format("the expansion of `{}` does not end, or grows too large", use.text), use.span,
           "a macro must not use itself");
    }
    allowance_ -= tokens;
  }

  void expand(const Token& use, const Macro& macro) {
    if (macro.takes_size) {
      skip("*");
      take_option();
    }
    std::vector<Tokens> arguments;
    if (macro.default_argument) {
      Tokens fallback = *macro.default_argument;
      for (Token& token : fallback) token.span = use.span;
      arguments.push_back(take_option().value_or(fallback));
    }
    while (arguments.size() < macro.arity) arguments.push_back(take_argument(use));

    Tokens expansion;
    spend(macro.body.size() + 1, use);
    for (std::size_t i = 0; i < macro.body.size(); ++i) {
      Token token = macro.body[i];
      if (token.text == "#" && i + 1 < macro.body.size()) {
        token = macro.body[++i];
        const auto number = static_cast<std::size_t>(token.text.front() - '1');
        if (token.kind == Lexeme::Digits && number < arguments.size()) {
          spend(arguments[number].size(), use);
          append(expansion, arguments[number]);
          token.text.erase(0, 1);
        }
      }
      token.span = use.span;
      if (!token.text.empty()) expansion.push_back(std::move(token));
    }
    if (!expansion.empty()) expansion.front().spaced = use.spaced;
    push(std::move(expansion));
  }

  std::string take_file_name(const Token& command) {
    std::string name;
    if (next_is("{")) {
      for (const Token& token : take_argument(command)) name += (token.spaced && !name.empty() ? " " : "") + token.text;
      return name;
    }
    while (!unread_.empty() && unread_.back().kind != Lexeme::Paragraph && (name.empty() || !unread_.back().spaced)) {
      name += take().text;
    }
    return name;
  }

  void include(const Token& command) {
    namespace fs = std::filesystem;
    const std::size_t files_open = open_files_.size();
    const std::string name = take_file_name(command);
    if (!folder_) fail(Problem::BadInput, fmt::format("`{}` is followed only in a file", command.text), command.span);
    std::error_code ignored;
    fs::path path = *folder_ / (name + ".tex");
    if (!fs::is_regular_file(path, ignored)) path = *folder_ / name;
    const fs::path identity = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
    const fs::path below = identity.lexically_relative(fs::canonical(*folder_ / ".", ignored));
    if (below.empty() || *below.begin() == "..") {
      fail(Problem::BadInput, fmt::format("`{}` lies outside the document's folder", name), command.span,
           "copy the file into that folder");
    }
    if (std::ranges::find(open_files_, identity, &OpenFile::path) != open_files_.end()) {
      fail(Problem::BadInput, fmt::format("{} includes itself, through this line", path.string()), command.span);
    }
    if (files_open == limits_.max_nesting) fail_nesting(limits_, command.span);
    const bool exists = fs::is_regular_file(path, ignored);
    const std::string bytes = exists ? read_bytes(path.string(), limits_, command.span) : "";
    // Even an empty file has a price, or a few files that include each other twice would never finish.
    constexpr std::size_t kLeastBytes = 4096;
    included_bytes_ += std::max(bytes.size(), kLeastBytes);
    if (included_bytes_ > limits_.max_source) {
      fail(Problem::Limit, fmt::format("the included files are longer than {} bytes", limits_.max_source), command.span,
           "raise --max-source");
    }
    if (!exists) {
      notes_.push_back({Problem::Note, fmt::format("there is no file `{}`; it is left out", name), command.span});
      return;
    }
    const SourcePtr source = decode_source(path.string(), bytes, limits_, notes_);
    open_files_.push_back({identity, unread_.size()});
    push_file(tokenize({source, 0, source->text.size()}, Dialect::Tex));
  }

  const std::optional<std::filesystem::path>& folder_;
  const Limits& limits_;
  std::vector<Diagnostic>& notes_;
  Tokens unread_;
  std::unordered_map<std::string, Macro> macros_;
  std::vector<OpenFile> open_files_;
  std::size_t allowance_ = kFreeTokens;
  std::size_t included_bytes_ = 0;
};

}  // namespace

Tokens expand_macros(Tokens tokens, const std::optional<std::filesystem::path>& folder, const Limits& limits,
                     std::vector<Diagnostic>& notes) {
  return Expander(folder, limits, notes).run(std::move(tokens));
}

}  // namespace sigfold::latex
