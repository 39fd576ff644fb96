// What can be done with a sum without any number theory.

#include <array>

#include "ast/traverse.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/rewrite/rule.hpp"

namespace sigfold {
namespace {

Rewritten empty_range(const Atom& atom, Attempt& attempt) {
  if (atom.shape != Shape::Range) return {};
  const Form neutral = atom.op == Op::Sum ? 0 : 1;
  if (atom.arguments[2] == neutral || attempt.positive(atom.arguments[0] - atom.arguments[1])) return neutral;
  if (atom.arguments[0] != atom.arguments[1] || !attempt.facts.is_integer(atom.arguments[0])) return {};
  return body_at(atom, atom.arguments[0]);
}

/// Faulhaber's formula needs b >= a - 1. Where that is not known, max(b, a - 1) gives the same sum.
Rewritten closed_form(const Atom& atom, Attempt& attempt) {
  constexpr std::size_t kHighestDegree = 24;
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const std::optional<std::vector<Form>> coefficients = sum ? polynomial_in(sum->body, sum->name) : std::nullopt;
  if (!coefficients || coefficients->size() > kHighestDegree) return {};
  const bool is_ordered = attempt.nonnegative(sum->high - sum->low + 1);
  return sum_of_polynomial(*coefficients, sum->low,
                           is_ordered ? sum->high : function(Op::Max, {sum->high, sum->low - 1}));
}

/// A test in the body that is linear in the index: body = rest + slope*[a*index + b ~ 0], with a > 0 an integer.
struct IndexTest {
  Linear body;
  Form a;
  Form b;
  bool was_turned = false;  ///< the test had a < 0, and both signs were changed
};

std::optional<IndexTest> index_test_in(const OpenSum& sum, Op relation, const Facts& facts) {
  for (const AtomPtr& atom : atoms_of(sum.body)) {
    const std::optional<Linear> test =
        is_function(*atom, relation) ? linear_in(atom->arguments[0], sum.name) : std::nullopt;
    const std::optional<Linear> body = test ? linear_in(sum.body, atom) : std::nullopt;
    if (!body || !facts.is_integer(test->slope)) continue;
    if (facts.positive(test->slope)) return IndexTest{*body, test->slope, test->rest};
    if (facts.positive(-test->slope)) return IndexTest{*body, -test->slope, -test->rest, true};
  }
  return {};
}

/// a*k + b = 0 just at k = -b/a, which is an index if a divides b and it lies between the limits.
Rewritten pick_one_term(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const std::optional<IndexTest> test = sum ? index_test_in(*sum, Op::Equal, attempt.facts) : std::nullopt;
  if (!test || !attempt.integer(test->b) || (test->a != 1 && sum->varies(test->body.slope))) return {};
  const Form place = -test->b / test->a;
  const Form is_met = divides(test->a, -test->b) * at_least_zero(place - sum->low) * at_least_zero(sum->high - place);
  return sum->over(sum->low, sum->high, test->body.rest) + is_met * sum->at(test->body.slope, place);
}

/// A linear test has one value up to the root of a*k + b, and the other beyond, so the range is split there.
Rewritten cut_range(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  const std::optional<IndexTest> test = sum ? index_test_in(*sum, Op::GreaterEqual, attempt.facts) : std::nullopt;
  if (!test) return {};
  const Form edge = -test->b / test->a;
  const Form first_above = test->was_turned ? floored(edge) + 1 : ceiled(edge);
  const Form holding = test->body.rest + test->body.slope;
  const Form& below = test->was_turned ? holding : test->body.rest;
  const Form& above = test->was_turned ? test->body.rest : holding;
  return sum->over(sum->low, function(Op::Min, {sum->high, first_above - 1}), below) +
         sum->over(function(Op::Max, {sum->low, first_above}), sum->high, above);
}

/// Splitting a loop in two is no gain, so only the terms that another rule can then sum are taken out.
Rewritten take_out_terms(const Atom& atom, Attempt& attempt) {
  constexpr std::size_t kMostTerms = 24;
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  if (!sum || sum->body.terms().size() > kMostTerms) return {};
  Form done;
  Form rest;
  for (const Term& term : sum->body.terms()) {
    Term moving{1, {}};
    std::copy_if(term.factors.begin(), term.factors.end(), std::back_inserter(moving.factors),
                 [&](const Factor& factor) { return mentions(*factor.atom, sum->name); });
    const Form part = form_of(moving);
    if (part == sum->body) return {};
    const Form alone = sum->over(sum->low, sum->high, part);
    const Form summed = attempt.simplify(alone, attempt.facts);
    if (summed == alone) {
      rest = rest + form_of(term);
    } else {
      done = done + form_of(term) / part * summed;
    }
  }
  return rest == sum->body ? Rewritten() : done + sum->over(sum->low, sum->high, rest);
}

/// With r = floor(sqrt(n)), each q up to r is the quotient for one run of k, and few k have a larger quotient.
Rewritten runs_of_quotients(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  constexpr std::int64_t kShortSum = 1000;
  if (!sum || !sum->low.constant() || sum->low.constant_term() < 1 ||
      sum->high.constant().value_or(kShortSum) < kShortSum)
    return {};
  const Form& n = sum->high;
  const AtomPtr quotient = floored(n / sum->index).atom();
  const std::string name =
      fresh_name("q", [&](const std::string& taken) { return sum->inside.find(taken) != nullptr; });
  const Form q = variable(name);
  const Form body =
      replace(replace(sum->body, function(Op::Mod, {n, sum->index}).atom(), n - sum->index * q), quotient, q);
  const std::optional<std::vector<Form>> coefficients =
      mentions(body, name) ? polynomial_in(body, sum->name) : std::nullopt;
  if (!coefficients) return {};
  const bool is_ordered = attempt.nonnegative(n - sum->low + 1);
  if (!is_ordered && sum->low != 1) return {};
  const Form root = floored(function(Op::Power, {n, Rational(1) / 2}));
  const Form runs =
      sum->over(1, floored(n / (root + 1)), sum->body) - sum->over(1, sum->low - 1, sum->body) +
      over_range(Op::Sum, name, 1, root, sum_of_polynomial(*coefficients, floored(n / (q + 1)) + 1, floored(n / q)));
  return is_ordered ? runs : function(Op::If, {at_least_zero(n), runs, 0});
}

Rewritten product_of_indices(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> product = open_range(atom, attempt.facts, Op::Product);
  if (!product || product->body != product->index || (product->low != 1 && product->low != 2)) return {};
  return attempt.nonnegative(product->high) ? call(Op::Factorial, product->high) : Rewritten();
}

/// Makes the divisor of a test the index, as the rules on divisors expect.
Rewritten shift_index(const Atom& atom, Attempt& attempt) {
  const std::optional<OpenSum> sum = open_range(atom, attempt.facts);
  if (!sum) return {};
  std::optional<Linear> divisor;
  for (const AtomPtr& test : atoms_of(sum->body)) {
    if (!is_function(*test, Op::Divides) || sum->varies(test->arguments[1])) continue;
    if (test->arguments[0] == sum->index) return {};
    const std::optional<Linear> line = linear_in(test->arguments[0], sum->name);
    if (line && (line->slope == 1 || line->slope == -1)) divisor = line;
  }
  if (!divisor || !attempt.integer(divisor->rest)) return {};
  const Form body = sum->at(sum->body, divisor->slope * (sum->index - divisor->rest));
  const Form& offset = divisor->rest;
  return divisor->slope == 1 ? sum->over(sum->low + offset, sum->high + offset, body)
                             : sum->over(offset - sum->high, offset - sum->low, body);
}

constexpr std::array kGeneralSumRules = {
    Rule{"empty-range", "sum(k = a..b, t) = 0", "b < a, or every term is 0; one term is itself.", empty_range, nullptr,
         true},
    Rule{"polynomial-sum", "sum(k = 1..n, k) = n*(n + 1)/2", "Faulhaber's formula sums any polynomial.", closed_form},
    Rule{"shift", "sum(k = a..b, [k + c | n]) = sum(k = a + c..b + c, [k | n])", "c is an integer; so too for c - k.",
         shift_index},
    Rule{"pick-term", "sum(k = a..b, [k == t]*g(k)) = [a <= t <= b]*g(t)", "At most one term is left.", pick_one_term},
    Rule{"cut-range", "sum(k = a..b, [k < t]*g(k)) = sum(k = a..min(b, t - 1), g(k))",
         "A test of the index moves into the limits.", cut_range},
    Rule{"quotient-runs", "sum(k = 1..n, g(floor(n/k))) = two sums of about sqrt(n) terms",
         "floor(n/k) = q for the k from floor(n/(q + 1)) + 1 to floor(n/q).", runs_of_quotients},
    Rule{"linearity", "sum(k = a..b, c*s + t) = c*sum(k = a..b, s) + sum(k = a..b, t)", "c does not depend on k.",
         take_out_terms},
    Rule{"factorial", "prod(k = 1..n, k) = n!", "n is not negative.", product_of_indices},
};

}  // namespace

RuleFamily general_sum_rules() { return {"Sums in general", kGeneralSumRules}; }

}  // namespace sigfold
