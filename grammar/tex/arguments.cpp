// Counts the arguments that commands still wait for, and notes where a macro spills out of a script or a root.

#include "grammar/tex/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/tex/commands.hpp"

namespace sigfold::tex {
namespace {

std::size_t arguments_taken_by(const Token& token) {
  if (token.kind != Lexeme::Command) return 0;
  const auto [effect, glyph] = classify(token.text);
  if (glyph) {
    if (glyph->role == math::Role::Binary) return 2;
    return glyph->role == math::Role::Unary || glyph->role == math::Role::Root ? 1 : 0;
  }
  if (effect == Effect::Overset) return 2;
  constexpr std::size_t kOfGeneralFraction = 6;
  if (effect == Effect::GeneralFraction) return kOfGeneralFraction;
  const bool is_font = effect == Effect::OperatorFont || effect == Effect::ProseFont || effect == Effect::NameFont ||
                       effect == Effect::BoldFont;
  return is_font || effect == Effect::InvisibleWithArgument || token.text == "\\boxed" ? 1 : 0;
}

bool is_one_item(TokenView tokens) {
  if (tokens.empty()) return true;
  // A bracket and further digits get their own notes when they are laid out.
  if (tokens.front().text == "(" || (tokens.size() == 1 && tokens.front().kind == Lexeme::Digits)) return true;
  std::size_t wanted = 1 + arguments_taken_by(tokens.front());
  for (std::size_t at = 0; at < tokens.size(); at = after_group(tokens, at)) {
    const std::size_t items = is_run(tokens[at]) ? tokens[at].text.size() : 1;
    if (items > wanted) return false;
    wanted -= items;
  }
  return true;
}

void note_once(Diagnostic note, std::vector<Diagnostic>& notes) {
  constexpr std::size_t kMostNotes = 20;
  if (notes.size() >= kMostNotes || std::ranges::count(notes, note.message, &Diagnostic::message) > 0) return;
  notes.push_back(std::move(note));
}

}  // namespace

bool AwaitedArguments::is_due() const {
  return !waiting_.empty() && waiting_.back().depth == depth_ && !waiting_.back().is_in_degree;
}

void AwaitedArguments::pass(const Token& token) {
  follows_script_sign_ = token.text == "^" || token.text == "_";
  if (token.text == "}") {
    while (!waiting_.empty() && waiting_.back().depth == depth_) waiting_.pop_back();
    if (depth_ > 0) --depth_;
    return;
  }
  if (is_due()) {
    Waiting& command = waiting_.back();
    if (command.is_plain_root && token.text == "[") {
      command.is_plain_root = false;
      command.is_in_degree = true;
    } else if (token.text != "*") {
      command.arguments -= std::min(command.arguments, is_run(token) ? token.text.size() : 1);
    }
    if (command.arguments == 0) waiting_.pop_back();
  } else if (token.text == "]" && !waiting_.empty() && waiting_.back().depth == depth_) {
    waiting_.back().is_in_degree = false;
  }
  if (token.text == "{") ++depth_;
  if (const std::size_t count = arguments_taken_by(token)) waiting_.push_back({depth_, count, token.text == "\\sqrt"});
}

Tokens AwaitedArguments::placed(Tokens expansion, const Token& use, std::vector<Diagnostic>& notes) const {
  if (follows_script_sign_) note_spilled_script(expansion, use, notes);
  // Another name for a command leaves the place to that command.
  const bool is_one_command = expansion.size() == 1 && expansion.front().kind == Lexeme::Command;
  if (!is_due() || is_one_command) return expansion;
  if (waiting_.back().is_plain_root && !is_one_item(expansion)) {
    note_once({Problem::Note,
               fmt::format("all of `{}` is taken to stand under the root, though LaTeX puts only its start there",
                           abbreviate(use.text)),
               use.span, "put braces around it"},
              notes);
  }
  expansion.insert(expansion.begin(), {Lexeme::Sign, "{", use.span, use.spaced});
  expansion.push_back({Lexeme::Sign, "}", use.span});
  return expansion;
}

void note_spilled_script(TokenView script, const Token& use, std::vector<Diagnostic>& notes) {
  if (is_one_item(script)) return;
  note_once({Problem::Note,
             fmt::format("only the first symbol from `{}` belongs to the script, as in TeX", abbreviate(use.text)),
             use.span, "put braces around the whole script"},
            notes);
}

}  // namespace sigfold::tex
