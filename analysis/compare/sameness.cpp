// Lists the nameless forms that a formula equals, and finds the widest range on which two formulas share one.
#include "analysis/compare/sameness.hpp"

#include <algorithm>

#include "ast/inline.hpp"
#include "ast/print/text.hpp"
#include "ast/traverse.hpp"

namespace sigfold {
namespace {

std::string name_of_parameter(std::size_t position) { return "#p" + std::to_string(position); }

bool has_call(const Expr& body) {
  return find_node(body, [](const Node& node) { return node.kind == Kind::Call; }) != nullptr;
}

/// Nothing if it is too large.
std::optional<Form> nameless(const Expr& body, const std::vector<std::string>& parameters) {
  constexpr std::size_t kLargestTree = 4000;
  if (body->size > kLargestTree) return std::nullopt;
  FormScope scope;
  for (std::size_t i = 0; i < parameters.size(); ++i) scope[parameters[i]] = variable(name_of_parameter(i));
  try {
    return to_form(body, scope);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The whole program as one form, with the recurrences that remain after inlining known by their number.
std::optional<Equivalent> as_written(const Program& program, const Limits& limits) {
  const Program inlined = inline_program(program, limits);
  const auto anonymous = [&](const Expr& expr, const auto& self) -> Expr {
    const Expr inner = map_operands(expr, [&](const Expr& operand) { return self(operand, self); });
    return expr->kind == Kind::Call ? make_call("#" + std::to_string(inlined.positions.at(expr->text)), inner->operands)
                                    : inner;
  };
  std::vector<Form> parts;
  for (const Definition& definition : inlined.definitions) {
    std::vector<Expr> trees{definition.body};
    for (const BaseCase& base : definition.base_cases)
      trees.insert(trees.end(), {head_of(definition, base), base.body});
    for (const Expr& tree : trees) {
      const std::optional<Form> form = nameless(anonymous(tree, anonymous), definition.parameters);
      if (!form) return std::nullopt;
      parts.push_back(*form);
    }
  }
  if (parts.size() == 1 && !has_call(entry_of(inlined).body)) return Equivalent{parts[0]};
  const std::string name = "#program" + std::to_string(inlined.positions.at(inlined.entry));
  return Equivalent{opaque(name, std::move(parts)), std::nullopt, false};
}

Start start_of(const Program& program, const std::string& parameter, const Rational& usual) {
  const Definition& entry = entry_of(program);
  if (!domain_mentions(entry.domain, parameter)) return {.assumed = usual};
  std::vector<Rational> candidates(kNarrowedStarts.begin(), kNarrowedStarts.end());
  candidates.push_back(usual);
  for (const Bound& bound : bounds_of(entry.domain, parameter).lower) {
    if (const std::optional<std::int64_t> limit = integer_literal(*bound.limit))
      candidates.emplace_back(*limit + (bound.strict ? 1 : 0));
  }
  std::ranges::sort(candidates, std::greater{});
  for (const Rational& least : candidates) {
    if (domain_implies(program, entry, make_binary(Op::GreaterEqual, make_variable(parameter), to_expr(least))))
      return {.stated = least};
  }
  return {};
}

/// The later of two starts, in terms of the first formula's parameter.
std::optional<Rational> later_of(const std::optional<Rational>& first, const std::optional<Rational>& second,
                                 std::int64_t shift) {
  return second ? std::max(first, std::optional(*second - shift)) : first;
}

bool are_equal(const Equivalent& first, const Equivalent& second, std::int64_t shift) {
  if (shift == 0) return first.form == second.form;
  try {
    return first.can_shift && second.can_shift && first.form == substitute(second.form, "#p0", variable("#p0") + shift);
  } catch (const Error&) {
    return false;  // too large once it is shifted
  }
}

/// Whether the two agree where one parameter has that value, whatever the others are.
bool agree_on_slice(const Identity& first, const Identity& second, std::size_t parameter, const Rational& value) {
  for (const Equivalent& a : first.equivalents) {
    for (const Equivalent& b : second.equivalents) {
      if (a.from || b.from) continue;
      Effort effort;
      Facts facts(effort);
      for (std::size_t i = 0; i < first.starts.size(); ++i) facts = facts.with({name_of_parameter(i)});
      try {
        if (!facts.cannot_fail(a.form) || !facts.cannot_fail(b.form)) continue;
        const Form difference = substitute(a.form - b.form, name_of_parameter(parameter), value);
        if (Simplifier().simplify(difference, facts).is_zero()) return true;
      } catch (const Error&) {
        continue;  // too large
      }
    }
  }
  return false;
}

/// Two formulas that may be one function: first(x, ...) = second(x + shift, ...).
struct Candidates {
  const Identity& first;
  const Identity& second;
  std::int64_t shift = 0;
  const std::function<bool(const Rational&)>& values_agree_at;
};

/// The two are known to agree from `proved` on. Lowers that one value at a time, for as long as samples or slices show
/// that they agree there too.
Rational extended_downward(const Candidates& pair, std::size_t parameter, Rational proved,
                           const std::optional<Rational>& domain_start) {
  constexpr std::int64_t kMostSlices = 16;
  while (pair.values_agree_at(proved - 1)) proved = proved - 1;
  // Each slice takes a simplification, so they are tried only if a few would reach the start of the domains.
  const bool has_few_slices = pair.shift == 0 && domain_start && proved - *domain_start <= kMostSlices;
  if (!has_few_slices) return proved;
  while (proved > *domain_start && agree_on_slice(pair.first, pair.second, parameter, proved - 1)) proved = proved - 1;
  return proved;
}

/// Given that `a` and `b` are equal forms of the two, the range on which that makes them one function.
/// Nothing if it would leave out arguments that a domain states or that samples take in.
std::optional<SameFrom> range_shown_by(const Equivalent& a, const Equivalent& b, const Candidates& pair) {
  SameFrom range(pair.first.starts.size());
  const bool both_hold_everywhere = !a.from && !b.from;
  if (both_hold_everywhere) return range;
  for (std::size_t i = 0; i < range.size(); ++i) {
    const Start& first = pair.first.starts[i];
    const Start& second = pair.second.starts[i];
    const std::int64_t shift = i == 0 ? pair.shift : 0;  // only the first parameter is shifted
    const std::optional<Rational> stated = later_of(first.stated, second.stated, shift);
    const Rational proved = extended_downward(pair, i, *later_of(a.from, b.from, shift), stated);
    const bool covers_stated_domain = stated && proved <= *stated;
    if (covers_stated_domain) continue;
    // A domain such as n <= -1 speaks of the very arguments that an assumed start would leave out.
    if (!first.exists() || !second.exists()) return std::nullopt;
    const std::optional<Rational> assumed = later_of(first.assumed, second.assumed, shift);
    const bool covers_assumed_domain = assumed && proved <= *assumed;
    if (!covers_assumed_domain) return std::nullopt;
    range[i] = proved;
  }
  return range;
}

}  // namespace

Identity identity_of(const Program& program, const Derivation& derivation, const Rational& start,
                     const Limits& limits) {
  const Definition& entry = entry_of(program);
  Identity identity;
  if (std::optional<Equivalent> written = as_written(program, limits))
    identity.equivalents.push_back(std::move(*written));
  if (!entry.base_cases.empty()) {
    identity.starts.resize(entry.parameters.size());
    return identity;
  }
  for (const std::string& parameter : entry.parameters) identity.starts.push_back(start_of(program, parameter, start));
  const auto add = [&](const Derivation& found) {
    // The name of a definition says nothing of what it is.
    const std::optional<Form> form = has_call(found.normal) ? std::nullopt : nameless(found.normal, entry.parameters);
    if (form) identity.equivalents.push_back({*form, found.from});
  };
  add(derivation);
  if (derivation.from) add(derive(program, entry, {.may_narrow = false}));
  return identity;
}

std::optional<SameFrom> same_from(const Identity& first, const Identity& second, std::int64_t shift,
                                  const std::function<bool(const Rational&)>& values_agree_at) {
  const Candidates pair{first, second, shift, values_agree_at};
  std::optional<SameFrom> widest;
  for (const Equivalent& a : first.equivalents) {
    for (const Equivalent& b : second.equivalents) {
      if (!are_equal(a, b, shift)) continue;
      const std::optional<SameFrom> range = range_shown_by(a, b, pair);
      if (!range) continue;
      // Ranges are ordered by their starts, a parameter at a time, and "no restriction" comes before any start.
      if (!widest || *range < *widest) widest = range;
    }
  }
  return widest;
}

}  // namespace sigfold
