// The arithmetic and the order of forms, within limits on their size.

#include "eval/algebra/form.hpp"

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/inspect.hpp"

namespace sigfold {
namespace {

constexpr std::size_t kMostTermsMultipliedOut = 400;
constexpr std::int64_t kLongestCoefficient = 1 << 16;

/// No factor has a greater exponent, so the sum and the product of two exponents fit a machine word.
constexpr std::int64_t kLargestFormExponent = 1 << 20;

[[noreturn]] void fail_too_large() { fail(Problem::Limit, "the formula is too large to be treated symbolically"); }

std::int64_t checked_exponent(std::int64_t exponent) {
  if (exponent > kLargestFormExponent || exponent < -kLargestFormExponent) fail_too_large();
  return exponent;
}

template <class T>
int order_of(const T& a, const T& b) {
  return a == b ? 0 : a < b ? -1 : 1;
}

int compare_factors(const std::vector<Factor>& a, const std::vector<Factor>& b) {
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (const int order = a[i].atom == b[i].atom ? 0 : compare(*a[i].atom, *b[i].atom)) return order;
    if (const int order = order_of(a[i].exponent, b[i].exponent)) return order;
  }
  return order_of(a.size(), b.size());
}

Term product_of(const Term& a, const Term& b) {
  Term result{a.coefficient * b.coefficient, {}};
  if (result.coefficient.bits() > kLongestCoefficient) fail_too_large();
  auto x = a.factors.begin();
  auto y = b.factors.begin();
  while (x != a.factors.end() && y != b.factors.end()) {
    const int order = compare(*x->atom, *y->atom);
    if (order != 0) {
      result.factors.push_back(order > 0 ? *x++ : *y++);
      continue;
    }
    const std::int64_t exponent = checked_exponent(x->exponent + y->exponent);
    if (exponent != 0) result.factors.push_back({x->atom, is_indicator(*x->atom) && exponent > 0 ? 1 : exponent});
    ++x, ++y;
  }
  result.factors.insert(result.factors.end(), x, a.factors.end());
  result.factors.insert(result.factors.end(), y, b.factors.end());
  return result;
}

AtomPtr sealed(Atom atom) {
  constexpr std::size_t kLargestAtom = 20'000;
  constexpr std::size_t kHighestAtom = 200;
  for (const Form& argument : atom.arguments) {
    const bool is_body = is_binder(atom) && &argument == &atom.arguments.back();
    const std::size_t depth = depth_of(argument) + (is_body ? 1 : 0);
    atom.depth = std::max(atom.depth, depth);
    atom.size += size_of(argument);
    const std::string bound = is_body ? placeholder_for(argument) : "";
    for (const AtomPtr& inner : atoms_of(argument)) {
      atom.height = std::max(atom.height, inner->height + 1);
      std::copy_if(inner->free.begin(), inner->free.end(), std::back_inserter(atom.free),
                   [&](const std::string& name) { return name != bound; });
    }
  }
  if (atom.size > kLargestAtom || atom.height > kHighestAtom) fail_too_large();
  std::sort(atom.free.begin(), atom.free.end());
  atom.free.erase(std::unique(atom.free.begin(), atom.free.end()), atom.free.end());
  return std::make_shared<const Atom>(std::move(atom));
}

/// A sum as a constant times a group with coprime integer coefficients, the first of them positive.
Form grouped(const Form& sum, std::int64_t exponent) {
  const Rational scale = sum.is_zero() ? 1 : content_of(sum) * sum.terms().front().coefficient.sign();
  if (scale.bits() * std::abs(exponent) > kLongestCoefficient && abs(scale) != 1) fail_too_large();
  return Form(pow(scale, exponent)) * Form(sealed({Shape::Group, {}, {}, {sum * Form(1 / scale)}}), exponent);
}

Form closed(const std::string& index, const Form& body) {
  return substitute(body, index, variable(placeholder_for(body)));
}

}  // namespace

Form::Form(Rational constant) {
  if (!constant.is_zero()) terms_.push_back({std::move(constant), {}});
}

Form::Form(AtomPtr atom, std::int64_t exponent) : terms_{{1, {{std::move(atom), checked_exponent(exponent)}}}} {}

Form::Form(std::vector<Term> terms) {
  std::sort(terms.begin(), terms.end(),
            [](const Term& a, const Term& b) { return compare_factors(a.factors, b.factors) > 0; });
  for (Term& term : terms) {
    if (!terms_.empty() && compare_factors(terms_.back().factors, term.factors) == 0) {
      terms_.back().coefficient = terms_.back().coefficient + term.coefficient;
    } else {
      terms_.push_back(std::move(term));
    }
  }
  std::erase_if(terms_, [](const Term& term) { return term.coefficient.is_zero(); });
}

std::optional<Rational> Form::constant() const {
  return terms_.empty() || terms_.front().factors.empty() ? std::optional(constant_term()) : std::nullopt;
}

Rational Form::constant_term() const {
  return !terms_.empty() && terms_.back().factors.empty() ? terms_.back().coefficient : 0;
}

AtomPtr Form::atom() const {
  if (terms_.size() != 1 || terms_[0].coefficient != 1 || terms_[0].factors.size() != 1) return nullptr;
  return terms_[0].factors[0].exponent == 1 ? terms_[0].factors[0].atom : nullptr;
}

int compare(const Atom& a, const Atom& b) {
  if (&a == &b) return 0;
  if (const int order = order_of(std::tie(a.height, a.shape, a.op), std::tie(b.height, b.shape, b.op))) return order;
  if (const int order = is_binder(a) ? 0 : order_of(b.name, a.name)) return order;
  if (const int order = order_of(a.arguments.size(), b.arguments.size())) return order;
  for (std::size_t i = 0; i < a.arguments.size(); ++i) {
    if (const int order = compare(a.arguments[i], b.arguments[i])) return order;
  }
  return 0;
}

int compare(const Form& a, const Form& b) {
  for (std::size_t i = 0; i < std::min(a.terms().size(), b.terms().size()); ++i) {
    if (const int order = compare_factors(a.terms()[i].factors, b.terms()[i].factors)) return order;
    if (const int order = order_of(a.terms()[i].coefficient, b.terms()[i].coefficient)) return order;
  }
  return order_of(a.terms().size(), b.terms().size());
}

Form operator+(const Form& a, const Form& b) {
  if (a.is_zero()) return b;
  std::vector<Term> terms = a.terms();
  terms.insert(terms.end(), b.terms().begin(), b.terms().end());
  return Form(std::move(terms));
}

Form operator-(const Form& a) { return a * Form(-1); }
Form operator-(const Form& a, const Form& b) { return a + -b; }

Form operator*(const Form& a, const Form& b) {
  const std::size_t count = a.terms().size() * b.terms().size();
  if (count > kMostTermsMultipliedOut && std::min(a.terms().size(), b.terms().size()) > 1)
    return grouped(a, 1) * grouped(b, 1);
  std::vector<Term> terms;
  terms.reserve(count);
  for (const Term& x : a.terms()) {
    for (const Term& y : b.terms()) terms.push_back(product_of(x, y));
  }
  return Form(std::move(terms));
}

Form operator/(const Form& a, const Form& b) {
  if (b.terms().size() > 1 && a.terms().size() == b.terms().size()) {
    Form ratio(a.terms().front().coefficient / b.terms().front().coefficient);
    if (a == ratio * b) return ratio;
  }
  return a * raised(b, -1);
}

Form raised(const Form& base, std::int64_t exponent) {
  constexpr std::int64_t kHighestExpansion = 24;
  if (checked_exponent(exponent) == 0) return 1;
  if (exponent == 1 || (base.is_zero() && exponent > 0)) return base;
  if (base.terms().size() == 1) {
    const Term& term = base.terms().front();
    if (abs(term.coefficient) != 1 && term.coefficient.bits() * std::abs(exponent) > kLongestCoefficient)
      fail_too_large();
    Form result(pow(term.coefficient, exponent));
    for (const auto& [atom, own] : term.factors) {
      const std::int64_t total = own * exponent;
      const bool unpacks = atom->shape == Shape::Group && own < 0 && total > 0;
      result = result *
               (unpacks ? raised(atom->arguments[0], total) : Form(atom, is_indicator(*atom) && total > 0 ? 1 : total));
    }
    return result;
  }
  if (exponent < 0) {
    const auto [above, below] = as_fraction(base);
    if (below == 1) return grouped(base, exponent);
    return raised(below, -exponent) * raised(above, exponent);
  }
  if (exponent > kHighestExpansion) return grouped(base, exponent);
  Form result = base;
  for (std::int64_t i = 1; i < exponent; ++i) result = result * base;
  return result;
}

Form variable(std::string name) {
  Atom atom{Shape::Variable, {}, name};
  atom.free = {std::move(name)};
  return Form(std::make_shared<const Atom>(std::move(atom)));
}

Form function(Op op, std::vector<Form> arguments) {
  if (builtin(op).folds) std::sort(arguments.begin(), arguments.end());
  if (op == Op::Power) {
    constexpr std::int64_t kLongestPower = 4096;
    const std::optional<Rational> exponent = arguments[1].constant();
    const Rational bits = arguments[0].is_zero() ? 1 : content_of(arguments[0]).bits();
    if (exponent && exponent->is_integer() && abs(*exponent) * bits <= kLongestPower)
      return raised(arguments[0], exponent->word());
  }
  return Form(sealed({Shape::Function, op, {}, std::move(arguments)}));
}

Form opaque(std::string name, std::vector<Form> arguments) {
  return Form(sealed({Shape::Opaque, {}, std::move(name), std::move(arguments)}));
}

Form over_range(Op binder, const std::string& index, Form low, Form high, const Form& body) {
  return Form(sealed({Shape::Range, binder, index, {std::move(low), std::move(high), closed(index, body)}}));
}

Form over_divisors(Op binder, const std::string& index, Form number, const Form& body) {
  return Form(sealed({Shape::Divisors, binder, index, {std::move(number), closed(index, body)}}));
}

bool is_indicator(const Atom& atom) { return atom.shape == Shape::Function && builtin(atom.op).yields <= Yields::Test; }

std::string placeholder_for(const Form& body) { return "#" + std::to_string(depth_of(body)); }

Form body_at(const Atom& binder, const Form& index) {
  const Form& body = binder.arguments.back();
  return substitute(body, placeholder_for(body), index);
}

std::string index_for(const Atom& binder, const std::vector<std::string>& others) {
  return fresh_name(binder.name, [&](const std::string& name) {
    return mentions(binder, name) || std::find(others.begin(), others.end(), name) != others.end();
  });
}

Form with_arguments(const Atom& atom, std::vector<Form> arguments) {
  if (atom.shape == Shape::Group) return arguments[0];
  return atom.shape == Shape::Opaque ? opaque(atom.name, std::move(arguments))
                                     : function(atom.op, std::move(arguments));
}

Form with_body(const Atom& binder, const std::string& index, std::vector<Form> limits, const Form& body) {
  limits.push_back(closed(index, body));
  return Form(sealed({binder.shape, binder.op, binder.name, std::move(limits)}));
}

}  // namespace sigfold
