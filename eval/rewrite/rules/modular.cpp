// Large powers and factorials of which only a residue is needed.

#include <algorithm>
#include <array>

#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

bool is_huge(const Atom& atom) { return is_function(atom, Op::Power) || is_function(atom, Op::Factorial); }

/// In a polynomial with integer coefficients, an integer may be replaced by its residue under a modulus m > 0.
Rewritten reduce_first(const Atom& atom, Attempt& attempt) {
  const bool is_remainder = is_function(atom, Op::Mod);
  if (!is_remainder && !is_function(atom, Op::Divides)) return {};
  const Form& number = atom.arguments[is_remainder ? 0 : 1];
  const Form& modulus = atom.arguments[is_remainder ? 1 : 0];
  const auto is_whole = [&](const Term& term) { return attempt.facts.is_integer(form_of(term)); };
  const auto reduce = [&](const AtomPtr& part) -> Rewritten {
    if (!is_huge(*part) || !attempt.facts.is_integer(Form(part))) return {};
    const std::vector<Form>& inner = part->arguments;
    // m divides n! once n >= m.
    if (part->op == Op::Factorial)
      return attempt.nonnegative(inner[0] - modulus) ? Form(0) : function(Op::FactMod, {inner[0], modulus});
    if (inner[0] == -1 || !attempt.nonnegative(inner[1])) return {};
    // If m divides a, it divides every power of a but a^0 = 1.
    return attempt.facts.is_integer(inner[0] / modulus) ? equals_zero(inner[1])
                                                        : function(Op::PowMod, {inner[0], inner[1], modulus});
  };
  const bool is_integral =
      as_fraction(number).below == 1 && std::all_of(number.terms().begin(), number.terms().end(), is_whole);
  const Form reduced = is_integral ? map_atoms(number, reduce) : number;
  if (reduced == number) return {};
  attempt.matched();
  if (!attempt.integer(modulus) || !attempt.positive(modulus)) return {};
  return is_remainder ? function(Op::Mod, {reduced, modulus}) : divides(modulus, reduced);
}

Rewritten parity_of_exponent(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Power) || atom.arguments[0] != -1) return {};
  const std::vector<AtomPtr> parts = atoms_of(atom.arguments[1]);
  if (std::none_of(parts.begin(), parts.end(), [](const AtomPtr& part) { return is_huge(*part); })) return {};
  attempt.matched();
  return attempt.integer(atom.arguments[1]) ? 1 - 2 * function(Op::Mod, {atom.arguments[1], 2}) : Rewritten();
}

Rewritten reduce_angle(const Form& form, Attempt& attempt) {
  for (const AtomPtr& wave : atoms_of(form)) {
    if (!is_function(*wave, Op::Sin)) continue;
    const auto is_even_in_it = [&](const Term& term) {
      return std::ranges::none_of(term.factors,
                                  [&](const Factor& f) { return same_atom(f.atom, wave) && f.exponent % 2 != 0; });
    };
    const Form pi = function(Op::Pi, {});
    const Quotient turns = as_fraction(wave->arguments[0] / pi);
    if (!first_of(turns.above, Op::Factorial) || !std::ranges::all_of(form.terms(), is_even_in_it) ||
        !attempt.integer(turns.above) || !attempt.integer(turns.below))
      continue;
    const Form reduced = call(Op::Sin, pi * function(Op::Mod, {turns.above, turns.below}) / turns.below);
    return map_atoms(form,
                     [&](const AtomPtr& atom) { return same_atom(atom, wave) ? Rewritten(reduced) : std::nullopt; });
  }
  return {};
}

constexpr std::array kModularRules = {
    Rule{"reduce-first", "(a^k + n!) mod m = (powmod(a, k, m) + factmod(n, m)) mod m",
         "Sums and products of integers respect residues; m divides n! once n >= m.", reduce_first},
    Rule{"reduce-angle", "sin(pi*n!/k)^2 = sin(pi*(n! mod k)/k)^2", "The square has the period pi.", nullptr,
         reduce_angle},
    Rule{"parity", "(-1)^n = 1 - 2*(n mod 2)", "Only the parity of an integer exponent matters.", parity_of_exponent},
};

}  // namespace

RuleFamily modular_rules() { return {"Residues", kModularRules}; }

}  // namespace sigfold
