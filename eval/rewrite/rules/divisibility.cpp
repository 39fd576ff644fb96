// The many ways to write that one integer divides another.

#include <array>

#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

/// [x is an integer], for a quotient of integers.
Rewritten is_whole(const Form& x, Attempt& attempt) {
  const auto [above, below] = as_fraction(x);
  attempt.matched();
  return attempt.integer(above) && attempt.integer(below) ? divides(below, above) : Rewritten();
}

Rewritten gcd_is_argument(const Atom& atom, Attempt& attempt) {
  const AtomPtr gcd = is_function(atom, Op::Equal) ? first_of(atom.arguments[0], Op::Gcd) : nullptr;
  for (std::size_t i = 0; gcd && i < 2; ++i) {
    const Form& k = gcd->arguments[i];
    if (atom.arguments[0] != Form(gcd) - k && atom.arguments[0] != k - Form(gcd)) continue;
    attempt.matched();
    if (attempt.nonnegative(k)) return divides(k, gcd->arguments[1 - i]);
  }
  return {};
}

Rewritten remainder_is_zero(const Atom& atom, Attempt& attempt) {
  const AtomPtr mod = is_function(atom, Op::Equal) ? atom.arguments[0].atom() : nullptr;
  if (!mod || !is_function(*mod, Op::Mod)) return {};
  const Form& a = mod->arguments[0];
  const Form& b = mod->arguments[1];
  return attempt.facts.is_integer(a) && attempt.facts.is_integer(b) ? divides(b, a) : is_whole(a / b, attempt);
}

Rewritten wave_at_its_end(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Equal)) return {};
  const Form& x = atom.arguments[0];
  const AtomPtr wave = find_atom(x, [](const Atom& a) { return is_function(a, Op::Cos) || is_function(a, Op::Sin); });
  if (!wave) return {};
  const Form turns = wave->arguments[0] / function(Op::Pi, {});
  if (first_of(turns, Op::Pi)) return {};
  const Form y(wave);
  // sin(pi*t) = 0 and |cos(pi*t)| = 1 just when t is an integer, and cos(pi*t) = 1 just when t/2 is.
  if (wave->op == Op::Sin) return x == y ? is_whole(turns, attempt) : Rewritten();
  if (x == y * y - 1 || x == call(Op::Abs, y) - 1) return is_whole(turns, attempt);
  return x == y - 1 ? is_whole(turns / 2, attempt) : Rewritten();
}

/// Calls `rewrite(floor, slope, rest)` for each floor in which the form is linear, until one gives a result.
template <class Rewrite>
Rewritten for_each_floor(const Form& form, Rewrite rewrite) {
  for (const AtomPtr& atom : atoms_of(form)) {
    const std::optional<Linear> line = is_function(*atom, Op::Floor) ? linear_in(form, atom) : std::nullopt;
    if (Rewritten result = line ? rewrite(atom->arguments[0], line->slope, line->rest) : Rewritten()) return result;
  }
  return {};
}

Rewritten floor_steps_up(const Form& form, Attempt& attempt) {
  return for_each_floor(form, [&](const Form& x, const Form& slope, const Form& rest) {
    return for_each_floor(rest, [&](const Form& y, const Form& other_slope, const Form& remainder) -> Rewritten {
      if (slope == other_slope && x == -y) {
        // floor(x) + floor(-x) = [x is an integer] - 1
        const Rewritten whole = is_whole(x.terms().front().coefficient > 0 ? x : y, attempt);
        return whole ? remainder + slope * (*whole - 1) : Rewritten();
      }
      // floor(n/k) - floor((n - 1)/k) = [k | n], for integers n and k > 0.
      const Quotient gap = as_fraction(x - y);
      if (slope != -other_slope || (gap.above != 1 && gap.above != -1)) return {};
      const Form& larger = gap.above == 1 ? x : y;
      const Quotient number = as_fraction(larger);
      const Form multiple = gap.below / number.below;
      attempt.matched();
      if (!attempt.integer(gap.below) || !attempt.positive(gap.below) || !attempt.integer(number.above * multiple))
        return {};
      return remainder + gap.above * slope * divides(gap.below, number.above * multiple);
    });
  });
}

/// floor(a/b) = (a - (a mod b))/b. It is used only where the a that it brings in cancels.
Rewritten remainder_spelt_out(const Form& form, Attempt& attempt) {
  return for_each_floor(form, [&](const Form& x, const Form& slope, const Form& rest) -> Rewritten {
    const auto [above, below] = as_fraction(x);
    const Form times = -slope / below;
    const Form left = rest - times * above;
    if (below == 1 || left.terms().size() + x.terms().size() > rest.terms().size()) return {};
    return attempt.integer(above) && attempt.integer(below) ? left + times * function(Op::Mod, {above, below})
                                                            : Rewritten();
  });
}

Rewritten plain_divisibility(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Divides)) return {};
  const Form& k = atom.arguments[0];
  const Form& n = atom.arguments[1];
  if (n.is_zero() || (!k.is_zero() && attempt.facts.is_integer(n / k))) return 1;
  if (n.terms().front().coefficient < 0) return divides(k, -n);
  return attempt.positive(k - n) && attempt.positive(n) ? Rewritten(0) : std::nullopt;
}

constexpr std::array kDivisibilityRules = {
    Rule{"gcd-divides", "[gcd(k, n) == k] = [k | n]", "k is not negative, and is the gcd just when it divides n.",
         gcd_is_argument},
    Rule{"zero-remainder", "[n mod k == 0] = [k | n]", "A remainder is zero just when the quotient is an integer.",
         remainder_is_zero},
    Rule{"whole-turns", "[cos(pi*n/k)^2 == 1] = [k | n]",
         "The cosine is 1 or -1, and the sine 0, just at multiples of pi.", wave_at_its_end},
    Rule{"floor-step", "floor(n/k) - floor((n - 1)/k) = [k | n]",
         "For k > 0 the floor steps up just at multiples of k, where it also meets the ceiling.", nullptr,
         floor_steps_up},
    Rule{"remainder", "n - k*floor(n/k) = n mod k", "This defines mod; a fractional part is (n mod k)/k.", nullptr,
         remainder_spelt_out},
    Rule{"plain-divisor", "[k | k*n] = 1", "A number divides its multiples, and no smaller positive number.",
         plain_divisibility, nullptr, true},
};

}  // namespace

RuleFamily divisibility_rules() { return {"Divisibility", kDivisibilityRules}; }

}  // namespace sigfold
