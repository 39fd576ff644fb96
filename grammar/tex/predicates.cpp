// Compares numbers, characters and meanings, as far as the text alone settles them.

#include "grammar/tex/predicates.hpp"

#include <algorithm>
#include <charconv>

namespace sigfold::tex {
namespace {

/// By custom nobody defines these.
constexpr std::string_view kNeverDefined = R"(\undefined \@undefined)";
/// Primitives that texts compare with, and whose meaning is like no other.
constexpr std::string_view kDistinctPrimitives = R"(\relax \iftrue \iffalse)";

bool is_same_token(const Token& first, const Token& second) {
  return first.text == second.text && first.spaced == second.spaced;
}

bool is_same_macro(const Macro& first, const Macro& second) {
  return first.origin == second.origin && first.arity == second.arity &&
         std::ranges::equal(first.body, second.body, is_same_token);
}

}  // namespace

std::optional<bool> Predicates::holds(const Token& conditional) {
  const std::string& name = conditional.text;
  if (is_among(name, R"(\iftrue \iffalse)")) {
    // A frozen one is a switch, which may have been set in an undecided branch.
    if (conditional.frozen && conditional.undecided > 0) return std::nullopt;
    return name == "\\iftrue";
  }
  if (name == "\\ifmmode") return groups_.is_in_math();
  if (name == "\\ifnum") return compare_numbers();
  if (name == "\\if") return compare_characters();
  if (name == "\\ifx") return compare_meanings();
  if (name == "\\ifcsname") return is_defined(take_spelt_command(conditional));
  if (name == "\\ifdefined" && !stream_.empty()) return is_defined(stream_.take_single());
  if (name == "\\ifodd") {
    if (const std::optional<std::int64_t> number = take_number()) return *number % 2 != 0;
  }
  return std::nullopt;
}

const Token* Predicates::peek_expanded() {
  while (expand_next_()) {
  }
  return stream_.peek();
}

std::optional<std::int64_t> Predicates::take_number() {
  bool is_negative = false;
  bool is_certain = true;
  const auto take_text = [&] {
    const Token token = stream_.take();
    is_certain &= token.undecided == 0;
    return token.text;
  };
  while (peek_expanded() != nullptr && is_among(stream_.text_at(0), "+ -")) is_negative ^= take_text() == "-";
  std::string digits;
  while (!stream_.empty() && stream_.peek()->kind == Lexeme::Digits) {
    digits += take_text();
    // Only a space ends a number for certain. Whatever else follows may expand to further digits.
    if (stream_.empty() || stream_.peek()->spaced || peek_expanded() == nullptr) break;
    is_certain &= !stream_.text_at(0).starts_with("\\if") && !is_among(stream_.text_at(0), R"(\the \number)");
  }
  std::int64_t number = 0;
  if (!is_certain || std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc()) {
    return std::nullopt;
  }
  return is_negative ? -number : number;
}

std::optional<bool> Predicates::compare_numbers() {
  const std::optional<std::int64_t> left = take_number();
  if (!left || peek_expanded() == nullptr || !is_among(stream_.text_at(0), "< = >")) return std::nullopt;
  const std::string relation = stream_.take().text;
  const std::optional<std::int64_t> right = take_number();
  if (!right) return std::nullopt;
  if (relation == "=") return *left == *right;
  return relation == "<" ? *left < *right : *left > *right;
}

/// TeX drops a space after a command. After a character it is a token, and so the second of the two compared.
bool Predicates::space_follows(const Token& token) const {
  return token.kind != Lexeme::Command && !stream_.empty() && stream_.peek()->spaced;
}

std::optional<bool> Predicates::compare_characters() {
  const auto character_is_next = [&] { return peek_expanded() != nullptr && stream_.peek()->kind != Lexeme::Command; };
  const bool is_typed = !stream_.empty() && stream_.peek()->kind != Lexeme::Command;
  if (!character_is_next()) return std::nullopt;
  const Token first = stream_.take_single();
  if (first.undecided > 0) return std::nullopt;
  if (is_typed && space_follows(first)) return false;
  if (!character_is_next()) return std::nullopt;
  const Token second = stream_.take_single();
  if (second.undecided > 0) return std::nullopt;
  return first.text == second.text;
}

std::optional<bool> Predicates::compare_meanings() {
  if (stream_.size() < 2) return std::nullopt;
  const Token first = stream_.take_single();
  if (space_follows(first)) return false;
  return have_same_meaning(first, stream_.take_single());
}

/// Whether the text alone tells what the token means.
bool Predicates::is_settled(const Token& token) const {
  const Assigned assigned = table_.find(token);
  if (token.undecided > 0 || assigned.undecided > 0) return false;
  if (assigned.macro) {
    // `\edef` may have copied something undecided into the body.
    stream_.spend(assigned.macro->body.size(), token);
    if (first_undecided(assigned.macro->body) != nullptr) return false;
  }
  if (token.kind != Lexeme::Command) return true;
  const std::string_view meaning = table_.acts_as(token);
  return !meaning.starts_with('\\') || is_among(meaning, kNeverDefined) || is_among(meaning, kDistinctPrimitives);
}

std::optional<bool> Predicates::have_same_meaning(const Token& first, const Token& second) const {
  if (first.text == second.text && first.undecided == 0 && second.undecided == 0) return true;
  if (!is_settled(first) || !is_settled(second)) return std::nullopt;
  const std::string_view one = table_.acts_as(first);
  const std::string_view other = table_.acts_as(second);
  if (one.empty() && other.empty()) return is_same_macro(*table_.find(first).macro, *table_.find(second).macro);
  return one == other || (is_among(one, kNeverDefined) && is_among(other, kNeverDefined));
}

std::optional<bool> Predicates::is_defined(const Token& token) const {
  if (!is_settled(token)) return std::nullopt;
  return !is_among(table_.acts_as(token), kNeverDefined);
}

Token Predicates::take_spelt_command(const Token& opener) {
  Token command{Lexeme::Command, "\\", opener.span, opener.spaced, false, opener.undecided};
  Tokens parts;
  while (peek_expanded() != nullptr && stream_.peek()->kind != Lexeme::Command) {
    const Token& part = parts.emplace_back(stream_.take());
    command.text += part.text;
    command.undecided = std::max(command.undecided, part.undecided);
  }
  if (!stream_.next_is("\\endcsname")) {
    stream_.push(std::move(parts));
    command.text = "\\csname";
    command.frozen = true;
  }
  stream_.skip("\\endcsname");
  return command;
}

}  // namespace sigfold::tex
