// Reads the size of a set, and the minimum, maximum, gcd or lcm of a set or of a run such as `1, 2, \dots, n`.

#include <algorithm>

#include "grammar/math/reader.hpp"

namespace sigfold::math {
namespace {

bool is_dots(RowView item) { return item.size() == 1 && is_sign(item[0], Sign::Dots); }

/// Whether the row is `n`, `n + 1` or a number. After `1, \dots`, anything else may hint at another step, as `2n` does.
bool is_plain_end(const Expr& last) {
  const std::vector<std::string> variables = free_variables(last);
  return integer_literal(*last) || (variables.size() == 1 && offset_from(variables[0], *last));
}

}  // namespace

Expr Reader::count_of_set(const Box& set, const Span& span) {
  const Descent descent(*this, span);
  const SetBuilder builder = set_builder_of(set, false, names_);
  if (!builder.element.empty()) {
    fail(Problem::BadInput, "a set of values cannot be counted, because some may be equal", span_of(builder.element),
         "put the index itself before the colon");
  }
  doubt_real_indices(builder.indexing);
  std::vector<IndexRange> ranges = open_ranges(builder.indexing, false, span);
  IndexRange innermost = std::move(ranges.back());
  ranges.pop_back();
  if (innermost.over == Kind::Onward) fail(Problem::BadInput, "the upper limit is missing", span);
  names_.unbind(innermost.index);
  return close_ranges(Op::Sum, std::move(ranges), checked(make_count(std::move(innermost), span), names_.limits()),
                      span);
}

Expr Reader::fold_of_set(Op op, const Box& set, const Span& span) {
  const Descent descent(*this, span);
  const SetBuilder builder = set_builder_of(set, op == Op::Min, names_);
  if (builder.element.empty() && builder.indexing.ranges.size() > 1) {
    fail(Problem::BadInput, "the elements of this set are no numbers", set.span);
  }
  doubt_real_indices(builder.indexing);
  std::vector<IndexRange> ranges = open_ranges(builder.indexing, false, span);
  IndexRange& first = ranges.front();
  if (op == Op::Min && first.over == Kind::Onward && builder.element.empty() && !first.conditions.empty()) {
    names_.unbind(first.index);
    return checked(make_search(std::move(first), span), names_.limits());
  }
  const Expr term = builder.element.empty() ? make_variable(first.index, builder.indexing.ranges[0].index->span)
                                            : number(builder.element, span);
  return close_ranges(op, std::move(ranges), term, span);
}

/// `a..b`, or `1, 2, \dots, n` where what stands before the dots counts up by one. Null for any other list.
Expr Reader::fold_of_run(Op op, RowView list, const Span& span) {
  std::vector<RowView> items = split_at(list, Sign::Comma);
  const bool has_dots = items.size() > 2 && is_dots(items.end()[-2]);
  if (!has_dots) items = items.size() == 1 ? split_at(list, Sign::Through) : std::vector<RowView>{};
  if (!has_dots && items.size() != 2) return nullptr;
  const Expr first = number(items.front(), span);
  const Expr last = number(items.back(), span);
  if (has_dots) {
    const Box& dots = items.end()[-2].front();
    const std::span<const RowView> listed = std::span(items).first(items.size() - 2);
    std::optional<std::int64_t> expected = integer_literal(*first);
    if (!expected) fail_at(dots, "");
    for (const RowView item : listed.subspan(1)) {
      if (integer_literal(*number(item, span)) != ++*expected) fail_at(dots, "");
    }
    if (listed.size() == 1 && !is_plain_end(last)) fail_at(dots, "");
  }
  const std::string index = fresh_name("k", [&](const std::string& name) {
    return names_.is_declared(name) || is_free_in(name, first) || is_free_in(name, last);
  });
  return checked(make_range(op, index, first, last, make_variable(index, span), span), names_.limits());
}

/// Null, with nothing read, unless a set or a run follows the name.
Expr Reader::fold_of_collection(Op op, const Box& name, RowView& rest) {
  if (rest.empty() || has_scripts(name) || !rest.front().below.empty()) return nullptr;
  const Box& collection = rest.front();
  const bool may_list =
      is_fence(collection, Fence::Round) || is_fence(collection, Fence::Curly) || is_fence(collection, Fence::Square);
  if (!may_list) return nullptr;
  const Span span = cover(name.span, collection.span);
  const Expr value =
      is_set_builder(collection) ? fold_of_set(op, collection, span) : fold_of_run(op, collection.parts[0], span);
  return value ? raised(value, take_box(rest)) : nullptr;
}

}  // namespace sigfold::math
