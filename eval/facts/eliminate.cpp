// The goal is read as a polynomial p(a) = c[0] + c[1]*a + ... in one atom a. Each method here reduces p(a) >= 0 to
// inequalities between the coefficients and what is known of a.

#include "eval/facts/eliminate.hpp"

#include <algorithm>

#include "eval/algebra/inspect.hpp"
#include "eval/facts/atom_bounds.hpp"

namespace sigfold {
namespace {

/// c[0] + c[1]*atom + ... >= 0, or > 0 if `strict`, where the facts hold.
struct PolynomialGoal {
  std::vector<Form> c;
  const Atom& atom;
  bool strict;
  const Facts& facts;
};

/// The coefficients of p(origin + t) as a polynomial in t, by Horner's scheme.
std::vector<Form> shifted(std::vector<Form> p, const Form& origin) {
  for (std::size_t i = 0; i + 1 < p.size(); ++i) {
    for (std::size_t k = p.size() - 1; k > i; --k) p[k - 1] = p[k - 1] + origin * p[k];
  }
  return p;
}

/// The coefficients of p(-t).
std::vector<Form> mirrored(std::vector<Form> p) {
  for (std::size_t i = 1; i < p.size(); i += 2) p[i] = -p[i];
  return p;
}

/// The atom is one of two values, so it suffices that the goal holds for each.
std::optional<Grounds> by_cases(const PolynomialGoal& goal, const Form& one, const Form& other) {
  const auto holds_at = [&](const Form& value) { return goal.facts.prove(shifted(goal.c, value)[0], goal.strict); };
  return and_then(holds_at(one), [&] { return holds_at(other); });
}

/// For the goal c[0] + c[2]*a^2.
std::optional<Grounds> by_square(const PolynomialGoal& goal) {
  const std::vector<Form>& c = goal.c;
  const Facts& facts = goal.facts;
  if (c.size() != 3 || !c[1].is_zero()) return std::nullopt;
  // a^2 >= 0, so for c[2] >= 0 the goal is at least c[0].
  if (auto proof = and_then(facts.prove(c[2], false), [&] { return facts.prove(c[0], goal.strict); })) return proof;
  if (!is_function(goal.atom, Op::Sin) && !is_function(goal.atom, Op::Cos)) return std::nullopt;
  // The square of a sine or a cosine lies in [0, 1]. The goal is linear in it, and so is least at one of the ends.
  return and_then(facts.prove(c[0], goal.strict), [&] { return facts.prove(c[0] + c[2], goal.strict); });
}

/// Let t >= 0 be the distance of the atom from the bound. If no coefficient of a power of t is negative, the goal is at
/// least its value at t = 0.
std::optional<Grounds> by_bound(const PolynomialGoal& goal, const AtomBound& bound, Side side) {
  const Facts& facts = goal.facts;
  std::vector<Form> in_t = shifted(goal.c, bound.value);
  if (side == Side::Above) in_t = mirrored(std::move(in_t));
  std::optional<Grounds> proof = bound.grounds;
  for (std::size_t i = 1; i < in_t.size(); ++i) {
    proof = and_then(proof, [&] { return facts.prove(in_t[i], false); });
    if (!proof) return std::nullopt;
  }
  // For a strict bound t > 0. If its coefficient is positive too, the value at t = 0 may be zero.
  const bool is_strict_already = goal.strict && bound.strict && facts.positive(in_t[1]);
  return and_then(proof, [&] { return facts.prove(in_t[0], goal.strict && !is_strict_already); });
}

std::optional<Grounds> by_bounds(const PolynomialGoal& goal, const std::vector<AtomPtr>& neighbours) {
  for (const Side side : {Side::Below, Side::Above}) {
    // The leading coefficient in t is the same for all bounds on a side, so it is tested before any is sought.
    const bool has_odd_degree = goal.c.size() % 2 == 0;
    const Form leading = side == Side::Above && has_odd_degree ? -goal.c.back() : goal.c.back();
    if (!goal.facts.nonnegative(leading)) continue;
    for (const AtomBound& bound : bounds_of(goal.atom, side, goal.facts, neighbours)) {
      if (std::optional<Grounds> proof = by_bound(goal, bound, side)) return proof;
    }
  }
  return std::nullopt;
}

/// For the goal c[1]*(primepi(x) - level), with a constant c[1] and an integer level. For an integer m >= 1,
/// primepi(x) >= m just when x >= prime(m).
std::optional<Grounds> by_nth_prime(const PolynomialGoal& goal) {
  const std::vector<Form>& c = goal.c;
  const Facts& facts = goal.facts;
  if (c.size() != 2 || !c[1].constant() || !facts.is_integer(c[0] / c[1])) return std::nullopt;
  const Form& x = goal.atom.arguments[0];
  const Form level = -c[0] / c[1];
  if (*c[1].constant() > 0) {
    // primepi(x) > level means primepi(x) >= level + 1.
    const Form m = goal.strict ? level + 1 : level;
    return and_then(facts.prove(m, true), [&] { return facts.prove(x - function(Op::Prime, {m}), false); });
  }
  // primepi(x) <= level means primepi(x) < level + 1.
  const Form m = goal.strict ? level : level + 1;
  return and_then(facts.prove(m, true), [&] { return facts.prove(function(Op::Prime, {m}) - x, true); });
}

/// For the goal c[0] + c[1]*sqrt(x): a sum has the sign of the term whose square is the greater.
std::optional<Grounds> by_squaring(const PolynomialGoal& goal) {
  const std::vector<Form>& c = goal.c;
  if (c.size() != 2) return std::nullopt;
  const Form squares = c[1] * c[1] * goal.atom.arguments[0] - c[0] * c[0];
  if (goal.facts.nonnegative(c[1])) return goal.facts.prove(squares, goal.strict);
  if (goal.facts.nonnegative(c[0])) return goal.facts.prove(-squares, goal.strict);
  return std::nullopt;
}

}  // namespace

std::optional<Grounds> and_then(std::optional<Grounds> first, const std::function<std::optional<Grounds>()>& second) {
  if (!first) return std::nullopt;
  const std::optional<Grounds> more = second();
  if (!more) return std::nullopt;
  first->add(*more);
  return first;
}

AtomPtr next_to_eliminate(const Form& form, const Facts& facts) {
  const std::vector<Facts::Variable>& variables = facts.variables();
  const auto urgency = [&](const AtomPtr& atom) {
    // The limits of a variable mention only earlier ones, so the innermost goes first.
    std::size_t innermost = 0;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      if (mentions(*atom, variables[i].name)) innermost = i + 1;
    }
    // Smooth functions wait, for the bounds of the others may bring in their like.
    const bool is_smooth = atom->shape == Shape::Variable || is_function(*atom, Op::Ln) ||
                           is_function(*atom, Op::Power) || is_function(*atom, Op::Exp);
    return std::pair(innermost, !is_smooth);
  };
  const std::vector<AtomPtr> atoms = atoms_of(form);
  return *std::ranges::max_element(atoms, {}, urgency);
}

std::optional<Grounds> eliminate(const Form& form, const AtomPtr& atom, bool strict, const Facts& facts) {
  std::optional<std::vector<Form>> coefficients = coefficients_of(form, atom);
  if (!coefficients) return std::nullopt;
  const PolynomialGoal goal{std::move(*coefficients), *atom, strict, facts};
  const std::vector<Form>& arguments = atom->arguments;
  if (is_indicator(*atom)) return by_cases(goal, 1, 0);
  if (is_function(*atom, Op::If) || is_function(*atom, Op::Min) || is_function(*atom, Op::Max)) {
    // Each of these is one of its last two arguments.
    if (auto proof = by_cases(goal, arguments[arguments.size() - 2], arguments.back())) return proof;
  }
  if (auto proof = by_square(goal)) return proof;
  if (auto proof = by_bounds(goal, atoms_of(form))) return proof;
  if (is_function(*atom, Op::PrimePi)) return by_nth_prime(goal);
  if (is_function(*atom, Op::Power) && arguments[1] == Form(Rational(1) / 2)) return by_squaring(goal);
  return std::nullopt;
}

}  // namespace sigfold
