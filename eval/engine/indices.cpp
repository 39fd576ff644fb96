// Walks through ranges, primes, divisors and prime factors, and on from a limit.

#include "eval/engine/indices.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/factor.hpp"
#include "eval/number/format.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

using IndexVisitor = std::function<bool(const Rational&)>;

/// Other work is foreseen, and refused at once if it is hopeless. A search cannot be, so it gets a thousandth of a high
/// limit, which by default is some seconds.
std::uint64_t steps_for_a_search(const Limits& limits) {
  constexpr std::uint64_t kShare = 1000;
  return std::max(limits.max_steps / kShare, Limits{}.max_steps / kShare);
}

void search_from(const Rational& first, Context& context, const IndexVisitor& visit) {
  constexpr std::uint64_t kStepsForEachIndex = 16;
  const std::uint64_t last_step = context.steps() + steps_for_a_search(context.limits);
  for (Rational index = first; visit(index); index = index + 1) {
    context.spend(kStepsForEachIndex);
    if (context.steps() <= last_step) continue;
    fail_over_limit(
        Option::MaxSteps, context.limits,
        fmt::format("the search has found nothing from {} to {}", describe(first, context), describe(index, context)));
  }
}

std::vector<Rational> prime_factors_of(const Rational& n, Context& context) {
  std::vector<Rational> primes;
  for (const PrimePower& factor : factorize(n, context)) primes.push_back(factor.prime);
  std::ranges::sort(primes);
  return primes;
}

}  // namespace

IndexSet index_set_of(Kind over, const std::function<Value(std::size_t)>& limit, Context& context) {
  if (runs_over_divisors(over)) {
    const Rational n = require_integer(limit(0), "running over divisors", context);
    if (n.is_zero()) fail(Problem::Undefined, "zero has infinitely many divisors");
    return {over, abs(n), {}};
  }
  IndexSet indices{over, ceil(limit(0), context), {}};
  if (over != Kind::Onward) indices.last = floor(limit(1), context);
  return indices;
}

void for_each_index(const IndexSet& indices, Context& context, const IndexVisitor& visit) {
  const auto& [over, first, last] = indices;
  if (over == Kind::Onward) return search_from(first, context, visit);
  if (over == Kind::Primes) return for_each_prime(first, last, context, visit);
  if (runs_over_divisors(over)) {
    for (const Rational& divisor :
         over == Kind::Divisors ? divisors_of(first, context) : prime_factors_of(first, context)) {
      if (!visit(divisor)) return;
    }
    return;
  }
  context.foresee((last - first).to_double());
  for (Rational index = first; index <= last; index = index + 1) {
    if (!visit(index)) return;
  }
}

void fail_without_terms(Op binder) {
  fail(Problem::Undefined, fmt::format("`{}` has no terms to choose from", builtin(binder).name));
}

}  // namespace sigfold
