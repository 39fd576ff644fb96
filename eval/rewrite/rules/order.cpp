// What follows from constants and from the order of numbers.

#include <algorithm>
#include <array>

#include "eval/algebra/convert.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/engine/reference.hpp"
#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

Rewritten compute_constant(const Atom& atom, Attempt& /*attempt*/) {
  if (atom.shape != Shape::Function) return {};
  if (atom.op == Op::Power && atom.arguments[0] == 1) return 1;
  if (!atom.free.empty() || atom.depth > 0 || atom.arguments.empty()) return {};
  constexpr Limits kSmallConstant{.max_bits = 4096, .max_precision = 4096, .max_steps = 100'000};
  Context context(kSmallConstant);
  try {
    const Value value = evaluate_constant(to_expr(with_arguments(atom, atom.arguments)), context);
    return value.is_rational() ? Rewritten(value.rational()) : std::nullopt;
  } catch (const Error&) {
    return {};
  }
}

Rewritten take_out_integers(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Floor)) return {};
  const Form& x = atom.arguments[0];
  if (attempt.facts.is_integer(x)) return x;
  Form whole;
  for (const Term& term : x.terms()) {
    if (attempt.facts.is_integer(form_of(term))) whole = whole + form_of(term);
  }
  return whole.is_zero() ? Rewritten() : whole + floored(x - whole);
}

Rewritten round_limits(const Atom& atom, Attempt& attempt) {
  if (atom.shape != Shape::Range) return {};
  const Form& low = atom.arguments[0];
  const Form& high = atom.arguments[1];
  if (attempt.facts.is_integer(low) && attempt.facts.is_integer(high)) return {};
  return with_body(atom, placeholder_for(atom.arguments[2]), {ceiled(low), floored(high)}, atom.arguments[2]);
}

/// Where a/b is defined, b is not zero. So a/b is zero just when a is, and has the sign of a if b >= 0.
Rewritten clear_denominator(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Equal) && !is_function(atom, Op::GreaterEqual)) return {};
  const auto [above, below] = as_fraction(atom.arguments[0]);
  if (below == 1) return {};
  if (atom.op == Op::Equal || attempt.nonnegative(below)) return function(atom.op, {above});
  return attempt.nonnegative(-below) ? at_least_zero(-above) : Rewritten();
}

/// One spelling for each relation: coprime coefficients, and between integers a positive first one.
Rewritten scale_relation(const Atom& atom, Attempt& attempt) {
  if ((!is_function(atom, Op::Equal) && !is_function(atom, Op::GreaterEqual)) || atom.arguments[0].constant())
    return {};
  const Form& x = atom.arguments[0];
  const int direction = x.terms().front().coefficient.sign();
  const Form moving = x - x.constant_term();
  const Rational scale = content_of(moving);
  if (atom.op == Op::Equal)
    return content_of(x) * direction == 1 ? Rewritten() : equals_zero(x / (content_of(x) * direction));
  if (!attempt.facts.is_integer(moving / scale))
    return content_of(x) == 1 ? Rewritten() : at_least_zero(x / content_of(x));
  // For an integer m, m + c >= 0 just when m + floor(c) >= 0; and m >= 0 just when -m - 1 >= 0 fails.
  const Form whole = moving / scale + floor(x.constant_term() / scale);
  if (direction < 0) return 1 - at_least_zero(-whole - 1);
  return whole == x ? Rewritten() : at_least_zero(whole);
}

Rewritten decide_relation(const Atom& atom, Attempt& attempt) {
  if (is_function(atom, Op::Equal)) {
    const Form& x = atom.arguments[0];
    if (attempt.positive(x) || attempt.positive(-x) || attempt.facts.nonzero(x)) return 0;
    return attempt.nonnegative(-x) && attempt.nonnegative(x) ? Rewritten(1) : std::nullopt;
  }
  if (!is_function(atom, Op::GreaterEqual)) return {};
  if (attempt.nonnegative(atom.arguments[0])) return 1;
  return attempt.positive(-atom.arguments[0]) ? Rewritten(0) : std::nullopt;
}

Rewritten decide_extreme(const Atom& atom, Attempt& attempt) {
  if (is_function(atom, Op::Abs)) {
    const Form& x = atom.arguments[0];
    if (attempt.nonnegative(x)) return x;
    return attempt.nonnegative(-x) ? -x : Rewritten();
  }
  if (!is_function(atom, Op::Min) && !is_function(atom, Op::Max)) return {};
  const Form& a = atom.arguments[0];
  const Form& b = atom.arguments[1];
  if (attempt.nonnegative(a - b)) return atom.op == Op::Max ? a : b;
  if (attempt.nonnegative(b - a)) return atom.op == Op::Max ? b : a;
  // Of the two attempts, the one that tells most is that a limit reaches a prime.
  if (first_of(a, Op::Prime)) {
    attempt.blame(b - a);
  } else if (first_of(b, Op::Prime)) {
    attempt.blame(a - b);
  }
  return {};
}

Rewritten choose_branch(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::If)) return {};
  const std::vector<Form>& parts = atom.arguments;
  if (parts[0].constant()) return parts[parts[0] == 1 ? 1 : 2];
  // Both branches would now be computed, so they must be cheap.
  const auto is_costly = [](const Atom& inner) {
    return is_binder(inner) || is_function(inner, Op::Power) || is_function(inner, Op::Factorial) ||
           is_function(inner, Op::Prime);
  };
  if (find_atom(parts[1], is_costly) || find_atom(parts[2], is_costly) || attempt.facts.effort().left <= 0) return {};
  if (!attempt.facts.cannot_fail(parts[1]) || !attempt.facts.cannot_fail(parts[2])) return {};
  return parts[0] * parts[1] + (1 - parts[0]) * parts[2];
}

/// A product is zero just when a factor is, so factors that never are, and repeats, may go.
Rewritten drop_factors(const Atom& atom, Attempt& attempt) {
  if (!is_function(atom, Op::Equal) || atom.arguments[0].constant() || !as_fraction(atom.arguments[0]).below.constant())
    return {};
  const Form& x = atom.arguments[0];
  if (const AtomPtr only = x.atom()) {
    const bool is_same_test =
        is_function(*only, Op::Abs) || (is_function(*only, Op::Power) && attempt.positive(only->arguments[1]));
    return is_same_test ? equals_zero(only->arguments[0]) : Rewritten();
  }
  Form kept = 1;
  for (const auto& part : factorize(x).factors) {
    if (!attempt.facts.nonzero(part.first)) kept = kept * part.first;
  }
  return (kept / x).constant() ? Rewritten() : equals_zero(kept);
}

/// The higher power is put in terms of the lower, and not the other way, so that an integer stays one on its face.
Rewritten align_powers(const Form& form, Attempt& /*attempt*/) {
  constexpr std::int64_t kWidestGap = 16;
  std::vector<AtomPtr> powers = atoms_of(form);
  std::erase_if(powers, [](const AtomPtr& atom) {
    return !is_function(*atom, Op::Power) || atom->arguments[0].constant().value_or(0) <= 0;
  });
  const Form aligned = map_atoms(form, [&](const AtomPtr& atom) -> Rewritten {
    if (!is_function(*atom, Op::Power)) return {};
    for (const AtomPtr& lower : powers) {
      if (lower->arguments[0] != atom->arguments[0]) continue;
      const Rational gap = (atom->arguments[1] - lower->arguments[1]).constant().value_or(0);
      if (gap.is_integer() && gap > 0 && gap <= kWidestGap)
        return pow(*atom->arguments[0].constant(), gap.word()) * Form(lower);
    }
    return {};
  });
  return aligned == form ? Rewritten() : aligned;
}

/// Finds the terms that are divided by a sum and that add up to a constant multiple of it.
Rewritten cancel_divisor(const Form& form, Attempt& /*attempt*/) {
  for (const AtomPtr& divisor : atoms_of(form)) {
    if (divisor->shape != Shape::Group) continue;
    const std::vector<AtomPtr> own = atoms_of(divisor->arguments[0]);
    std::map<Form, Form> dividends;  // by the factors that are foreign to the divisor
    for (const Term& term : form.terms()) {
      Term foreign{1, {}};
      bool is_divided = false;
      for (const Factor& factor : term.factors) {
        is_divided |= same_atom(factor.atom, divisor) && factor.exponent == -1;
        if (std::ranges::none_of(own, [&](const AtomPtr& atom) { return same_atom(atom, factor.atom); }))
          foreign.factors.push_back(factor);
      }
      if (is_divided) dividends[form_of(foreign)] = dividends[form_of(foreign)] + form_of(term);
    }
    for (const auto& [foreign, part] : dividends) {
      Form dividend = part;
      for (const Factor& factor : foreign.terms().front().factors)
        dividend = dividend * Form(factor.atom, -factor.exponent);
      const Form ratio = dividend / divisor->arguments[0];
      if (ratio.constant()) return form - part + ratio * foreign * Form(divisor);
    }
  }
  return {};
}

constexpr std::array kOrderRules = {
    Rule{"constant", "f(2, 3) = its value", "A small constant is computed.", compute_constant, nullptr, true},
    Rule{"integer-part", "floor(n + x) = n + floor(x)", "n is an integer.", take_out_integers, nullptr, true},
    Rule{"integer-limits", "sum(k = a..b, t) = sum(k = ceil(a)..floor(b), t)", "An index is an integer.", round_limits,
         nullptr, true},
    Rule{"denominator", "[a/b >= 0] = [a >= 0]", "b is positive.", clear_denominator, nullptr, true},
    Rule{"relation", "[-2*n >= 0] = 1 - [n >= 1]", "A relation keeps its truth when scaled or denied twice.",
         scale_relation, nullptr, true},
    Rule{"cancel", "(a*n - a)/(n - 1) = a", "Where a quotient is defined, its divisor is not zero.", nullptr,
         cancel_divisor, true},
    Rule{"like-powers", "2^(n + 1) - 2^n = 2^n", "The base is a positive constant.", nullptr, align_powers, true},
    Rule{"known-order", "[a >= b] = 1", "The bounds of both sides settle the relation.", decide_relation},
    Rule{"known-extreme", "min(a, b) = a", "The bounds show which is the smaller; so too for max and abs.",
         decide_extreme},
    Rule{"choice", "if(c, a, b) = [c]*a + (1 - [c])*b", "Both branches are defined everywhere.", choose_branch, nullptr,
         true},
    Rule{"zero-factor", "[a*b^2 == 0] = [b == 0]", "a is not zero, and a power or a size is zero only if its base is.",
         drop_factors},
};

}  // namespace

RuleFamily order_rules() { return {"Order", kOrderRules}; }

}  // namespace sigfold
