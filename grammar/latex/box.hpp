#pragma once

#include <optional>

#include "ast/builtins.hpp"
#include "grammar/latex/tokens.hpp"

namespace sigfold::latex {

enum class Shape : std::uint8_t {
  Number,
  KnownDigits,
  Letter,   ///< Latin, or Greek by its name
  Word,     ///< one name of any length: `\gcd`, `\operatorname{lcm}`
  Text,     ///< a word of prose
  Sign,     ///< an operator, a relation, punctuation or a keyword, in one spelling for all
  Set,      ///< `N` for `\mathbb{N}`
  Fence,    ///< `text` is ( [ { set floor ceil abs iverson or cases, and the one part is what stands inside
  Command,  ///< `text` is frac, binom, sqrt, pmod or the like, and the parts are its arguments
  Title,    ///< `\text{claim (name): }`, with the name as `text`
  Unknown,  ///< outside the subset; an error once it is read
};

/// How something was typed. TeX prints `log2` and `l o g 2` alike, but their authors mean different things.
struct Typing {
  bool is_bare = false;  ///< as letters or digits, with no command
  bool touches = false;  ///< no space stands before it
};

struct Box;
using Row = std::vector<Box>;
using RowView = std::span<const Box>;

/// A piece of mathematics as it stands on the page, before any name has a meaning.
struct Box {
  Shape shape = Shape::Sign;
  std::string text;
  Span span;
  std::vector<Row> parts;
  Row below;  ///< the subscript
  Row above;  ///< the superscript
  Typing typing;
};

inline bool is_sign(const Box& box, std::string_view signs) {
  return box.shape == Shape::Sign && is_among(box.text, signs);
}
inline bool is_fence(const Box& box, std::string_view kind) { return box.shape == Shape::Fence && box.text == kind; }
inline bool is_name(const Box& box) { return box.shape >= Shape::Letter && box.shape <= Shape::Text; }

inline bool has_scripts(const Box& box) { return !box.below.empty() || !box.above.empty(); }
inline bool is_whole_number(const Box& box) {
  return box.shape == Shape::Number && box.text.find('.') == std::string::npos;
}

constexpr std::string_view kRelations = "= := equiv != < <= > >= divides nmid in";
constexpr std::string_view kInequalities = "< <= > >=";

/// Takes the first box off a row.
inline const Box& take_box(RowView& rest) {
  const Box& box = rest.front();
  rest = rest.subspan(1);
  return box;
}

bool has_sign(RowView row, std::string_view signs);

/// The stretches between the signs, empty ones included.
std::vector<RowView> split_at(RowView row, std::string_view signs);

/// The row without those signs at either end.
RowView trimmed(RowView row, std::string_view signs);

/// Of a row that is not empty.
Span span_of(RowView row);

/// The name together with its subscript, if that could be a label: `U_sq`, `k_1`, `f_Alpay_U`. Else "".
std::string labelled_name(const Box& box);

/// Whether the subscript holds a word, and so can only be a label.
bool has_word_below(const Box& box);

/// The name of a row that is one variable, such as `n` or `k_1`. Else "".
std::string variable_name(RowView row);

}  // namespace sigfold::latex
