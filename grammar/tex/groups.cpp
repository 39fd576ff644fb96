// Follows braces, environments, cells and math delimiters, and whether they lie in mathematics.

#include "grammar/tex/groups.hpp"

#include <algorithm>
#include <utility>

#include "grammar/tex/commands.hpp"

namespace sigfold::tex {
namespace {

/// Environments in which each cell is a group.
constexpr std::string_view kCelled =
    "tabular tabularx longtable array align alignat flalign aligned eqnarray gather gathered split multline cases "
    "matrix pmatrix bmatrix vmatrix";

}  // namespace

void Groups::pass(const Token& token, const Stream& rest) {
  if (is_run(token)) return previous_.clear();
  const std::string& text = token.text;
  const std::string previous = std::exchange(previous_, text);
  if (text == "{") {
    std::optional<bool> is_math = is_in_math();
    if (classify(previous).effect == Effect::ProseFont) is_math = false;
    if (previous == "\\ensuremath") is_math = true;
    open(text, is_math, token);
  } else if (text == "}") {
    close("{", token);
  } else if (text == "$") {
    pass_dollar(token, rest);
  } else if (is_among(text, R"(\( \[)")) {
    outermost_ = false;
    open(text, true, token);
  } else if (is_among(text, R"(\) \])")) {
    close(text == "\\)" ? "\\(" : "\\[", token);
  } else if (is_among(text, R"(\begingroup \left)")) {
    open(text, is_in_math(), token);
  } else if (text == "\\endgroup") {
    close("\\begingroup", token);
  } else if (text == "\\right" && innermost_is("\\left")) {
    close("\\left", token);
  } else if (is_among(text, R"(\begin \end)")) {
    pass_environment(token, rest);
  } else if (is_among(text, R"(& \\)") && innermost_is(kCelled)) {
    table_.close_group(token.undecided);
    table_.open_group();
  } else if (token.kind == Lexeme::Paragraph && innermost_is("$")) {
    close("$", token);
  }
}

void Groups::pass_dollar(const Token& dollar, const Stream& rest) {
  if (std::exchange(awaits_second_dollar_, false)) return;
  outermost_ = false;
  if (innermost_is("$")) return close("$", dollar);
  awaits_second_dollar_ = rest.next_is("$") && !rest.peek()->spaced;
  if (awaits_second_dollar_ && counts_["$$"] > 0) return close("$$", dollar);
  // `\left` may lack its `\right` in a text that TeX never saw.
  if (innermost_is("\\left") && counts_["$"] > 0) return close("$", dollar);
  open(awaits_second_dollar_ ? "$$" : "$", true, dollar);
}

void Groups::pass_environment(const Token& command, const Stream& rest) {
  if (!rest.next_is("{") || rest.size() < 2) return;
  const std::string name(rest.text_at(1));
  if (command.text == "\\end") return close(name, command);
  const bool opens_math = is_among(name, kDisplays) || name == "math";
  if (opens_math || name == "document") outermost_ = false;
  open(name, opens_math ? true : is_in_math(), command);
}

void Groups::open(const std::string& kind, std::optional<bool> is_math, const Token& opener) {
  open_.push_back({kind, is_math, opener.undecided});
  ++counts_[kind];
  if (limits_macros(kind)) table_.open_group();
}

void Groups::close(const std::string& kind, const Token& closer) {
  for (bool is_open = counts_[kind] > 0; is_open; open_.pop_back()) {
    const Group& group = open_.back();
    is_open = group.kind != kind;
    --counts_[group.kind];
    if (limits_macros(group.kind)) table_.close_group(std::max(group.undecided, closer.undecided));
  }
}

bool Groups::innermost_is(std::string_view kinds) const { return !open_.empty() && is_among(open_.back().kind, kinds); }

bool Groups::limits_macros(const std::string& kind) const {
  return typesetter_ == Typesetter::Tex || !is_among(kind, R"($ $$ \( \[ equation displaymath math)");
}

}  // namespace sigfold::tex
