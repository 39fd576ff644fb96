#include <fmt/format.h>

#include <algorithm>

#include "grammar/latex/lists.hpp"
#include "grammar/latex/reader.hpp"

namespace sigfold::latex {
namespace {

/// One index under a sum or product sign, and how far it runs.
struct IndexRange {
  const Box* index = nullptr;
  RowView low;   ///< empty for 1
  RowView high;  ///< or the number whose divisors are meant
  bool low_is_strict = false;
  bool high_is_strict = false;
  bool over_divisors = false;

  [[nodiscard]] std::string name() const { return variable_name({index, 1}); }
};

/// All that stands under the sign. The views point into `lines`.
struct Indexing {
  std::vector<Row> lines;
  std::vector<IndexRange> ranges;
  std::vector<RowView> conditions;

  [[nodiscard]] bool binds(const std::string& name) const {
    return std::ranges::any_of(ranges, [&](const IndexRange& range) { return range.name() == name; });
  }
};

std::vector<IndexRange> ranges_in(RowView line, RowView above) {
  const std::vector<RowView> sides = split_at(line, kRelations);
  const auto sign_before = [&](std::size_t side) { return std::string_view((sides[side].data() - 1)->text); };
  if (std::ranges::any_of(sides, &RowView::empty) || sides.size() < 2) return {};
  if (sides.size() == 2) {
    if (variable_name(sides[0]).empty()) return {};
    const std::string_view sign = sign_before(1);
    const Box* index = sides[0].data();
    const std::vector<RowView> ends = split_at(sides[1], "..");
    if (sign == "=" && ends.size() == 2 && above.empty()) return {{index, ends[0], ends[1]}};
    if (!above.empty())
      return is_among(sign, "= >= >") ? std::vector<IndexRange>{{index, sides[1], above, sign == ">"}}
                                      : std::vector<IndexRange>{};
    if (is_among(sign, "< <= divides")) return {{index, {}, sides[1], false, sign == "<", sign == "divides"}};
    return {};
  }
  std::vector<IndexRange> ranges;
  const std::string_view last = sign_before(sides.size() - 1);
  for (std::size_t i = 1; i + 1 < sides.size(); ++i) {
    if (variable_name(sides[i]).empty() || !is_among(sign_before(i), "< <=") || !is_among(last, "< <=") ||
        !above.empty()) {
      return {};
    }
    ranges.push_back({sides[i].data(), sides[i - 1], sides.back(), sign_before(i) == "<", last == "<"});
  }
  return ranges;
}

/// A line gives a range if it brings a new index, and is a condition otherwise.
Indexing indexing_of(const Box& sign, const Names& names) {
  RowView below = sign.below;
  if (below.size() == 1 && (below[0].text == "substack" || is_fence(below[0], "{"))) below = below[0].parts.front();
  Indexing indexing{separate_conditions(below)};
  for (const Row& line : indexing.lines) {
    const std::vector<IndexRange> ranges = ranges_in(line, sign.above);
    const bool brings_index = !ranges.empty() && !indexing.binds(ranges.front().name()) &&
                              (indexing.ranges.empty() || !names.is_bound(ranges.front().name()));
    if (brings_index) {
      indexing.ranges.insert(indexing.ranges.end(), ranges.begin(), ranges.end());
    } else {
      indexing.conditions.emplace_back(line);
    }
    if (indexing.ranges.size() > names.limits().max_nesting) fail_nesting(names.limits(), sign.span);
  }
  return indexing;
}

/// How many boxes of the row it takes to reach the last in which the index is free. What follows a sign that binds
/// the same index is that sign's.
std::size_t reach_of(const std::string& index, RowView row, const Names& names) {
  const auto is_free_in = [&](RowView inner) { return reach_of(index, inner, names) > 0; };
  std::size_t reach = 0;
  for (std::size_t at = 0; at < row.size(); ++at) {
    const Box& box = row[at];
    if (is_sign(box, "sum prod")) {
      const Indexing indexing = indexing_of(box, names);
      if (indexing.binds(index)) {
        const IndexRange& range = indexing.ranges.front();
        return is_free_in(range.low) || is_free_in(range.high) ? at + 1 : reach;
      }
    }
    const bool is_index = is_name(box) && (box.below.empty() ? box.text : labelled_name(box)) == index;
    if (is_index || is_free_in(box.below) || is_free_in(box.above) || std::ranges::any_of(box.parts, is_free_in)) {
      reach = at + 1;
    }
  }
  return reach;
}

/// The row up to a `/ \prod` in the term where the index ends, if there is one.
RowView before_other_binder(RowView row, std::size_t reach) {
  for (std::size_t at = std::max<std::size_t>(reach, 1); at + 1 < row.size() && !is_sign(row[at], "+ -"); ++at) {
    if (is_sign(row[at], "/") && is_sign(row[at + 1], "sum prod")) return row.first(at);
  }
  return row;
}

bool runs_over_primes(const IndexRange& range, const Indexing& indexing) {
  const auto says_so = [](RowView line) { return property_in(line) == "prime" || line.back().shape == Shape::Set; };
  return range.name() == "p" && range.index->shape == Shape::Letter && !has_sign(indexing.lines.front(), "=") &&
         std::ranges::none_of(indexing.conditions, says_so);
}

}  // namespace

/// k < x is k <= ceil(x) - 1, and k > x is k >= floor(x) + 1.
Expr Reader::limit(RowView row, bool strict, Op rounding, const Span& place) {
  if (row.empty()) return make_integer(1, place);
  Expr value = number(row, place);
  if (!strict) return value;
  const Span span = span_of(row);
  if (const auto literal = integer_literal(*value))
    return make_integer(*literal + (rounding == Op::Floor ? 1 : -1), span);
  return chain({apply(rounding, {value}, span), make_integer(1, span)},
               {rounding == Op::Floor ? Op::Add : Op::Subtract}, span);
}

Expr Reader::binder(const Box& sign, RowView& rest) {
  const Descent descent(*this, sign.span);
  const Op op = sign.text == "sum" ? Op::Sum : Op::Product;
  const Indexing indexing = indexing_of(sign, names_);
  if (indexing.ranges.empty()) {
    fail(Problem::BadInput, "this needs an index and a finite range", sign.span,
         style_.dialect == Dialect::Oeis ? "write `Sum_{k=1..n}` or `Sum_{d|n}`"
                                         : R"(write `_{k=1}^{n}`, `_{1 \le k \le n}` or `_{d \mid n}`)");
  }
  require_more(rest, sign);

  std::vector<std::pair<Expr, Expr>> limits;
  std::vector<Expr> tests;
  std::size_t reach = 0;
  for (const IndexRange& range : indexing.ranges) {
    if (range.high.empty()) fail(Problem::BadInput, "the upper limit is missing", sign.span);
    const Expr low = limit(range.low, range.low_is_strict, Op::Floor, sign.span);
    limits.emplace_back(low, limit(range.high, range.high_is_strict, Op::Ceil, sign.span));
    names_.bind(range.name());
    reach = std::max(reach, reach_of(range.name(), rest, names_));
    if (runs_over_primes(range, indexing)) {
      const Span& span = range.index->span;
      note("`p` is taken to run over primes only", span, "for all integers, use another letter");
      tests.push_back(
          chain({apply(Op::IsPrime, {make_variable("p", span)}, span), make_integer(1, span)}, {Op::Equal}, span));
    }
  }
  for (const RowView condition : indexing.conditions) {
    tests.push_back(formula(condition, sign.span));
    if (!is_condition(*tests.back())) fail_at(condition.front(), "a condition");
  }

  RowView own = op == Op::Product ? before_other_binder(rest, reach) : rest;
  if (own.size() < rest.size()) note("this is read as a quotient of two products", rest[own.size()].span);
  Expr body = terms(own, own.size() - reach);
  rest = {own.data(), rest.data() + rest.size()};
  const Span span = cover(sign.span, (rest.data() - 1)->span);
  if (!tests.empty()) {
    std::vector<Op> links(tests.size() - 1, Op::And);
    const Expr test = chain(std::move(tests), std::move(links), sign.span);
    body = apply(Op::If, {test, body, make_integer(op == Op::Sum ? 0 : 1, sign.span)}, span);
  }
  for (std::size_t i = limits.size(); i-- > 0;) {
    const IndexRange& range = indexing.ranges[i];
    const auto& [low, high] = limits[i];
    names_.unbind(range.name());
    body = checked(range.over_divisors ? make_divisors(op, range.name(), high, body, span)
                                       : make_range(op, range.name(), low, high, body, span),
                   names_.limits());
  }
  return body;
}

}  // namespace sigfold::latex
