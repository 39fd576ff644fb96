// The asymptotic expansion of each built-in, and the spelling of a class.

#include "analysis/cost/growth.hpp"

#include <fmt/format.h>

#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/engine/reference.hpp"
#include "eval/facts/facts.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/format.hpp"

namespace sigfold {
namespace {

constexpr Limits kGrowthLimits{.max_bits = 1 << 16, .max_precision = 1 << 13, .max_steps = 50'000'000};

/// Expands a form in one variable as a series for large values of it.
class Expander {
 public:
  Expander(std::string name, Context& context) : name_(std::move(name)), context_(context), algebra_(context) {}

  Series expand(const Form& form) {
    Series sum;
    for (const Term& term : form.terms()) {
      Series product = SeriesAlgebra::constant(term.coefficient);
      for (const auto& [atom, exponent] : term.factors)
        product = algebra_.multiply(product, algebra_.power(expand(atom), exponent));
      sum = algebra_.add(sum, product);
    }
    return sum;
  }

 private:
  static Series bounded() { return {{}, Scale{}}; }

  Value constant(const Form& form) {
    if (find_atom(form, [](const Atom& atom) { return atom.shape == Shape::Opaque; })) throw Unclassed{};
    return evaluate_constant(to_expr(form), context_);
  }

  /// The expansion of a form that must tend to infinity.
  Series large(const Form& form) {
    Series series = expand(form);
    const SeriesTerm& first = SeriesAlgebra::leading(series);
    if (sign(first.coefficient, context_) < 0 || algebra_.compare(first.scale, {}) <= 0) throw Unclassed{};
    return series;
  }

  int eventual_sign(const Form& form) {
    return form.is_zero() ? 0 : sign(SeriesAlgebra::leading(expand(form)).coefficient, context_);
  }

  /// Stirling: ln(n!) = n*ln(n) - n + ln(2*pi*n)/2 + O(1/n).
  Series log_factorial(const Form& n) {
    const Series error = SeriesAlgebra::order_of(algebra_.power(large(n), -1));
    return algebra_.add(expand(n * ln(n) - n + ln(2 * function(Op::Pi, {}) * n) / 2), error);
  }

  static Form ln(const Form& x) { return function(Op::Ln, {x}); }

  Series binomial(const Form& n, Form k) {
    constexpr std::int64_t kMostFactors = 24;
    if ((n - k).constant()) k = n - k;
    if (const std::optional<Rational> count = k.constant();
        count && count->is_integer() && *count >= 0 && *count <= kMostFactors) {
      Form product = 1;
      for (std::int64_t i = 0; i < count->word(); ++i) product = product * (n - i) / (i + 1);
      return expand(product);
    }
    return algebra_.exponential(
        algebra_.add(log_factorial(n), algebra_.scaled(algebra_.add(log_factorial(k), log_factorial(n - k)), -1)));
  }

  Series of_sum(const Atom& atom) {
    const std::string index = index_for(atom);
    const std::optional<std::vector<Form>> terms = polynomial_in(body_at(atom, variable(index)), index);
    if (atom.op != Op::Sum || !terms || eventual_sign(atom.arguments[1] - atom.arguments[0]) <= 0) throw Unclassed{};
    return expand(sum_of_polynomial(*terms, ceiled(atom.arguments[0]), floored(atom.arguments[1])));
  }

  Series of_floor(const Form& x) {
    Effort effort;
    Series series = expand(x);
    return Facts(effort).with({name_, {1}, {}}).is_integer(x) ? series : algebra_.add(series, bounded());
  }

  Series expand(const AtomPtr& atom) {
    if (atom->free.empty()) return SeriesAlgebra::constant(constant(Form(atom)));
    if (atom->shape == Shape::Variable) return SeriesAlgebra::variable();
    if (atom->shape == Shape::Range) return of_sum(*atom);
    if (atom->shape == Shape::Group) return expand(atom->arguments.front());
    if (atom->shape != Shape::Function) throw Unclassed{};
    if (std::optional<Series> series = from_series_of_arguments(*atom)) return *series;
    return from_record(*atom);
  }

  /// For the operations that can be done on series.
  std::optional<Series> from_series_of_arguments(const Atom& atom) {
    const Op op = atom.op;
    const Form& x = atom.arguments.front();
    const Form& y = atom.arguments.back();
    if (op == Op::Floor) return of_floor(x);
    if (op == Op::Ln) return of_logarithm(x);
    if (op == Op::Exp) return algebra_.exponential(expand(x));
    if (op == Op::Power) return of_power(x, y);
    if (op == Op::Factorial) return algebra_.exponential(log_factorial(x));
    if (op == Op::Binomial) return binomial(x, y);
    if (op == Op::Abs) return algebra_.scaled(expand(x), eventual_sign(x));
    if (op == Op::Min || op == Op::Max) return expand((eventual_sign(x - y) > 0) == (op == Op::Max) ? x : y);
    if (op == Op::If) return expand(x * atom.arguments[1] + (1 - x) * y);
    if (op == Op::GreaterEqual) return SeriesAlgebra::constant(eventual_sign(x) >= 0 ? 1 : 0);
    if (op == Op::Equal) return SeriesAlgebra::constant(eventual_sign(x) == 0 ? 1 : 0);
    if (op == Op::Mod) return SeriesAlgebra::order_of(expand(y));
    return std::nullopt;
  }

  Series of_logarithm(const Form& x) {
    const AtomPtr inner = x.atom();
    if (inner && is_function(*inner, Op::Factorial)) return log_factorial(inner->arguments[0]);
    return algebra_.logarithm(expand(x));
  }

  Series of_power(const Form& x, const Form& y) {
    if (x == -1) return bounded();
    return mentions(y, name_) ? algebra_.exponential(expand(y * ln(x))) : algebra_.power(expand(x), constant(y));
  }

  Series from_record(const Atom& atom) {
    const Record& record = record_of(atom.op);
    if (is_indicator(atom) || record.between) return bounded();
    if (record.asymptotic == nullptr || atom.arguments.size() != 1) throw Unclassed{};
    large(atom.arguments.front());
    const auto [main, error] = record.asymptotic(atom.arguments.front());
    return algebra_.add(expand(main), SeriesAlgebra::order_of(expand(error)));
  }

  std::string name_;
  Context& context_;
  SeriesAlgebra algebra_;
};

std::string bracketed_unless_plain(const std::string& text) {
  return text.find_first_of("+-*/^ ") == std::string::npos ? text : "(" + text + ")";
}

std::string scale_text(const Scale& scale, const std::string& name, Context& context) {
  constexpr std::int64_t kDigits = 6;
  std::vector<std::string> factors;
  std::string base = name;
  for (const Value& power : scale.powers) {
    const std::string exponent = to_string(power, kDigits, context);
    if (exponent != "0") factors.push_back(exponent == "1" ? base : base + "^" + bracketed_unless_plain(exponent));
    base = "ln(" + base + ")";
  }
  for (const SeriesTerm& term : scale.exponent) {
    const std::string inner = scale_text(term.scale, name, context);
    const std::string times = to_string(term.coefficient, kDigits, context);
    if (times.find('.') == std::string::npos) {
      factors.push_back(fmt::format("exp({}{})", times == "1" ? "" : times == "-1" ? "-" : times + "*", inner));
    } else {
      const std::string root = to_string(exponential(term.coefficient, context), kDigits, context);
      factors.push_back(bracketed_unless_plain(root) + "^" + bracketed_unless_plain(inner));
    }
  }
  return factors.empty() ? "1" : join(factors, "*");
}

/// Whatever stands in the way, the answer is "unknown".
template <class Compute>
auto if_possible(Compute compute) -> std::optional<decltype(compute(std::declval<Context&>()))> {
  Context context(kGrowthLimits);
  try {
    return compute(context);
  } catch (const Unclassed&) {
    return std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  } catch (const MorePrecision&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Growth> growth_of(const Form& form, const std::string& variable) {
  const std::vector<std::string> free = variables_in(form);
  if (free.size() > 1 || (free.size() == 1 && free[0] != variable)) return std::nullopt;
  return if_possible([&](Context& context) {
    return Growth{SeriesAlgebra::leading(Expander(variable, context).expand(form)), variable};
  });
}

std::optional<Growth> growth_of(const Expr& expr, const std::vector<std::string>& parameters) {
  constexpr std::size_t kLargestTree = 2000;
  const std::optional<Form> form =
      expr && expr->size < kLargestTree ? if_possible([&](Context&) { return to_form(expr); }) : std::nullopt;
  if (!form) return std::nullopt;
  const std::vector<std::string> free = variables_in(*form);
  const std::optional<Growth> growth = growth_of(*form, !free.empty()        ? free[0]
                                                        : parameters.empty() ? "x"
                                                                             : parameters[0]);
  const auto is_positive = [&](Context& context) { return sign(growth->leading.coefficient, context) > 0; };
  return growth && if_possible(is_positive).value_or(false) ? growth : std::nullopt;
}

std::string class_text(const std::optional<Growth>& growth) {
  if (!growth) return "unknown";
  return if_possible([&](Context& context) { return scale_text(growth->leading.scale, growth->variable, context); })
      .value_or("unknown");
}

std::optional<RatioLimit> ratio_limit(const std::optional<Growth>& first, const std::optional<Growth>& second) {
  if (!first || !second) return std::nullopt;
  return if_possible([&](Context& context) {
    const int order = SeriesAlgebra(context).compare(first->leading.scale, second->leading.scale);
    const Value ratio = divide(first->leading.coefficient, second->leading.coefficient, context);
    if (order == 0) return RatioLimit{true, to_string(ratio, kDefaultDigits, context)};
    return RatioLimit{false, order < 0 ? "0" : "infinity"};
  });
}

}  // namespace sigfold
