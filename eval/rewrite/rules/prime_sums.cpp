// Sums that count divisors, then primes, then find the n-th.

#include <algorithm>
#include <array>

#include "ast/traverse.hpp"
#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

/// A body that is weight*[index | number].
struct DivisorTest {
  Form number;
  Form weight;
};

std::optional<DivisorTest> divisor_test_in(const OpenSum& sum) {
  for (const AtomPtr& atom : atoms_of(sum.body)) {
    if (!is_function(*atom, Op::Divides) || atom->arguments[0] != sum.index || sum.varies(atom->arguments[1])) continue;
    const std::optional<Linear> line = linear_in(sum.body, atom);
    if (line && line->rest.is_zero()) return DivisorTest{atom->arguments[1], line->slope};
  }
  return {};
}

/// A name for a divisor that hides no variable of the sum.
std::string divisor_name_in(const OpenSum& sum) {
  return fresh_name("d", [&](const std::string& name) { return sum.inside.find(name) != nullptr; });
}

/// sum(k = a..b, [k | n]*g(k)) = sum(k | n, g(k)) for n > 0, less g(1) if a = 2, and less g(n) if b < n.
Rewritten sum_over_divisors(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const std::optional<DivisorTest> test = sum ? divisor_test_in(*sum) : std::nullopt;
  if (!test) return {};
  const Form& n = test->number;
  const Form& weight = test->weight;
  const bool reaches_n = attempt.facts.nonnegative(sum->high - n);
  // No proper divisor lies above n/2, so none is missed if b + 1 > n/2.
  if (!reaches_n && !attempt.positive(2 * sum->high + 2 - n)) return {};
  attempt.matched();
  if (!attempt.positive(n)) return {};
  // It must be known whether n itself is in the range: b >= n, or else b < n.
  const bool is_end_known = reaches_n ? attempt.nonnegative(sum->high - n) : attempt.positive(n - sum->high);
  if (!is_end_known) return {};
  if (sum->low != 1 && sum->low != 2) {
    // The rule does not apply. The half of 1 <= a <= 2 that fails is kept, to tell the author why.
    if (attempt.at_least(2, sum->low)) attempt.at_least(sum->low, 1);
    return {};
  }
  Form total = over_divisors(Op::Sum, sum->name, n, weight);
  if (!reaches_n) total = total - sum->at(weight, n);
  if (sum->low == 2) {
    // For n = 1 the divisors 1 and n are the same, and must not be taken away twice.
    const Form is_still_counted = reaches_n ? 1 : 1 - equals_zero(n - 1);
    total = total - sum->at(weight, 1) * is_still_counted;
  }
  return total;
}

/// sum(k = 1..b, [k | n]*g(k)) = g(1) + sum(k = 2..b, [k | n]*g(k)), which trial division can take further.
Rewritten one_divides(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const std::optional<DivisorTest> test = sum && sum->low == 1 ? divisor_test_in(*sum) : std::nullopt;
  if (!test) return {};
  // The identity does not need b <= n, but a longer range is no trial division.
  if (!attempt.facts.nonnegative(test->number - sum->high)) return {};
  // The term k = 1 is there if b >= 1.
  if (!attempt.positive(sum->high)) return {};
  return sum->at(test->weight, 1) + sum->over(2, sum->high, sum->body);
}

/// sum(d | n, term) = total, for n >= 1.
struct DivisorIdentity {
  Form term;
  Form total;
};

std::vector<DivisorIdentity> divisor_identities(const Form& n, const Form& d) {
  const Form count = call(Op::NumDiv, n);
  return {
      // The definitions of numdiv and sigma.
      {1, count},
      {d, call(Op::Sigma, n)},
      // n/d runs over the divisors as d does.
      {1 / d, call(Op::Sigma, n) / n},
      // Gauss: phi(d) of the fractions 1/n..n/n have the denominator d in lowest terms.
      {call(Op::Phi, d), n},
      {call(Op::Phi, n / d), n},
      // The product of (1 - 1) over the primes of n, multiplied out.
      {call(Op::Mu, d), equals_zero(n - 1)},
      // Moebius inversion of Gauss's sum.
      {call(Op::Mu, d) / d, call(Op::Phi, n) / n},
      {call(Op::Mu, n / d) * d, call(Op::Phi, n)},
      // Only n itself lies above n/2.
      {at_least_zero(2 * d - n - 1), 1},
      {at_least_zero(n - 2 * d), count - 1},
      // d and n/d pair off around sqrt(n), which is left over if it is a divisor.
      {at_least_zero(d * d - n - 1), floored(count / 2)},
      {at_least_zero(d * d - n), ceiled(count / 2)},
  };
}

/// A sum is linear, so each term of its body that is a fixed multiple of a known one is summed on its own.
Rewritten known_divisor_sum(const Atom& atom, Attempt& attempt) {
  if (atom.shape != Shape::Divisors || atom.op != Op::Sum || !attempt.positive(atom.arguments[0])) return {};
  const Form& n = atom.arguments[0];
  const std::string name = index_for(atom, attempt.facts.names());
  const Form d = variable(name);
  const std::vector<DivisorIdentity> identities = divisor_identities(n, d);
  const AtomPtr is_one = equals_zero(d - 1).atom();
  const Form body = body_at(atom, d);
  Form known;
  Form rest;
  for (const Term& each : body.terms()) {
    const Form term = form_of(each);
    const auto identity =
        std::ranges::find_if(identities, [&](const DivisorIdentity& row) { return !mentions(term / row.term, name); });
    if (identity != identities.end()) {
      known = known + term / identity->term * identity->total;
    } else if (const std::optional<Linear> line = linear_in(term, is_one)) {
      // sum(d | n, [d == 1]*g(d)) = g(1)
      known = known + substitute(line->slope, name, 1);
    } else {
      rest = rest + term;
    }
  }
  if (rest == body && !body.is_zero()) return {};
  return rest.is_zero() ? known : known + over_divisors(Op::Sum, name, n, rest);
}

/// Three equations that hold for a prime n, and for no other n >= 1.
Rewritten two_divisors(const Atom& atom, Attempt& /*attempt*/) {
  if (!is_function(atom, Op::Equal)) return {};
  const Form& x = atom.arguments[0];
  for (const AtomPtr& count : atoms_of(x)) {
    if (count->shape != Shape::Function || count->arguments.empty()) continue;
    const Form& n = count->arguments[0];
    // numdiv(n) = 2 defines a prime.
    if (x == call(Op::NumDiv, n) - 2) return call(Op::IsPrime, n);
    // sigma(n) = n + 1: a third divisor would add to the sum, and sigma(1) is 1.
    if (x == call(Op::Sigma, n) - n - 1) return call(Op::IsPrime, n);
    // phi(n) = n - 1: a proper divisor above 1 is not coprime to n, and phi(1) is 1.
    if (x == call(Op::Phi, n) - n + 1) return call(Op::IsPrime, n);
  }
  return {};
}

/// [sum(k = 2..b, [k | n]*g(k)) == 0] = isprime(n) + [n == 1]. No k >= 2 divides 1, so b matters only for n >= 2.
Rewritten trial_division(const Atom& atom, Attempt& attempt) {
  const AtomPtr inner = is_function(atom, Op::Equal) ? atom.arguments[0].atom() : nullptr;
  const std::optional<OpenSum> sum = inner ? open_range(*inner, attempt.facts) : std::nullopt;
  const std::optional<DivisorTest> test = sum ? divisor_test_in(*sum) : std::nullopt;
  if (!test) return {};
  const Form& n = test->number;
  const Form& b = sum->high;
  const Facts beyond_one = attempt.facts.assuming(at_least_zero(n - 2));
  const Form root = floored(function(Op::Power, {n, Rational(1) / 2}));
  attempt.matched();
  if (!attempt.positive(n)) return {};
  // The range starts at 2: a later start would miss the even numbers, and 1 divides everything.
  if (!attempt.at_least(2, sum->low) || !attempt.at_least(sum->low, 2)) return {};
  // With g > 0 no terms cancel, so the sum is 0 just when no k divides n.
  if (!attempt.need(Condition::Kind::Positive, test->weight, sum->inside)) return {};
  // b < n, or a prime would be found to divide itself.
  if (!attempt.need(Condition::Kind::Positive, n - b, beyond_one)) return {};
  // A composite has a divisor in 2..floor(sqrt(n)). b gets that far if (b + 1)^2 > n with b + 1 >= 0.
  const bool square_passes_n =
      attempt.need(Condition::Kind::Positive, (b + 1) * (b + 1) - n, beyond_one) && beyond_one.nonnegative(b + 1);
  if (!square_passes_n && !attempt.at_least(b, root, &beyond_one)) return {};
  return call(Op::IsPrime, n) + equals_zero(n - 1);
}

/// sum(k = a..b, isprime(k + s)) = primepi(b + s) - primepi(a - 1 + s), for b >= a - 1.
Rewritten count_primes(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const AtomPtr test = sum ? sum->body.atom() : nullptr;
  if (!test || !is_function(*test, Op::IsPrime)) return {};
  const Form shift = test->arguments[0] - sum->index;
  if (sum->varies(shift)) return {};
  // Far out, a short stretch is tested sooner than all primes below it are counted.
  constexpr std::int64_t kShortStretch = 1'000'000;
  const std::optional<Rational> length = (sum->high - sum->low).constant();
  if (length && *length < kShortStretch) return {};
  const Form before = sum->low - 1 + shift;
  // Below 2 there is nothing to count, whichever way round the limits lie.
  const bool is_ordered = attempt.facts.nonnegative(1 - before) || attempt.nonnegative(sum->high - sum->low + 1);
  // Otherwise the maximum makes the difference 0 for an empty range.
  const Form last = is_ordered ? sum->high + shift : function(Op::Max, {sum->high + shift, before});
  return call(Op::PrimePi, last) - call(Op::PrimePi, before);
}

/// [primepi(x) >= m] = [x >= prime(m)], for an integer m >= 1. It is used where x is linear in the index of a sum and m
/// is fixed, for the test then only cuts the range.
Rewritten invert_prime_count(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  if (!sum) return {};
  const Form body = map_atoms(sum->body, [&](const AtomPtr& test) -> Rewritten {
    if (!is_function(*test, Op::GreaterEqual) && !is_function(*test, Op::Equal)) return {};
    const AtomPtr count = first_of(test->arguments[0], Op::PrimePi);
    if (!count) return {};
    const Form& x = count->arguments[0];
    const Form m = Form(count) - test->arguments[0];
    if (sum->varies(m) || !linear_in(x, sum->name)) return {};
    attempt.matched();
    if (!attempt.integer(m) || !attempt.positive(m)) return {};
    const auto has_reached = [&](const Form& level) { return at_least_zero(x - call(Op::Prime, level)); };
    // The count is m if it has reached m but not m + 1.
    return test->op == Op::Equal ? has_reached(m) - has_reached(m + 1) : has_reached(m);
  });
  return body == sum->body ? Rewritten() : sum->over(sum->low, sum->high, body);
}

/// isprime(k)*[primepi(k) == n] = [k == prime(n)], for an integer n >= 1.
Rewritten prime_with_count(const Form& form, Attempt& attempt) {
  for (const Term& term : form.terms()) {
    const AtomPtr is_prime = first_of(form_of(term), Op::IsPrime);
    if (!is_prime) continue;
    const Form& k = is_prime->arguments[0];
    for (const Factor& factor : term.factors) {
      if (!is_function(*factor.atom, Op::Equal)) continue;
      // The test is of this shape only if primepi(k) cancels here.
      const Form n = call(Op::PrimePi, k) - factor.atom->arguments[0];
      if (first_of(n, Op::PrimePi)) continue;
      if (!attempt.integer(n) || !attempt.positive(n)) continue;
      const Form other_factors = form_of(term) * Form(is_prime, -1) * Form(factor.atom, -1);
      return form - form_of(term) + other_factors * equals_zero(k - call(Op::Prime, n));
    }
  }
  return {};
}

/// isprime(prime(n)) = 1 and primepi(prime(n)) = n, wherever prime(n) is defined.
Rewritten undo_prime(const Atom& atom, Attempt& /*attempt*/) {
  if (!is_function(atom, Op::IsPrime) && !is_function(atom, Op::PrimePi)) return {};
  const AtomPtr inner = atom.arguments[0].atom();
  if (!inner || !is_function(*inner, Op::Prime)) return {};
  return atom.op == Op::IsPrime ? Form(1) : inner->arguments[0];
}

/// sum(k = 1..n, g(gcd(k, n))) = sum(d | n, g(d)*phi(n/d)), for n >= 1: gcd(k, n) = d just when k = d*j with j coprime
/// to n/d.
Rewritten group_by_gcd(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  if (!sum) return {};
  const AtomPtr gcd = find_atom(sum->body, [&](const Atom& inner) {
    return is_function(inner, Op::Gcd) && (inner.arguments[0] == sum->index) != (inner.arguments[1] == sum->index);
  });
  if (!gcd) return {};
  const Form& n = gcd->arguments[0] == sum->index ? gcd->arguments[1] : gcd->arguments[0];
  if (sum->varies(n)) return {};
  const Form length = sum->high - sum->low + 1;
  // gcd(k, n) has the period n, so any n consecutive k will do.
  const bool is_whole_period = length == n;
  // So will 1..n without one of its ends, or both.
  const bool lacks_ends = (sum->low == 1 || sum->low == 2) && (sum->high == n || sum->high == n - 1);
  if (!is_whole_period && !lacks_ends) return {};
  const std::string name = divisor_name_in(*sum);
  const Form g = replace(sum->body, gcd, variable(name));
  // The index may stand nowhere but in the gcd.
  if (sum->varies(g) || !attempt.positive(n)) return {};
  Form total = over_divisors(Op::Sum, name, n, g * call(Op::Phi, n / variable(name)));
  if (is_whole_period) return total;
  // For n = 1, 2..n - 1 would lose its one term twice.
  if (!attempt.nonnegative(length)) return {};
  // gcd(1, n) = 1
  if (sum->low == 2) total = total - substitute(g, name, 1);
  // gcd(n, n) = n
  if (sum->high != n) total = total - substitute(g, name, n);
  return total;
}

/// g(d), if the atom is sum(d | its first argument, g(d)).
Rewritten divisor_weight(const Atom& atom, const Form& d) {
  if (is_function(atom, Op::NumDiv)) return 1;
  if (is_function(atom, Op::Sigma)) return d;
  if (atom.shape == Shape::Divisors && atom.op == Op::Sum) return body_at(atom, d);
  return {};
}

/// sum(j = 1..n, sum(d | j, g(d))) = sum(d = 1..n, g(d)*floor(n/d)), for d has floor(n/d) multiples in 1..n. Both sides
/// are 0 for n < 1.
Rewritten exchange_order(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  if (!sum || !sum->low.constant() || sum->low.constant_term() < 1) return {};
  const AtomPtr inner = sum->body.atom();
  if (!inner || inner->arguments.empty() || inner->arguments[0] != sum->index) return {};
  const std::string name = divisor_name_in(*sum);
  const Form d = variable(name);
  const Rewritten g = divisor_weight(*inner, d);
  if (!g || sum->varies(*g)) return {};
  // A range a..b is 1..b without 1..a - 1, if b >= a - 1.
  if (sum->low != 1 && !attempt.nonnegative(sum->high - sum->low + 1)) return {};
  const auto up_to = [&](const Form& n) { return over_range(Op::Sum, name, 1, n, *g * floored(n / d)); };
  return up_to(sum->high) - up_to(sum->low - 1);
}

constexpr std::array kPrimeSumRules = {
    Rule{"divisor-sum", "sum(k = 1..n, [k | n]*g(k)) = sum(k | n, g(k))",
         "The range holds every divisor of n > 0, or all but 1 or n.", sum_over_divisors},
    Rule{"divisor-one", "sum(k = 1..b, [k | n]) = 1 + sum(k = 2..b, [k | n])", "1 divides everything, and b >= 1.",
         one_divides},
    Rule{"known-divisor-sum", "sum(d | n, 1) = numdiv(n)",
         "This defines numdiv; so too sigma from d, n from phi(d), and phi by Moebius inversion.", known_divisor_sum},
    Rule{"two-divisors", "[numdiv(n) == 2] = isprime(n)", "Only a prime has two divisors, sigma n + 1, or phi n - 1.",
         two_divisors},
    Rule{"trial-division", "[sum(k = 2..b, [k | n]) == 0] = isprime(n) + [n == 1]",
         "floor(sqrt(n)) <= b < n, and a composite has a divisor up to its root.", trial_division},
    Rule{"prime-count", "sum(k = a..b, isprime(k)) = primepi(b) - primepi(a - 1)", "This defines primepi.",
         count_primes},
    Rule{"nth-prime", "[primepi(k) >= n] = [k >= prime(n)]",
         "The count reaches n >= 1 at the n-th prime. It is applied to an index k.", invert_prime_count},
    Rule{"prime-with-count", "isprime(k)*[primepi(k) == n] = [k == prime(n)]", "One prime has the count n >= 1.",
         nullptr, prime_with_count},
    Rule{"count-of-prime", "primepi(prime(n)) = n", "The n-th prime is a prime, with n - 1 before it.", undo_prime},
    Rule{"gcd-classes", "sum(k = 1..n, g(gcd(k, n))) = sum(d | n, g(d)*phi(n/d))",
         "phi(n/d) of any n consecutive k have the gcd d.", group_by_gcd},
    Rule{"exchange", "sum(j = 1..n, sum(d | j, g(d))) = sum(d = 1..n, g(d)*floor(n/d))",
         "d divides floor(n/d) of the j.", exchange_order},
};

}  // namespace

RuleFamily prime_sum_rules() { return {"Divisors and primes", kPrimeSumRules}; }

}  // namespace sigfold
