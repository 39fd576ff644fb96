// Turns the clauses of a domain into limits for each variable and filters, and walks the boxes ring by ring.

#include "analysis/claims/domain_search.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/traverse.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

bool speaks_only_of(const Expr& expr, const std::vector<std::string>& names) {
  const std::vector<std::string> free = free_variables(expr);
  return std::all_of(free.begin(), free.end(),
                     [&](const std::string& name) { return std::count(names.begin(), names.end(), name) > 0; });
}

/// Where the definitions that are called on the variable begin, or else 1.
Rational natural_start(const Program& program, const Expr& condition, const std::string& name, Context& context) {
  std::optional<Rational> start;
  for_each_node(condition, [&](const Expr& node) {
    if (node->kind != Kind::Call || node->operands.size() != 1) return;
    const Definition& callee = callee_of(program, *node);
    const std::optional<std::int64_t> offset = offset_from(name, *node->operands[0]);
    if (offset && (!callee.domain.empty() || !callee.base_cases.empty())) {
      start = std::max(start, std::optional(domain_start(program, callee, context) - *offset));
    }
  });
  return start.value_or(1);
}

/// Whether a clause on the variable shows that negative values are meant too, as `abs(n) <= 3` does.
bool reaches_below_zero(const Domain& domain, const std::string& name) {
  const auto has_sign = [](const Node& node) { return is_apply(node, Op::Abs) || is_apply(node, Op::Negate); };
  return std::ranges::any_of(
      domain, [&](const Expr& clause) { return is_free_in(name, clause) && find_node(clause, has_sign); });
}

/// Whether the clause only sets limits to the variable, which the search keeps to anyway.
bool is_plain_limit(const Expr& clause, const std::string& name, const std::vector<std::string>& earlier) {
  const Bounds bounds = bounds_of({clause}, name);
  return is_chain(*clause, Level::Comparison) && bounds.lower.size() + bounds.upper.size() == clause->links.size() &&
         std::count(clause->links.begin(), clause->links.end(), Op::Equal) == 0 &&
         std::all_of(clause->operands.begin(), clause->operands.end(), [&](const Expr& side) {
           return (side->kind == Kind::Variable && side->text == name) || speaks_only_of(side, earlier);
         });
}

/// Counts up from the first value, or else down from the last, or else outward: 0, 1, -1, 2, -2, ...
Rational value_at_offset(std::int64_t offset, const std::optional<Rational>& first,
                         const std::optional<Rational>& last) {
  if (first) return *first + offset;
  if (last) return *last - offset;
  return offset % 2 == 1 ? (offset + 1) / 2 : -offset / 2;
}

}  // namespace

DomainSearch::DomainSearch(const Program& program, const Claim& claim, const FixedRanges& fixed, Context& context)
    : program_(program), context_(context), domain_(claim.domain) {
  std::vector<std::string> waiting = variables_of(claim);
  std::vector<Expr> filters = claim.domain;
  while (!waiting.empty()) {
    const auto readiness = [&](const std::string& name) {
      const Bounds bounds = bounds_of(claim.domain, name);
      const auto is_known = [&](const Bound& bound) { return speaks_only_of(bound.limit, names_); };
      return std::pair(std::any_of(bounds.lower.begin(), bounds.lower.end(), is_known),
                       std::all_of(bounds.upper.begin(), bounds.upper.end(), is_known));
    };
    const auto next = std::max_element(waiting.begin(), waiting.end(),
                                       [&](const auto& a, const auto& b) { return readiness(a) < readiness(b); });
    std::erase_if(filters, [&](const Expr& clause) { return is_plain_limit(clause, *next, names_); });
    add_axis(*next, claim, fixed);
    waiting.erase(next);
  }
  for (const Expr& clause : filters)
    filters_.push_back(limit_for(make_apply(Op::Iverson, {clause}, clause->span), false));
  point_.resize(names_.size());
  seen_.resize(names_.size());
}

DomainSearch::Limit DomainSearch::limit_for(const Expr& expr, bool strict) {
  auto function = std::make_unique<Definition>(function_of(names_, expr));
  auto evaluator = std::make_unique<Evaluator>(program_, *function, EvaluationOptions{}, context_);
  return {std::move(function), std::move(evaluator), strict};
}

void DomainSearch::add_axis(const std::string& name, const Claim& claim, const FixedRanges& fixed) {
  Axis axis;
  const Bounds bounds = bounds_of(claim.domain, name);
  for (const auto& [stated, limits] : {std::pair(&bounds.lower, &axis.lower), std::pair(&bounds.upper, &axis.upper)}) {
    for (const Bound& bound : *stated) {
      if (speaks_only_of(bound.limit, names_)) limits->push_back(limit_for(bound.limit, bound.strict));
    }
  }
  if (const auto range = fixed.contains(name) ? fixed.find(name) : fixed.find(""); range != fixed.end())
    axis.fixed = range->second;
  const Rational start = axis.fixed           ? axis.fixed->first
                         : axis.lower.empty() ? natural_start(program_, claim.condition, name, context_)
                                              : 0;
  for (const Bound& bound : bounds.upper) {
    const std::optional<std::int64_t> limit = integer_literal(*bound.limit);
    if (limit && axis.lower.empty() && !axis.fixed && start >= *limit) axis.direction = Direction::Down;
    for (const Bound& lower : bounds.lower) is_empty_ |= limit && integer_literal(*lower.limit) > limit;
  }
  if (axis.lower.empty() && axis.upper.empty() && !axis.fixed && reaches_below_zero(claim.domain, name))
    axis.direction = Direction::Outward;
  if (axis.lower.empty() && axis.direction == Direction::Up) {
    const Expr first =
        start < 0 ? make_apply(Op::Negate, {make_number((-start).to_string())}) : make_number(start.to_string());
    axis.lower.push_back(limit_for(first, false));
    domain_.push_back(make_binary(Op::GreaterEqual, make_variable(name), first));
    has_assumed_start_ = true;
    was_narrowed_ = true;
  }
  names_.push_back(name);
  axes_.push_back(std::move(axis));
}

bool DomainSearch::is_finite() const {
  return std::all_of(axes_.begin(), axes_.end(), [](const Axis& axis) {
    return axis.direction == Direction::Up && (axis.fixed || !axis.upper.empty());
  });
}

bool DomainSearch::ascends() const {
  return std::ranges::all_of(axes_, [](const Axis& axis) { return axis.direction == Direction::Up; });
}

bool DomainSearch::run(const std::function<bool(std::span<const Value>)>& visit) {
  visit_ = &visit;
  // Each box is wider than the last by an eighth, so that few are needed and the one that is cut off is a small loss.
  constexpr std::int64_t kGrowthDivisor = 8;
  goes_on_ = !is_empty_;
  while (goes_on_) {
    goes_on_ = false;  // until the ring cuts some variable short
    if (!run_ring(0, inner_ < 0)) return false;
    covered_ = seen_;
    inner_ = outer_;
    outer_ += 1 + outer_ / kGrowthDivisor;
  }
  return true;
}

bool DomainSearch::is_inside() {
  try {
    return std::all_of(filters_.begin(), filters_.end(),
                       [&](const Limit& filter) { return filter.evaluator->value(point_).is(1); });
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Undefined) throw;
    return false;
  }
}

bool DomainSearch::run_ring(std::size_t depth, bool is_new) {
  if (depth == axes_.size()) {
    if (!is_new || !is_inside()) return true;
    if (!(*visit_)(point_)) return false;
    ++points_;
    for (std::size_t i = 0; i < depth; ++i) {
      const Rational& x = point_[i].rational();
      seen_[i] = seen_[i] ? std::pair(std::min(seen_[i]->first, x), std::max(seen_[i]->second, x)) : std::pair(x, x);
    }
    if (depth == 1) covered_ = seen_;
    return true;
  }
  const Axis& axis = axes_[depth];
  const std::span<const Value> earlier = std::span(point_).first(depth);
  std::optional<Rational> first;
  std::optional<Rational> last;
  for (const Limit& limit : axis.lower) {
    const Value value = limit.evaluator->value(earlier);
    first = std::max(first, std::optional(limit.strict ? floor(value, context_) + 1 : ceil(value, context_)));
  }
  for (const Limit& limit : axis.upper) {
    const Value value = limit.evaluator->value(earlier);
    const Rational end = limit.strict ? ceil(value, context_) - 1 : floor(value, context_);
    last = std::min(last.value_or(end), end);
  }
  if (axis.fixed) {
    was_narrowed_ |= *first < axis.fixed->first || !last || *last > axis.fixed->second;
    first = std::max(*first, axis.fixed->first);
    last = std::min(last.value_or(axis.fixed->second), axis.fixed->second);
  }
  const bool is_cut = !first || !last || *last - *first > outer_;
  goes_on_ |= is_cut;
  const std::int64_t end = is_cut ? outer_ : std::max(*last - *first, Rational(-1)).word();
  for (std::int64_t offset = is_new || depth + 1 < axes_.size() ? 0 : inner_ + 1; offset <= end; ++offset) {
    point_[depth] = value_at_offset(offset, first, last);
    if (!run_ring(depth + 1, is_new || offset > inner_)) return false;
  }
  return true;
}

std::string DomainSearch::covered() const {
  std::vector<std::string> ranges;
  for (std::size_t i = 0; i < covered_.size() && covered_[i]; ++i) {
    const auto& [first, last] = *covered_[i];
    ranges.push_back(
        fmt::format("{} = {}{}", names_[i], first.to_string(), first == last ? "" : ".." + last.to_string()));
  }
  return join(ranges, ", ");
}

}  // namespace sigfold
