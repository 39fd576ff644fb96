// Gives each subject of a list such as `m, n \ge 1` a condition of its own.

#include "grammar/math/lists.hpp"

#include <algorithm>

namespace sigfold::math {
namespace {

Row concatenated(RowView first, RowView second, RowView third = {}) {
  Row row(first.begin(), first.end());
  row.insert(row.end(), second.begin(), second.end());
  row.insert(row.end(), third.begin(), third.end());
  return row;
}

/// Whether the item is a call such as `isprime(k)`.
bool is_call_of_test(RowView item) {
  if (item.size() != 2 || !is_name(item[0]) || !is_fence(item[1], Fence::Round)) return false;
  const std::optional<Op> reserved = find_builtin(item[0].text);
  const std::optional<Op> op = reserved ? reserved : find_in_library(item[0].text);
  return op && builtin(*op).yields == Yields::Test;
}

bool states_something(RowView item) {
  if (is_call_of_test(item)) return true;
  if (is_sign(item.front(), Sign::Not) || (item.size() == 1 && is_bracketed_condition(item[0]))) return true;
  return has_sign(item, kRelations) || property_in(item).has_value();
}

/// Whether the item is `1 \le j`, and the next goes on with `k` or `k \le n`.
bool opens_shared_range(RowView item, RowView next) {
  const std::vector<RowView> sides = split_at(item, kAscending);
  const std::vector<RowView> next_sides = split_at(next, kAscending);
  return sides.size() == 2 && variable_name(sides[0]).empty() && !variable_name(sides[1]).empty() &&
         next_sides.size() <= 2 && !variable_name(next_sides[0]).empty() &&
         variable_name(next_sides[0]) != variable_name(sides[1]);
}

/// The `n + 2` of `n + 2 \text{ is prime}` or `n + 2 \in \mathbb{P}`. Of any other item, the first box.
RowView subject_of(RowView item) {
  const auto begins_predicate = [](const Box& box) {
    return is_sign(box, Sign::In | Sign::Is | Sign::Not) || (is_name(box) && property_named(box.text));
  };
  const auto predicate = std::ranges::find_if(item.subspan(1), begins_predicate);
  const RowView before(item.begin(), predicate);
  return predicate == item.end() || has_sign(before, kRelations) ? item.first(1) : before;
}

}  // namespace

std::vector<Row> separate_conditions(RowView list) {
  std::vector<RowView> items = split_at(list, kSeparators | kGaps | Sign::For | Sign::If | Sign::Where);
  for (RowView& item : items) item = trimmed(item, Sign::And | Sign::Point);
  std::erase_if(items, [](RowView item) { return item.empty(); });

  // Each subject gets a copy of the rest of its condition, so the number of subjects is bounded.
  constexpr std::size_t kMostSubjects = 8;
  std::vector<Row> conditions;
  for (std::size_t first = 0, last = 0; first < items.size(); first = ++last) {
    const RowView item = items[first];
    // "primes p <= n"
    if (item.size() > 3 && is_name(item[0]) && (item[0].text == "prime" || item[0].text == "primes") &&
        !variable_name(item.subspan(1, 1)).empty()) {
      conditions.push_back(concatenated(item.subspan(1), {}));
      conditions.push_back({item[1], {meaning(Shape::Text), "prime", item[0].span}});
      continue;
    }
    const bool is_shared = first + 1 < items.size() && opens_shared_range(item, items[first + 1]);
    if (is_shared || !variable_name(item).empty()) {
      last += is_shared ? 1 : 0;
      while (last + 1 < items.size() && last - first < kMostSubjects && !variable_name(items[last]).empty()) ++last;
      for (std::size_t i = first; i <= last; ++i) {
        const RowView subject = i == first ? item.last(1) : subject_of(items[i]);
        const RowView predicate = items[last].subspan(subject_of(items[last]).size());
        conditions.push_back(concatenated(item.first(item.size() - 1), subject, predicate));
      }
      continue;
    }
    const bool may_enumerate = item.size() > 2 && is_sign(item[1], Sign::Equals);
    while (may_enumerate && last + 1 < items.size() && !states_something(items[last + 1])) ++last;
    if (last == first) {
      conditions.push_back(concatenated(item, {}));
    } else {
      const RowView members(item.data() + 2, items[last].data() + items[last].size());
      conditions.push_back({item[0],
                            {meaning(Sign::In), {}, item[1].span},
                            {meaning(Fence::Curly), {}, span_of(members), {concatenated(members, {})}}});
    }
  }
  return conditions;
}

bool is_bracketed_condition(const Box& box) {
  return is_fence(box, Fence::Round) && box.above.empty() &&
         (has_sign(box.parts[0], kRelations) || property_in(box.parts[0])) && !has_sign(box.parts[0], Sign::Or);
}

bool is_bound_on_variable(RowView row) {
  if (has_sign(row, kEqualities | kDivisibility | Sign::NotEqual)) return false;
  const std::vector<RowView> sides = split_at(row, kAscending | kDescending | Sign::In);
  if (sides.size() < 2) return false;
  if (has_sign(row, Sign::In)) return !variable_name(sides.front()).empty();
  const auto is_plain = [](const Box& box) {
    const bool is_constant = box.shape == Shape::Number && std::ranges::none_of(box.above, is_name);
    return is_constant || box.shape == Shape::Sign || !variable_name({&box, 1}).empty();
  };
  const auto is_variable = [](RowView side) { return !variable_name(side).empty(); };
  return std::ranges::any_of(sides, is_variable) &&
         std::ranges::all_of(row, [&](const Box& box) { return is_plain(box) && box.shape != Shape::Word; });
}

std::optional<Property> property_in(RowView row) {
  if (row.size() < 2) return std::nullopt;
  for (const Box* box : {&row.back(), &row.front()}) {
    const bool is_called = box == &row.front() && is_fence(row[1], Fence::Round);
    if (!is_name(*box) || is_called) continue;
    if (const std::optional<Property> property = property_named(box->text)) return property;
  }
  return std::nullopt;
}

}  // namespace sigfold::math
