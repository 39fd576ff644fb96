#include "grammar/latex/tidy.hpp"

#include <algorithm>

#include "ast/diagnostic.hpp"

namespace sigfold::latex {
namespace {

Row cut_from(Row& row, std::size_t start) {
  const auto first = row.begin() + static_cast<std::ptrdiff_t>(start);
  Row rest(std::make_move_iterator(first), std::make_move_iterator(row.end()));
  row.erase(first, row.end());
  return rest;
}

/// Braces do not print, so they group only a whole expression of several boxes.
bool is_transparent(const Box& box) {
  if (!is_fence(box, "{")) return false;
  const Row& inside = box.parts.front();
  if (inside.size() == 1) {
    return (box.above.empty() || inside[0].above.empty()) && (box.below.empty() || inside[0].below.empty());
  }
  if (!box.above.empty() || !box.below.empty()) return false;
  return inside.empty() || has_sign(inside, kRelations) || is_sign(inside.front(), "mod wide-mod") ||
         is_sign(inside.back(), "sum prod , .");
}

void absorb_decoration(Box& box) {
  const bool is_accent = box.shape == Shape::Command && is_among(box.text, "hat tilde bar");
  if (is_accent && box.parts.front().size() == 1 && box.parts.front().front().shape == Shape::Letter &&
      box.parts.front().front().below.empty() && box.parts.front().front().above.empty()) {
    box.text = box.parts.front().front().text + '_' + box.text;
    box.shape = Shape::Letter;
    box.parts.clear();
  }
  if (is_name(box) && box.above.size() == 1 && is_sign(box.above.front(), "* star")) {
    box.text += "_star";
    box.above.clear();
  }
}

Row without_transparent_braces(Row row) {
  Row flat;
  flat.reserve(row.size());
  for (Box& box : row) {
    if (is_transparent(box)) {
      for (Box& inner : box.parts.front()) flat.push_back(std::move(inner));
      if (!box.above.empty()) flat.back().above = std::move(box.above);
      if (!box.below.empty()) flat.back().below = std::move(box.below);
    } else {
      flat.push_back(std::move(box));
    }
    if (!flat.empty()) absorb_decoration(flat.back());
  }
  return flat;
}

bool may_spell_name(const Box& box) {
  return box.typing.is_bare && !has_scripts(box) && (is_name(box) || is_whole_number(box));
}

/// Where the name begins that the row ends with, if that is letters and then digits with no space between.
std::optional<std::size_t> start_of_numbered_name(const Row& row) {
  if (row.empty() || !may_spell_name(row.back()) || is_name(row.back())) return std::nullopt;
  std::size_t start = row.size() - 1;
  while (start > 0 && row[start].typing.touches && may_spell_name(row[start - 1])) --start;
  // A number in front is a factor.
  if (!is_name(row[start])) ++start;
  return start < row.size() && is_name(row[start]) ? std::optional(start) : std::nullopt;
}

/// Nobody writes a product as `f2(n)`, so before a bracket the letters and digits are one name.
Row with_numbered_names(Row row) {
  Row joined;
  joined.reserve(row.size());
  for (Box& box : row) {
    if (const auto start = is_fence(box, "(") ? start_of_numbered_name(joined) : std::nullopt) {
      const Row parts = cut_from(joined, *start);
      Box& name = joined.emplace_back(Box{Shape::Word, "", span_of(parts)});
      for (const Box& part : parts) name.text += part.text;
    }
    joined.push_back(std::move(box));
  }
  return joined;
}

/// A line break or a wide space beside an operator separates nothing. A line that begins with a sign but has a
/// relation of its own is a statement, though, and in a table every break counts.
Row with_lines_joined(Row row) {
  const bool is_table = has_sign(row, "& otherwise");
  Row joined;
  joined.reserve(row.size());
  const std::vector<RowView> lines = split_at(row, "break quad");
  std::vector<bool> continues(row.size() + 1);
  for (std::size_t i = lines.size(); i-- > 1;) {
    const auto start = static_cast<std::size_t>(lines[i].data() - row.data());
    const RowView line = lines[i];
    continues[start - 1] = line.empty() ? continues[start]
                                        : is_sign(line.front(), kRelations) || is_sign(line.front(), "* /") ||
                                              (is_sign(line.front(), "+ -") && !has_sign(line, kRelations));
  }
  for (std::size_t at = 0; at < row.size(); ++at) {
    const bool awaits = !joined.empty() && (is_sign(joined.back(), kRelations) || is_sign(joined.back(), "+ - * /"));
    const bool is_gap = is_sign(row[at], is_table ? "quad" : "break quad");
    if (!is_gap || !(awaits || continues[at])) joined.push_back(std::move(row[at]));
  }
  return joined;
}

/// A bar opens where an operand is due and closes where none is. With none open, it opens if its stretch between
/// relations holds a partner for it, as in `2|x|`, and else it says "divides".
Row with_bars_paired(Row row) {
  std::vector<std::size_t> bars_after(row.size());
  for (std::size_t at = row.size() - 1; at > 0; --at) {
    const bool ends_stretch = is_sign(row[at], kRelations) || is_sign(row[at], ", ; & break and or if for");
    bars_after[at - 1] = ends_stretch ? 0 : bars_after[at] + (is_sign(row[at], "|") ? 1 : 0);
  }
  Row paired;
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < row.size(); ++at) {
    Box& box = row[at];
    if (is_sign(box, "|")) {
      const bool operand_is_due =
          paired.empty() || (paired.back().shape == Shape::Sign && !is_sign(paired.back(), "! #"));
      if (!operand_is_due && !open.empty()) {
        box.parts.push_back(cut_from(paired, open.back() + 1));
        box = {
            Shape::Fence,        "abs", cover(paired.back().span, box.span), std::move(box.parts), std::move(box.below),
            std::move(box.above)};
        paired.pop_back();
        open.pop_back();
      } else if (operand_is_due || bars_after[at] % 2 == 1) {
        constexpr std::size_t kDeepestBars = 8;
        if (open.size() == kDeepestBars) {
          fail(Problem::BadInput, "too many plain bars are open at once", box.span, "write `\\lvert` and `\\rvert`");
        }
        open.push_back(paired.size());
      } else {
        box.text = "divides";
      }
    }
    paired.push_back(std::move(box));
  }
  return paired;
}

}  // namespace

Row tidied(Row row) {
  // Names are joined first, because braces part them: `{n}2(n + 1)`.
  row = without_transparent_braces(with_numbered_names(std::move(row)));
  if (has_sign(row, "break quad")) row = with_lines_joined(std::move(row));
  if (has_sign(row, "|")) row = with_bars_paired(std::move(row));
  const auto bar = std::ranges::find_if(row, [](const Box& box) { return is_sign(box, "over choose"); });
  if (bar == row.end()) return row;
  Row whole(1, {Shape::Command, bar->text == "over" ? "frac" : "binom", span_of(row), {{}, {}}});
  whole[0].parts[1] = cut_from(row, static_cast<std::size_t>(bar - row.begin()) + 1);
  row.pop_back();
  whole[0].parts[0] = std::move(row);
  return whole;
}

}  // namespace sigfold::latex
