// Asymptotic series in powers, iterated logarithms and exponentials of one variable.
#pragma once

#include <optional>
#include <vector>

#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

struct SeriesTerm;

/// x^a * ln(x)^b * ln(ln(x))^c * ... * exp(terms that tend to infinity faster than any of those logarithms)
struct Scale {
  std::vector<Value> powers;
  std::vector<SeriesTerm> exponent;
};

struct SeriesTerm {
  Value coefficient;
  Scale scale;
};

/// The first few terms of a function's expansion as x grows, largest first, and the order of what is left.
struct Series {
  std::vector<SeriesTerm> terms;
  std::optional<Scale> error;
};

/// Thrown when too little is known of a series for what is asked of it.
struct Unclassed {};

/// Arithmetic on truncated series. Coefficients are exact, so a cancellation is either proved or undecided.
class SeriesAlgebra {
 public:
  explicit SeriesAlgebra(Context& context) : context_(context) {}

  static Series constant(const Value& value);

  /// x itself.
  static Series variable() { return {.terms = {{.coefficient = 1, .scale = {.powers = {1}}}}}; }

  /// Something no larger in order than the series.
  static Series order_of(const Series& a);
  static const SeriesTerm& leading(const Series& a);

  /// Negative, zero or positive as a/b tends to 0, 1 or infinity.
  int compare(const Scale& a, const Scale& b);

  Series add(const Series& a, const Series& b);
  Series scaled(const Series& a, const Value& factor) { return multiply(a, constant(factor)); }
  Series multiply(const Series& a, const Series& b);
  Series power(const Series& a, const Value& exponent);
  Series logarithm(const Series& a);
  Series exponential(const Series& a);

 private:
  Series sorted(std::vector<SeriesTerm> terms, std::optional<Scale> error, std::size_t most);
  Scale times(const Scale& a, const Scale& b, const Value& exponent_of_b = 1);
  std::vector<SeriesTerm> logarithm_of(const Scale& scale);

  /// a = leading*(1 + the result)
  Series relative_rest(const Series& a);

  /// c[0] + c[1]*e + c[2]*e^2 + O(e^3) for e that tends to zero.
  Series taylor(const Series& small, const std::vector<Value>& coefficients);

  Context& context_;
};

}  // namespace sigfold
