// Mathematics as it stands on the page: rows of boxes, which have parts and scripts but no values yet.

#pragma once

#include <optional>

#include "ast/builtins.hpp"
#include "grammar/math/symbol.hpp"

namespace sigfold::math {

struct Box;
using Row = std::vector<Box>;
using RowView = std::span<const Box>;

/// A piece of mathematics as it stands on the page, before any name has a meaning.
struct Box : Meaning {
  std::string text;  ///< of a number, a name, a set, a title or something unknown; empty for the rest
  Span span;
  std::vector<Row> parts;
  Row below;  ///< the subscript
  Row above;  ///< the superscript
  Typing typing;
};

inline bool is_sign(const Box& box, Signs signs) { return signs.contains(box.sign); }
inline bool is_fence(const Box& box, Fence fence) { return box.fence == fence; }
inline bool is_name(const Box& box) { return box.shape >= Shape::Letter && box.shape <= Shape::Text; }

inline bool has_scripts(const Box& box) { return !box.below.empty() || !box.above.empty(); }
inline bool is_whole_number(const Box& box) {
  return box.shape == Shape::Number && box.text.find('.') == std::string::npos;
}

inline bool bracket_follows(RowView rest) { return !rest.empty() && is_fence(rest.front(), Fence::Round); }

/// Takes the first box off a row.
inline const Box& take_box(RowView& rest) {
  const Box& box = rest.front();
  rest = rest.subspan(1);
  return box;
}

bool has_sign(RowView row, Signs signs);

/// Whether the box is `(mod m)`.
bool is_bracketed_modulus(const Box& box);

/// The stretches between the signs, empty ones included.
std::vector<RowView> split_at(RowView row, Signs signs);

/// The row without those signs at either end.
RowView trimmed(RowView row, Signs signs);

/// Of a row that is not empty.
Span span_of(RowView row);

/// The name together with its subscript, if that could be a label: `U_sq`, `k_1`, `f_Alpay_U`. Else "".
std::string labelled_name(const Box& box);

/// Whether the subscript holds a word, and so can only be a label.
bool has_word_below(const Box& box);

/// The name of a row that is one variable, such as `n` or `k_1`. Else "".
std::string variable_name(RowView row);

}  // namespace sigfold::math
