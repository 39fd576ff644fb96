// Splits rows at signs, and spells the names of boxes that have a subscript.

#include "grammar/math/box.hpp"

#include <algorithm>

namespace sigfold::math {

bool has_sign(RowView row, Signs signs) {
  return std::any_of(row.begin(), row.end(), [&](const Box& box) { return is_sign(box, signs); });
}

bool is_bracketed_modulus(const Box& box) {
  return is_fence(box, Fence::Round) && !box.parts[0].empty() && is_sign(box.parts[0][0], kMods);
}

std::vector<RowView> split_at(RowView row, Signs signs) {
  std::vector<RowView> stretches;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= row.size(); ++at) {
    if (at < row.size() && !is_sign(row[at], signs)) continue;
    stretches.push_back(row.subspan(start, at - start));
    start = at + 1;
  }
  return stretches;
}

RowView trimmed(RowView row, Signs signs) {
  while (!row.empty() && is_sign(row.front(), signs)) row = row.subspan(1);
  while (!row.empty() && is_sign(row.back(), signs)) row = row.first(row.size() - 1);
  return row;
}

Span span_of(RowView row) { return cover(row.front().span, row.back().span); }

std::string labelled_name(const Box& box) {
  if (box.below.empty()) return {};
  std::string name = box.text + '_';
  for (const Box& part : box.below) {
    if (has_scripts(part)) return {};
    if (is_name(part) || is_whole_number(part)) {
      name += part.text;
    } else if (is_sign(part, Sign::Comma)) {
      name += '_';
    } else {
      return {};
    }
  }
  return name;
}

bool has_word_below(const Box& box) {
  return !labelled_name(box).empty() && std::any_of(box.below.begin(), box.below.end(), [](const Box& part) {
    return part.shape == Shape::Word || part.shape == Shape::Text;
  });
}

std::string variable_name(RowView row) {
  if (row.size() != 1 || !row.front().above.empty()) return {};
  const Box& box = row.front();
  if (box.shape != Shape::Letter && box.shape != Shape::Word) return {};
  if (box.below.empty()) return box.text;
  const bool is_numbered = box.below.size() == 1 && box.below.front().shape == Shape::Number;
  return is_numbered || has_word_below(box) ? labelled_name(box) : "";
}

}  // namespace sigfold::math
