// Factorials under a modulus just above their argument.

#include <array>
#include <ranges>

#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

/// Modulo n, (n - 1)! is -1 and (n - 2)! is 1 if n is prime. Both are 2 if n is 4, and 0 for every other n.
Rewritten wilson(const Atom& atom, Attempt& attempt) {
  const bool is_remainder = is_function(atom, Op::Mod);
  if (!is_remainder && !is_function(atom, Op::Divides)) return {};
  const Form& number = atom.arguments[is_remainder ? 0 : 1];
  const Form& n = atom.arguments[is_remainder ? 1 : 0];
  const AtomPtr factorial = first_of(number, Op::Factorial);
  const std::optional<Rational> gap = factorial ? (n - factorial->arguments[0]).constant() : std::nullopt;
  const std::optional<std::vector<Form>> coefficients = gap ? coefficients_of(number, factorial) : std::nullopt;
  if (!coefficients) return {};
  attempt.matched();
  const Form m = factorial->arguments[0];
  if (*gap != 1 && *gap != 2) {
    // The modulus must be m + 1 or m + 2.
    attempt.blame(*gap < 1 ? n - m - 1 : m + 2 - n);
    return {};
  }
  // A polynomial respects residues if its coefficients are integers.
  for (const Form& coefficient : *coefficients) {
    if (!attempt.integer(coefficient)) return {};
  }
  const auto at = [&](const Form& residue) {
    Form reduced;
    for (const Form& c : std::views::reverse(*coefficients)) reduced = reduced * residue + c;
    return is_remainder ? function(Op::Mod, {reduced, n}) : divides(n, reduced);
  };
  const Form is_prime = call(Op::IsPrime, n);
  const Form is_four = equals_zero(n - 4);
  return is_prime * at(*gap == 1 ? -1 : 1) + is_four * at(2) + (1 - is_prime - is_four) * at(0);
}

/// gcd(n, (n - 1)!) = 1 just when no prime below n divides n.
Rewritten coprime_to_factorial(const Atom& atom, Attempt& /*attempt*/) {
  const AtomPtr gcd = is_function(atom, Op::Equal) ? (atom.arguments[0] + 1).atom() : nullptr;
  for (std::size_t i = 0; gcd && is_function(*gcd, Op::Gcd) && i < 2; ++i) {
    const Form& n = gcd->arguments[i];
    if (gcd->arguments[1 - i] == call(Op::Factorial, n - 1)) return call(Op::IsPrime, n) + equals_zero(n - 1);
  }
  return {};
}

/// The residues that Wilson's theorem leaves: -1, 0, 1 and the like, against a positive modulus.
Rewritten small_residue(const Atom& atom, Attempt& attempt) {
  if (is_function(atom, Op::Divides) && atom.arguments[1] == 1) {
    // The only natural number that divides 1 is 1.
    return attempt.nonnegative(atom.arguments[0]) ? equals_zero(atom.arguments[0] - 1) : Rewritten();
  }
  if (!is_function(atom, Op::Mod)) return {};
  const Form& a = atom.arguments[0];
  const Form& n = atom.arguments[1];
  if (attempt.facts.is_integer(a / n)) return 0;
  // 1 mod n is 1, except that 1 mod 1 is 0.
  if (a == 1 && attempt.integer(n) && attempt.positive(n)) return 1 - equals_zero(n - 1);
  if (attempt.positive(n - a) && attempt.nonnegative(a)) return a;
  // What was proved so far is no condition of the last case, -n <= a < 0.
  attempt.met.clear();
  return attempt.positive(-a) && attempt.nonnegative(a + n) ? a + n : Rewritten();
}

constexpr std::array kWilsonRules = {
    Rule{"wilson", "[n | (n - 1)! + 1] = isprime(n) + [n == 1]",
         "Modulo n, (n - 1)! is -1 for a prime, 2 for n = 4, and else 0; (n - 2)! is 1 for a prime.", wilson},
    Rule{"coprime-factorial", "[gcd((n - 1)!, n) == 1] = isprime(n) + [n == 1]",
         "A composite has a smaller prime factor.", coprime_to_factorial},
    Rule{"small-residue", "a mod n = a", "0 <= a < n; one period below, it is a + n.", small_residue, nullptr, true},
};

}  // namespace

RuleFamily wilson_rules() { return {"Wilson's theorem", kWilsonRules}; }

}  // namespace sigfold
