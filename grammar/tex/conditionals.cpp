// Finds the `\else` and the `\fi` of a conditional, and drops or marks what lies between them.

#include "grammar/tex/conditionals.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace sigfold::tex {
namespace {

/// The primitives, and the switches that common packages make.
constexpr std::string_view kKnownConditionals =
    R"(\if \ifcat \ifx \ifnum \ifdim \ifodd \ifcase \iftrue \iffalse \ifvmode \ifhmode \ifmmode \ifinner \ifvoid )"
    R"(\ifhbox \ifvbox \ifeof \ifdefined \ifcsname \iffontchar \ifincsname \ifpdf \ifpdftex \ifxetex \ifluatex )"
    R"(\ifPDFTeX \ifXeTeX \ifLuaTeX)";

/// `\repeat` ends the conditional of a `\loop`.
constexpr std::string_view kConditionalEnds = R"(\fi \repeat)";

/// Tests of LaTeX and its packages that take their branches in braces and have no `\fi`.
constexpr std::string_view kBracedConditionals =
    R"(\ifthenelse \iftoggle \nottoggle \ifbool \notbool \ifboolexpr \ifblank \notblank \ifdef \ifundef \ifcsdef )"
    R"(\ifcsundef \ifdefempty \ifdefvoid \ifdefmacro \ifdefequal \ifdefstring \ifdefstrequal \ifstrequal \ifstrempty )"
    R"(\ifnumcomp \ifnumequal \ifnumgreater \ifnumless \ifnumodd \ifdimcomp \iflanguage \IfFileExists )"
    R"(\@ifundefined \@ifpackageloaded \@ifclassloaded \@ifclasswith \@ifpackagewith)";

bool is_named_like_conditional(std::string_view name) { return name.starts_with("\\if") && name != "\\iff"; }

UndecidedDepth deeper_than(UndecidedDepth depth) {
  return depth < kDeepestUndecided ? static_cast<UndecidedDepth>(depth + 1) : depth;
}

}  // namespace

bool Conditionals::obey(const Token& command) {
  const std::string& name = command.text;
  if (is_among(name, kConditionalEnds) || is_among(name, R"(\else \or)")) {
    if (open_.empty()) return false;
    const bool is_end = is_among(name, kConditionalEnds);
    if (!is_end && open_.back().is_decided) skip(command, Until::End);
    if (is_end || open_.back().is_decided) leave();
  } else if (name == "\\unless" && !stream_.empty() && opens_conditional(0, Strangers::Count)) {
    Token conditional = stream_.take();
    const Assigned alias = table_.find(conditional);
    conditional.text = std::string(table_.acts_as(conditional));
    conditional.frozen |= alias.macro != nullptr;
    conditional.undecided = std::max(conditional.undecided, alias.undecided);
    begin(conditional, true);
  } else if (name == "\\ifcase") {
    begin_case(command);
  } else if (is_among(name, kKnownConditionals)) {
    begin(command, false);
  } else if (has_braced_branches(name, 0)) {
    begin_braced(command);
  } else if (is_stranger(name) && has_end(command)) {
    begin_undecided(command);
  } else {
    return false;
  }
  return true;
}

void Conditionals::begin(const Token& conditional, bool is_negated) {
  const std::optional<bool> holds = predicates_.holds(conditional);
  if (!holds) return begin_undecided(conditional);
  if (*holds != is_negated) return open_.push_back({true, current()});
  std::string stop = skip(conditional, Until::NextBranch);
  while (stop == "\\or") stop = skip(conditional, Until::NextBranch);
  if (stop == "\\else") open_.push_back({true, current()});
}

void Conditionals::begin_case(const Token& conditional) {
  const std::optional<std::int64_t> chosen = predicates_.take_number();
  if (!chosen) return begin_undecided(conditional);
  for (std::int64_t passed = 0; passed != *chosen; ++passed) {
    const std::string stop = skip(conditional, Until::NextBranch);
    if (stop == "\\else") break;
    if (stop != "\\or") return;
  }
  open_.push_back({true, current()});
}

void Conditionals::begin_undecided(const Token& conditional) {
  note_undecided(conditional);
  open_.push_back({false, deeper_than(std::max(conditional.undecided, current()))});
  stream_.set_undecided(current());
}

/// `\ifthenelse{test}{yes}{no}`. The braces are no groups.
void Conditionals::begin_braced(const Token& conditional) {
  constexpr int kMostArguments = 5;
  note_undecided(conditional);
  if (!stream_.empty() && !stream_.next_is("}")) stream_.take_argument(conditional);
  Tokens branches;
  for (int taken = 1; taken < kMostArguments && stream_.next_is("{"); ++taken) {
    append(branches, stream_.take_argument(conditional));
  }
  stream_.spend(branches.size(), conditional);
  for (Token& token : branches) token.undecided = std::max(token.undecided, deeper_than(conditional.undecided));
  stream_.push(std::move(branches));
}

bool Conditionals::is_stranger(std::string_view name) const {
  return is_named_like_conditional(name) && !endless_.contains(name);
}

bool Conditionals::has_end(const Token& stranger) {
  if (distance_to(stranger, Until::End, Strangers::Ignore)) return true;
  endless_.insert(stranger.text);
  return false;
}

void Conditionals::leave() {
  open_.pop_back();
  stream_.set_undecided(current());
}

UndecidedDepth Conditionals::current() const { return open_.empty() ? 0 : open_.back().undecided; }

/// Drops the rest of a branch or of the whole conditional, and returns the command that ended it.
std::string Conditionals::skip(const Token& from, Until until) {
  std::optional<std::size_t> distance = distance_to(from, until, Strangers::Count);
  if (!distance) {
    distance = distance_to(from, until, Strangers::Ignore);
    for (std::size_t at = 0; at < distance.value_or(0); ++at) {
      if (is_stranger(stream_.text_at(at))) endless_.emplace(stream_.text_at(at));
    }
  }
  if (!distance) {
    note("this conditional has no `\\fi`, so the rest of the text is left out", from.span, {});
    stream_.drop(0, stream_.size());
    return {};
  }
  stream_.drop(0, *distance);
  const Token stop = stream_.take();
  return std::string(table_.acts_as(stop));
}

std::optional<std::size_t> Conditionals::distance_to(const Token& from, Until until, Strangers strangers) {
  std::size_t depth = 0;
  for (std::size_t distance = 0; distance < stream_.size(); ++distance) {
    stream_.spend(1, from);
    const Token& token = *stream_.peek(distance);
    if (token.kind != Lexeme::Command) continue;
    const std::string_view meaning = table_.acts_as(token);
    const bool is_end = is_among(meaning, kConditionalEnds);
    const bool is_next_branch = until == Until::NextBranch && is_among(meaning, R"(\else \or)");
    if (depth == 0 && (is_end || is_next_branch)) return distance;
    if (is_end) --depth;
    if (opens_conditional(distance, strangers)) ++depth;
  }
  return std::nullopt;
}

bool Conditionals::opens_conditional(std::size_t distance, Strangers strangers) const {
  const std::string_view meaning = table_.acts_as(*stream_.peek(distance));
  if (is_among(meaning, kKnownConditionals)) return true;
  if (strangers == Strangers::Ignore || !is_stranger(meaning)) return false;
  const std::size_t before = distance > 1 && stream_.text_at(distance - 1) == "{" ? distance - 2 : distance - 1;
  const bool is_being_defined =
      distance > 0 && is_among(stream_.text_at(before), R"(\newif \let \def \gdef \newcommand \renewcommand)");
  return !is_being_defined && !has_braced_branches(meaning, distance + 1);
}

/// A stranger is taken to have them if two arguments in braces follow it.
bool Conditionals::has_braced_branches(std::string_view name, std::size_t arguments_at) const {
  constexpr std::size_t kLongestTest = 100;
  if (is_among(name, kBracedConditionals)) return true;
  if (!is_named_like_conditional(name) && !name.starts_with("\\If")) return false;
  if (is_among(name, R"(\If \IfElse)") || stream_.text_at(arguments_at) != "{") return false;
  std::size_t depth = 0;
  for (std::size_t at = arguments_at; at < arguments_at + kLongestTest; ++at) {
    if (stream_.text_at(at) == "{") ++depth;
    if (stream_.text_at(at) == "}" && --depth == 0) return stream_.text_at(at + 1) == "{";
  }
  return false;
}

void Conditionals::note(std::string message, const Span& span, std::string hint) {
  constexpr std::size_t kMostNotes = 10;
  if (noted_.size() == kMostNotes || !noted_.insert(message).second) return;
  notes_.push_back({Problem::Note, std::move(message), span, std::move(hint)});
}

void Conditionals::note_undecided(const Token& conditional) {
  note(fmt::format("the test of `{}` cannot be decided, so nothing that depends on it is used",
                   abbreviate(text_of(conditional.span))),
       conditional.span, "write `\\iftrue` or `\\iffalse` to choose a branch");
}

}  // namespace sigfold::tex
