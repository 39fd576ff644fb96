#include "grammar/tex/assignments.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "grammar/latex/vocabulary.hpp"

namespace sigfold::latex {
namespace {

constexpr std::string_view kLatexDefiners = R"(\newcommand \renewcommand \providecommand \DeclareRobustCommand)";
constexpr std::string_view kPlainDefiners = R"(\def \gdef \edef \xdef)";
constexpr std::string_view kUnfollowedDefiners =
    R"(\NewDocumentCommand \RenewDocumentCommand \DeclareDocumentCommand \NewDocumentEnvironment )"
    R"(\RenewDocumentEnvironment \DeclareDocumentEnvironment)";

Token frozen_command(std::string text) { return {Lexeme::Command, std::move(text), {}, false, true}; }

Macro alias_of(Token meaning) {
  meaning.frozen = true;
  return {.body = {std::move(meaning)}, .origin = Macro::Origin::Alias};
}

Tokens environment_mark(std::string command, const std::string& name) {
  return {frozen_command(std::move(command)), {Lexeme::Sign, "{"}, {Lexeme::Letters, name}, {Lexeme::Sign, "}"}};
}

bool opens_display(TokenView opening) {
  for (std::size_t at = 0; at < opening.size(); ++at) {
    if (is_among(opening[at].text, R"(\[ $)")) return true;
    if (opening[at].text == "\\begin" && is_among(environment_at(opening, at), kDisplays)) return true;
  }
  return false;
}

}  // namespace

std::string environment_key(std::string_view command, std::string_view name) {
  return fmt::format("{} {}", command, name);
}

bool Assignments::obey(const Token& command) {
  const std::string& text = command.text;
  if (is_among(text, R"(\global \gdef \xdef)")) reach_ = Reach::Global;
  if (is_among(text, R"(\global \long \outer \protected)")) return true;
  bool is_assignment = true;
  if (is_among(text, kLatexDefiners)) {
    define_command(command);
  } else if (is_among(text, kPlainDefiners)) {
    define_plain(command);
  } else if (text == "\\let") {
    define_alias(command);
  } else if (text == "\\newif") {
    define_switch(command);
  } else if (text == "\\DeclareMathOperator") {
    define_operator(command);
  } else if (text == "\\DeclarePairedDelimiter") {
    define_delimiter(command);
  } else if (is_among(text, R"(\newenvironment \renewenvironment)")) {
    define_environment(command);
  } else if (is_among(text, kUnfollowedDefiners)) {
    pass_over_definition(command);
  } else if (text == "\\AtBeginDocument") {
    // Its braces are no group, so what it defines lasts.
    Tokens code = stream_.take_argument(command);
    stream_.spend(code.size(), command);
    stream_.push(std::move(code));
  } else {
    is_assignment = false;
  }
  reach_ = Reach::Local;
  return is_assignment;
}

std::string Assignments::take_name(const Token& command) {
  stream_.skip("*");
  std::string name;
  for (const Token& token : stream_.take_argument(command)) name += token.text;
  return name;
}

Macro Assignments::take_parameters(const Token& command) {
  Macro macro;
  const std::optional<Tokens> count = stream_.take_option();
  if (!count) return macro;
  if (count->size() != 1 || count->front().kind != Lexeme::Digits || count->front().text.size() != 1) {
    fail(Problem::BadInput, "the number of a macro's arguments is one digit", command.span);
  }
  macro.arity = static_cast<std::size_t>(count->front().text.front() - '0');
  macro.default_argument = stream_.take_option();
  return macro;
}

void Assignments::assign(const std::string& name, Macro macro, const Token& command) {
  // A private macro such as `\@starred` gets its arguments from parts of LaTeX that are not followed.
  const bool is_followed = macro.arity == 0 || name.find('@') == std::string::npos;
  table_.assign(name, {is_followed ? std::make_shared<const Macro>(std::move(macro)) : nullptr, command.undecided},
                reach_);
}

void Assignments::define_command(const Token& command) {
  const bool is_starred = stream_.next_is("*");
  const std::string name = take_name(command);
  Macro macro = take_parameters(command);
  macro.body = stream_.take_argument(command);
  if (is_starred) macro.origin = Macro::Origin::Plain;
  if (command.text != "\\providecommand" || !table_.find(name).macro) assign(name, std::move(macro), command);
}

bool Assignments::changes_meanings(const Token& token) const {
  const auto assigns = [](const Token& command) {
    return is_among(command.text, kLatexDefiners) || is_among(command.text, kPlainDefiners) || command.text == "\\let";
  };
  const Assigned used = table_.find(token);
  return assigns(token) || (used.macro && !used.macro->body.empty() && assigns(used.macro->body.front()));
}

/// Only an environment that opens a display or changes macros matters. Any other is read as a theorem is.
void Assignments::define_environment(const Token& command) {
  const std::string name = take_name(command);
  Macro opening = take_parameters(command);
  opening.body = stream_.take_argument(command);
  Macro closing{stream_.take_argument(command)};
  if (!opens_display(opening.body) || opening.arity > 0) {
    if (std::ranges::none_of(opening.body, [&](const Token& token) { return changes_meanings(token); })) return;
    const Tokens begin = environment_mark("\\begin", name);
    opening.body.insert(opening.body.begin(), begin.begin(), begin.end());
    append(closing.body, environment_mark("\\end", name));
  }
  assign(environment_key("\\begin", name), std::move(opening), command);
  assign(environment_key("\\end", name), std::move(closing), command);
}

/// A macro with delimited parameters stays undefined, and so is an error in any formula that uses it.
void Assignments::define_plain(const Token& command) {
  const std::string name = take_name(command);
  Macro macro{.origin = Macro::Origin::Plain};
  bool is_delimited = false;
  while (!stream_.empty() && !stream_.next_is("{")) {
    const Token token = stream_.take();
    if (token.text == "#") ++macro.arity;
    is_delimited |= token.text != "#" && token.kind != Lexeme::Digits;
  }
  const bool expands_now = is_among(command.text, R"(\edef \xdef)") && !stream_.empty();
  macro.body = expands_now ? take_expanded_(command) : stream_.take_argument(command);
  if (is_delimited) return table_.assign(name, {}, reach_);
  assign(name, std::move(macro), command);
}

void Assignments::define_alias(const Token& command) {
  const std::string name = take_name(command);
  stream_.skip("=");
  if (stream_.empty()) return;
  const Token original = stream_.take_single();
  Assigned meaning = table_.find(original);
  if (!meaning.macro) meaning.macro = std::make_shared<const Macro>(alias_of(original));
  meaning.undecided = std::max(meaning.undecided, command.undecided);
  table_.assign(name, std::move(meaning), reach_);
}

/// `\newif\ifdraft` makes `\drafttrue` stand for `\let\ifdraft\iftrue`.
void Assignments::define_switch(const Token& command) {
  constexpr std::string_view kPrefix = "\\if";
  const std::string name = take_name(command);
  if (!name.starts_with(kPrefix)) return;
  assign(name, alias_of(frozen_command("\\iffalse")), command);
  for (const std::string value : {"true", "false"}) {
    Macro setter{{frozen_command("\\let"), {Lexeme::Command, name}, frozen_command("\\if" + value)}};
    assign("\\" + name.substr(kPrefix.size()) + value, std::move(setter), command);
  }
}

void Assignments::define_operator(const Token& command) {
  const std::string name = take_name(command);
  Macro macro{{{Lexeme::Command, "\\operatorname"}, {Lexeme::Sign, "{"}}};
  append(macro.body, stream_.take_argument(command));
  macro.body.push_back({Lexeme::Sign, "}"});
  assign(name, std::move(macro), command);
}

void Assignments::define_delimiter(const Token& command) {
  const std::string name = take_name(command);
  Macro macro{{{Lexeme::Command, "\\left"}}, 1, std::nullopt, true};
  append(macro.body, stream_.take_argument(command));
  append(macro.body, {{Lexeme::Sign, "#"}, {Lexeme::Digits, "1"}, {Lexeme::Command, "\\right"}});
  append(macro.body, stream_.take_argument(command));
  assign(name, std::move(macro), command);
}

/// The body must not be run where it is only defined.
void Assignments::pass_over_definition(const Token& command) {
  table_.assign(take_name(command), {}, reach_);
  const int parts = command.text.ends_with("Environment") ? 3 : 2;
  for (int part = 0; part < parts; ++part) stream_.take_argument(command);
}

}  // namespace sigfold::latex
