#include "analysis/sameness.hpp"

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
  const auto mentions_it = [&](const Expr& clause) { return is_free_in(parameter, clause); };
  if (std::ranges::none_of(entry.domain, mentions_it)) return {.assumed = usual};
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
                                  const std::function<bool(const Rational&)>& is_settled) {
  constexpr std::int64_t kMostSlices = 16;
  const auto range_of = [&](const Equivalent& a, const Equivalent& b) -> std::optional<SameFrom> {
    SameFrom range(first.starts.size());
    for (std::size_t i = 0; i < range.size() && (a.from || b.from); ++i) {
      const std::int64_t offset = i == 0 ? shift : 0;
      std::optional<Rational> proved = later_of(a.from, b.from, offset);
      while (is_settled(*proved - 1)) proved = *proved - 1;
      const std::optional<Rational> stated = later_of(first.starts[i].stated, second.starts[i].stated, offset);
      const bool has_few_slices = shift == 0 && stated && *proved - *stated <= kMostSlices;
      while (has_few_slices && proved > stated && agree_on_slice(first, second, i, *proved - 1)) proved = *proved - 1;
      if (proved <= stated) continue;
      // A domain such as n <= -1 speaks of the very arguments that an assumed start would leave out.
      if (!first.starts[i].exists() || !second.starts[i].exists()) return std::nullopt;
      if (proved > later_of(first.starts[i].assumed, second.starts[i].assumed, offset)) return std::nullopt;
      range[i] = proved;
    }
    return range;
  };
  std::optional<SameFrom> widest;
  for (const Equivalent& a : first.equivalents) {
    for (const Equivalent& b : second.equivalents) {
      const std::optional<SameFrom> range = are_equal(a, b, shift) ? range_of(a, b) : std::nullopt;
      if (range && (!widest || *range < *widest)) widest = range;
    }
  }
  return widest;
}

}  // namespace sigfold
