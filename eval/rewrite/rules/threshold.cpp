// Floors, powers, signs and products that can take only two values, and so test something.

#include <algorithm>
#include <array>

#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

/// floor(x) = m + [x >= m + 1] if m <= x < m + 2. It is tried for m = 0 and m = -1.
Rewritten two_valued_floor(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Floor)) return {};
  const Form& x = atom.arguments[0];
  const std::int64_t m = attempt.nonnegative(x) ? 0 : -1;
  if (m < 0 && !attempt.nonnegative(x + 1)) {
    // One over something is the usual zero test, and fails when that something can be negative.
    if (const Quotient quotient = as_fraction(x); quotient.above == 1) attempt.blame(quotient.below - 1);
    return {};
  }
  return attempt.positive(m + 2 - x) ? m + at_least_zero(x - m - 1) : Rewritten();
}

Rewritten zero_to_a_power(const Atom& atom, Attempt& /*attempt*/) {
  return is_function(atom, Op::Power) && atom.arguments[0].is_zero() ? equals_zero(atom.arguments[1]) : Rewritten();
}

Rewritten sign_as_tests(const Atom& atom, Attempt& /*attempt*/) {
  return is_function(atom, Op::Sign) ? at_least_zero(atom.arguments[0]) - at_least_zero(-atom.arguments[0])
                                     : Rewritten();
}

/// rest + c*x/abs(x) = rest + c*sign(x), for a constant c.
Rewritten over_own_size(const Form& form, Attempt& /*attempt*/) {
  const AtomPtr size = first_of(form, Op::Abs);
  if (!size) return {};
  const Form& x = size->arguments[0];
  // form*abs(x) = rest*abs(x) + c*x
  const std::optional<Linear> line = linear_in(form * Form(size), size);
  const Form rest = line ? line->slope : Form();
  const Form above = (form - rest) * Form(size);
  if (above.is_zero()) return {};
  const Form c = above / x;
  return c.constant() ? rest + c * call(Op::Sign, x) : Rewritten();
}

/// For an integer x, [x >= 1] is max(0, x) if x <= 1, and min(1, x) if x >= 0.
Rewritten clipped_to_a_test(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Max) && !is_function(atom, Op::Min)) return {};
  const Form& x = atom.arguments[1];
  if (atom.arguments[0] != (atom.op == Op::Max ? 0 : 1) || !attempt.integer(x)) return {};
  return attempt.nonnegative(atom.op == Op::Max ? 1 - x : x) ? at_least_zero(x - 1) : Rewritten();
}

/// [x >= 0] with one floor, extreme or root of x undone.
Rewritten unwrapped(const Form& x, Attempt& attempt) {
  for (const AtomPtr& atom : atoms_of(x)) {
    const std::optional<Linear> line = atom->shape == Shape::Function ? linear_in(x, atom) : std::nullopt;
    if (!line || (line->slope != 1 && line->slope != -1)) continue;
    const Form& slope = line->slope;
    const Form bound = -line->rest * slope;  // x = slope*(atom - bound)
    const std::vector<Form>& inner = atom->arguments;
    if (atom->op == Op::Floor && attempt.facts.is_integer(bound)) {
      // For an integer m, floor(y) >= m just when y >= m, and floor(y) <= m just when y < m + 1.
      return slope == 1 ? at_least_zero(inner[0] - bound) : 1 - at_least_zero(inner[0] - bound - 1);
    }
    if (atom->op == Op::Max || atom->op == Op::Min) {
      // A maximum is at least m if either argument is, and at most m if both are. A minimum is the reverse.
      const Form a = at_least_zero(slope * (inner[0] - bound));
      const Form b = at_least_zero(slope * (inner[1] - bound));
      return (atom->op == Op::Max) == (slope == 1) ? a + b - a * b : a * b;
    }
    // For c > 1, c^y lies on the side of 1 on which y lies of 0.
    const bool is_exponential = atom->op == Op::Exp || (atom->op == Op::Power && inner[0].constant() > Rational(1));
    if (is_exponential && bound == 1) return at_least_zero(slope * inner.back());
    if (atom->op != Op::Power || !attempt.facts.nonnegative(inner[0])) continue;
    // For y >= 0 and r > 0, y^r lies on the same side of 1 as y.
    if (bound == 1 && attempt.positive(inner[1])) return at_least_zero(slope * (inner[0] - 1));
    // For m >= 0, sqrt(y) compares with m as y does with m^2.
    if (inner[1] == Form(Rational(1) / 2) && attempt.nonnegative(bound))
      return at_least_zero(slope * (inner[0] - bound * bound));
  }
  return {};
}

/// An equation is two inequalities: [x == 0] = [x <= 0] + [x >= 0] - 1.
Rewritten undo_wrapping(const Atom& atom, Attempt& attempt) {
  if (is_function(atom, Op::GreaterEqual)) return unwrapped(atom.arguments[0], attempt);
  if (!is_function(atom, Op::Equal)) return {};
  const Form& x = atom.arguments[0];
  const bool never_below = attempt.facts.nonnegative(x);
  const Rewritten not_above = unwrapped(-x, attempt);
  const Rewritten not_below = never_below ? Form(1) : unwrapped(x, attempt);
  return not_above && not_below ? *not_above + *not_below - 1 : Rewritten();
}

/// [x >= 0] is [x == 0] if x <= 0, and 1 - [x == -1] for an integer x >= -1.
Rewritten one_sided(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::GreaterEqual)) return {};
  const Form& x = atom.arguments[0];
  if (attempt.nonnegative(-x)) return equals_zero(x);
  return attempt.facts.is_integer(x) && attempt.nonnegative(x + 1) ? 1 - equals_zero(x + 1) : Rewritten();
}

Rewritten product_of_tests(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> product = open_range(atom, attempt.facts, Op::Product);
  if (!product || !product->inside.is_integer(product->body) ||
      !attempt.need(Condition::Kind::Nonnegative, product->body, product->inside) ||
      !attempt.need(Condition::Kind::Nonnegative, 1 - product->body, product->inside)) {
    return {};
  }
  return equals_zero(product->over(product->low, product->high, 1 - product->body));
}

Rewritten zero_product(const Atom& atom, Attempt& attempt) {
  const AtomPtr inner = is_function(atom, Op::Equal) ? atom.arguments[0].atom() : nullptr;
  const std::optional<OpenSum> product = inner ? open_range(*inner, attempt.facts, Op::Product) : std::nullopt;
  return product ? 1 - equals_zero(product->over(product->low, product->high, equals_zero(product->body)))
                 : Rewritten();
}

/// Within a term, a test that pins a variable to a number lets the other factors be computed there.
Rewritten pinned_variable(const Form& form, Attempt& /*attempt*/) {
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) {
      const Atom& test = *factor.atom;
      const std::optional<Linear> line = is_function(test, Op::Equal) && test.free.size() == 1 && factor.exponent == 1
                                             ? linear_in(test.arguments[0], test.free[0])
                                             : std::nullopt;
      if (!line || line->slope != 1 || !line->rest.constant()) continue;
      const Form others = form_of(term) * Form(factor.atom, -1);
      if (mentions(others, test.free[0]))
        return form - form_of(term) + Form(factor.atom) * substitute(others, test.free[0], -line->rest);
    }
  }
  return {};
}

/// Several tests of one integer against numbers make a step function of it, which has one shortest spelling.
Rewritten merge_tests(const Form& form, Attempt& attempt) {
  std::map<Form, std::vector<AtomPtr>> tests;
  for (const AtomPtr& atom : atoms_of(form)) {
    if (!is_function(*atom, Op::Equal) && !is_function(*atom, Op::GreaterEqual)) continue;
    const Form& x = atom->arguments[0];
    if (x.constant_term().is_integer()) tests[x - x.constant_term()].push_back(atom);
  }
  for (const auto& entry : tests) {
    const std::vector<AtomPtr>& atoms = entry.second;
    if (atoms.size() < 2 || !as_fraction(form).below.constant() || !attempt.facts.is_integer(entry.first)) continue;
    std::set<Rational> steps;
    for (const AtomPtr& atom : atoms)
      steps.insert({-atom->arguments[0].constant_term(), 1 - atom->arguments[0].constant_term()});
    const auto at = [&](const Rational& value) {
      return map_atoms(form, [&](const AtomPtr& atom) -> Rewritten {
        if (std::none_of(atoms.begin(), atoms.end(), [&](const AtomPtr& test) { return same_atom(test, atom); }))
          return {};
        const int side = (value + atom->arguments[0].constant_term()).sign();
        return side == 0 || (side > 0 && atom->op == Op::GreaterEqual) ? 1 : 0;
      });
    };
    Form merged = at(*steps.begin() - 1);
    for (const Rational& step : steps) merged = merged + (at(step) - at(step - 1)) * at_least_zero(entry.first - step);
    if (size_of(merged) < size_of(form) && atoms_of(merged).size() < atoms_of(form).size()) return merged;
  }
  return {};
}

constexpr std::array kThresholdRules = {
    Rule{"two-valued-floor", "floor(x) = [x >= 1]", "0 <= x < 2; from -1 to below 1 it is [x >= 0] - 1.",
         two_valued_floor},
    Rule{"zero-power", "0^s = [s == 0]", "0^0 is 1, and every other defined power of 0 is 0.", zero_to_a_power},
    Rule{"sign", "sign(x) = [x >= 0] - [x <= 0]", "This defines the sign.", sign_as_tests},
    Rule{"over-own-size", "x/abs(x) = sign(x)", "Where it is defined, x is not zero.", nullptr, over_own_size},
    Rule{"clipped", "max(0, n) = [n >= 1]", "The integer n is at most 1; so too min(1, n) for n >= 0.",
         clipped_to_a_test},
    Rule{"undo-wrapping", "[floor(x) >= n] = [x >= n]",
         "Floors, roots, exponentials, min and max keep the order of what they enclose.", undo_wrapping},
    Rule{"one-sided", "[x >= 0] = [x == 0]", "x is never positive.", one_sided},
    Rule{"all-tests", "prod(k = a..b, t) = [sum(k = a..b, 1 - t) == 0]", "Each t is 0 or 1.", product_of_tests},
    Rule{"zero-product", "[prod(k = a..b, t) == 0] = 1 - [sum(k = a..b, [t == 0]) == 0]",
         "A product is zero just when a factor is.", zero_product},
    Rule{"pinned", "[n == 4]*f(n) = [n == 4]*f(4)", "The term counts only at that one value.", nullptr, pinned_variable,
         true},
    Rule{"merge-tests", "[n >= 0] - [n == 0] = [n >= 1]", "Tests of one integer combine into steps.", nullptr,
         merge_tests},
};

}  // namespace

RuleFamily threshold_rules() { return {"Zero tests and thresholds", kThresholdRules}; }

}  // namespace sigfold
