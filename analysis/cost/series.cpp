// Each operation keeps the first few terms, and carries the order of all that it drops.

#include "analysis/cost/series.hpp"

#include <algorithm>

#include "eval/number/arithmetic.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/elementary.hpp"

namespace sigfold {
namespace {

constexpr std::size_t kMostSeriesTerms = 6;

Value power_at(const Scale& scale, std::size_t depth) { return depth < scale.powers.size() ? scale.powers[depth] : 0; }

}  // namespace

Series SeriesAlgebra::constant(const Value& value) { return value.is(0) ? Series{} : Series{{{value, {}}}, {}}; }

Series SeriesAlgebra::order_of(const Series& a) { return {{}, a.terms.empty() ? a.error : a.terms.front().scale}; }

const SeriesTerm& SeriesAlgebra::leading(const Series& a) {
  if (a.terms.empty()) throw Unclassed{};
  return a.terms.front();
}

int SeriesAlgebra::compare(const Scale& a, const Scale& b) {
  constexpr std::uint64_t kStepsPerComparison = 100;
  context_.spend(kStepsPerComparison);
  if (!a.exponent.empty() || !b.exponent.empty()) {
    const std::vector<SeriesTerm> gap = logarithm_of(times(a, b, -1));
    return gap.empty() ? 0 : sign(gap.front().coefficient, context_);
  }
  for (std::size_t depth = 0; depth < std::max(a.powers.size(), b.powers.size()); ++depth) {
    if (const int order = sigfold::compare(power_at(a, depth), power_at(b, depth), context_)) return order;
  }
  return 0;
}

Series SeriesAlgebra::sorted(std::vector<SeriesTerm> terms, std::optional<Scale> error, std::size_t most) {
  std::stable_sort(terms.begin(), terms.end(),
                   [&](const SeriesTerm& a, const SeriesTerm& b) { return compare(a.scale, b.scale) > 0; });
  Series result{{}, std::move(error)};
  for (std::size_t i = 0; i < terms.size();) {
    SeriesTerm term = terms[i];
    while (++i < terms.size() && compare(terms[i].scale, term.scale) == 0) {
      term.coefficient = sigfold::add(term.coefficient, terms[i].coefficient, context_);
    }
    if (result.error && compare(term.scale, *result.error) <= 0) break;
    if (sign(term.coefficient, context_) == 0) continue;
    if (result.terms.size() == most) return {std::move(result.terms), term.scale};
    result.terms.push_back(std::move(term));
  }
  return result;
}

Scale SeriesAlgebra::times(const Scale& a, const Scale& b, const Value& exponent_of_b) {
  Scale result{{}, a.exponent};
  for (std::size_t depth = 0; depth < std::max(a.powers.size(), b.powers.size()); ++depth) {
    result.powers.push_back(
        sigfold::add(power_at(a, depth), sigfold::multiply(power_at(b, depth), exponent_of_b, context_), context_));
  }
  for (const SeriesTerm& term : b.exponent)
    result.exponent.push_back({sigfold::multiply(term.coefficient, exponent_of_b, context_), term.scale});
  result.exponent = sorted(std::move(result.exponent), {}, SIZE_MAX).terms;
  return result;
}

std::vector<SeriesTerm> SeriesAlgebra::logarithm_of(const Scale& scale) {
  std::vector<SeriesTerm> terms = scale.exponent;
  for (std::size_t depth = 0; depth < scale.powers.size(); ++depth) {
    Scale deeper{std::vector<Value>(depth + 2), {}};
    deeper.powers.back() = 1;
    terms.push_back({scale.powers[depth], std::move(deeper)});
  }
  return sorted(std::move(terms), {}, SIZE_MAX).terms;
}

Series SeriesAlgebra::add(const Series& a, const Series& b) {
  std::vector<SeriesTerm> terms = a.terms;
  terms.insert(terms.end(), b.terms.begin(), b.terms.end());
  const bool first_is_larger = a.error && (!b.error || compare(*a.error, *b.error) > 0);
  return sorted(std::move(terms), first_is_larger ? a.error : b.error, kMostSeriesTerms);
}

Series SeriesAlgebra::multiply(const Series& a, const Series& b) {
  Series errors;
  for (const auto& [x, y] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    if (const std::optional<Scale> size = order_of(*y).error; x->error && size)
      errors = add(errors, {{}, times(*x->error, *size)});
  }
  std::vector<SeriesTerm> terms;
  for (const SeriesTerm& x : a.terms) {
    for (const SeriesTerm& y : b.terms)
      terms.push_back({sigfold::multiply(x.coefficient, y.coefficient, context_), times(x.scale, y.scale)});
  }
  return sorted(std::move(terms), errors.error, kMostSeriesTerms);
}

Series SeriesAlgebra::relative_rest(const Series& a) {
  const SeriesTerm& first = leading(a);
  return multiply({{a.terms.begin() + 1, a.terms.end()}, a.error},
                  {{{divide(1, first.coefficient, context_), times({}, first.scale, -1)}}, {}});
}

Series SeriesAlgebra::taylor(const Series& small, const std::vector<Value>& coefficients) {
  Series sum;
  Series raised = constant(1);
  for (const Value& coefficient : coefficients) {
    sum = add(sum, scaled(raised, coefficient));
    raised = multiply(raised, small);
  }
  return add(sum, order_of(raised));
}

Series SeriesAlgebra::power(const Series& a, const Value& exponent) {
  if (exponent.is(1)) return a;
  if (exponent.is(2)) return multiply(a, a);
  const SeriesTerm& first = leading(a);
  // (1 + e)^r = 1 + r*e + r*(r - 1)/2*e^2 + O(e^3)
  const Value second = divide(sigfold::multiply(exponent, subtract(exponent, 1, context_), context_), 2, context_);
  return multiply({{{sigfold::power(first.coefficient, exponent, context_), times({}, first.scale, exponent)}}, {}},
                  taylor(relative_rest(a), {1, exponent, second}));
}

Series SeriesAlgebra::logarithm(const Series& a) {
  const SeriesTerm& first = leading(a);
  // ln(1 + e) = e - e^2/2 + O(e^3)
  return add(add({logarithm_of(first.scale), {}}, constant(sigfold::logarithm(first.coefficient, context_))),
             taylor(relative_rest(a), {0, 1, Rational(-1) / 2}));
}

Series SeriesAlgebra::exponential(const Series& a) {
  if (a.error && compare(*a.error, {}) >= 0) throw Unclassed{};
  SeriesTerm result{1, {}};
  Series small{{}, a.error};
  for (const SeriesTerm& term : a.terms) {
    const int size = compare(term.scale, {});
    if (size < 0) small.terms.push_back(term);
    if (size == 0) result.coefficient = sigfold::exponential(term.coefficient, context_);
    if (size <= 0) continue;
    // exp(c*ln(y)) is y^c, where y is x or one of its iterated logarithms.
    const std::vector<Value>& powers = term.scale.powers;
    const auto one = std::find_if(powers.begin(), powers.end(), [](const Value& p) { return !p.is(0); });
    const bool is_logarithm = term.scale.exponent.empty() && one != powers.begin() && one != powers.end() &&
                              one->is(1) && std::all_of(one + 1, powers.end(), [](const Value& p) { return p.is(0); });
    Scale factor{std::vector<Value>(is_logarithm ? static_cast<std::size_t>(one - powers.begin()) : 0), {}};
    if (is_logarithm) {
      factor.powers.back() = term.coefficient;
    } else {
      factor.exponent = {term};
    }
    result.scale = times(result.scale, factor);
  }
  // exp(e) = 1 + e + e^2/2 + O(e^3)
  return multiply({{result}, {}}, taylor(small, {1, 1, Rational(1) / 2}));
}

}  // namespace sigfold
