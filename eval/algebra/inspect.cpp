// Finds atoms and coefficients, and substitutes without capturing an index.

#include "eval/algebra/inspect.hpp"

#include <algorithm>

namespace sigfold {

std::vector<AtomPtr> atoms_of(const Form& form) {
  std::vector<AtomPtr> atoms;
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) atoms.push_back(factor.atom);
  }
  std::sort(atoms.begin(), atoms.end(), [](const AtomPtr& a, const AtomPtr& b) { return compare(*a, *b) > 0; });
  atoms.erase(std::unique(atoms.begin(), atoms.end(), same_atom), atoms.end());
  return atoms;
}

AtomPtr find_atom(const Form& form, const std::function<bool(const Atom&)>& test) {
  for (const AtomPtr& atom : atoms_of(form)) {
    if (test(*atom)) return atom;
    for (const Form& argument : atom->arguments) {
      if (AtomPtr inner = find_atom(argument, test)) return inner;
    }
  }
  return nullptr;
}

bool mentions(const Atom& atom, const std::string& name) {
  return std::binary_search(atom.free.begin(), atom.free.end(), name);
}

bool mentions(const Form& form, const std::string& name) {
  return std::any_of(form.terms().begin(), form.terms().end(), [&](const Term& term) {
    return std::any_of(term.factors.begin(), term.factors.end(),
                       [&](const Factor& f) { return mentions(*f.atom, name); });
  });
}

std::vector<std::string> variables_in(const Form& form) {
  std::vector<std::string> names;
  for (const AtomPtr& atom : atoms_of(form)) names.insert(names.end(), atom->free.begin(), atom->free.end());
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

std::size_t depth_of(const Form& form) {
  std::size_t depth = 0;
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) depth = std::max(depth, factor.atom->depth);
  }
  return depth;
}

std::size_t size_of(const Form& form) {
  std::size_t size = form.terms().size();
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) size += factor.atom->size;
  }
  return size;
}

Rational content_of(const Form& form) {
  Rational above = 0;
  Rational below = 1;
  for (const Term& term : form.terms()) {
    above = gcd(above, term.coefficient.numerator());
    below = lcm(below, term.coefficient.denominator());
  }
  return above / below;
}

Quotient as_fraction(const Form& form) {
  if (form.is_zero()) return {0, 1};
  Form common(content_of(form).denominator());
  for (const AtomPtr& atom : atoms_of(form)) {
    std::int64_t lowest = 0;
    for (const Term& term : form.terms()) {
      for (const Factor& factor : term.factors)
        lowest = std::min(lowest, same_atom(factor.atom, atom) ? factor.exponent : 0);
    }
    if (lowest < 0) common = common * Form(atom, -lowest);
  }
  if (common.constant()) return {form * common, common};
  const auto unpacked = [](const Form& product) {
    return map_atoms(product, [](const AtomPtr& atom) {
      return atom->shape == Shape::Group ? std::optional(atom->arguments[0]) : std::nullopt;
    });
  };
  return {unpacked(form * common), unpacked(common)};
}

std::optional<std::vector<Form>> coefficients_of(const Form& form, const AtomPtr& atom) {
  constexpr std::int64_t kHighestDegree = 64;
  std::vector<std::vector<Term>> by_degree(1);
  for (Term term : form.terms()) {
    const auto found = std::find_if(term.factors.begin(), term.factors.end(),
                                    [&](const Factor& f) { return same_atom(f.atom, atom); });
    const std::int64_t degree = found == term.factors.end() ? 0 : found->exponent;
    if (degree < 0 || degree > kHighestDegree) return std::nullopt;
    if (degree > 0) term.factors.erase(found);
    by_degree.resize(std::max(by_degree.size(), static_cast<std::size_t>(degree) + 1));
    by_degree[static_cast<std::size_t>(degree)].push_back(std::move(term));
  }
  std::vector<Form> coefficients;
  for (std::vector<Term>& terms : by_degree) coefficients.emplace_back(std::move(terms));
  return coefficients;
}

std::optional<std::vector<Form>> polynomial_in(const Form& form, const std::string& name) {
  std::optional<std::vector<Form>> coefficients = coefficients_of(form, variable(name).atom());
  const auto has_name = [&](const Form& coefficient) { return mentions(coefficient, name); };
  if (coefficients && std::any_of(coefficients->begin(), coefficients->end(), has_name)) return std::nullopt;
  return coefficients;
}

std::optional<Linear> linear_in(const Form& form, const AtomPtr& atom) {
  const std::optional<std::vector<Form>> c = coefficients_of(form, atom);
  return c && c->size() == 2 ? std::optional(Linear{(*c)[1], (*c)[0]}) : std::nullopt;
}

std::optional<Linear> linear_in(const Form& form, const std::string& name) {
  const std::optional<std::vector<Form>> c = polynomial_in(form, name);
  return c && c->size() == 2 ? std::optional(Linear{(*c)[1], (*c)[0]}) : std::nullopt;
}

Form map_atoms(const Form& form, const std::function<std::optional<Form>(const AtomPtr&)>& change) {
  std::vector<std::pair<AtomPtr, Form>> changes;
  for (const AtomPtr& atom : atoms_of(form)) {
    if (std::optional<Form> changed = change(atom)) changes.emplace_back(atom, std::move(*changed));
  }
  if (changes.empty()) return form;
  std::vector<Term> terms;
  for (const Term& term : form.terms()) {
    Term kept{term.coefficient, {}};
    Form product = 1;
    for (const Factor& factor : term.factors) {
      const auto found =
          std::find_if(changes.begin(), changes.end(), [&](const auto& c) { return same_atom(c.first, factor.atom); });
      if (found == changes.end()) {
        kept.factors.push_back(factor);
      } else {
        product = product * raised(found->second, factor.exponent);
      }
    }
    product = product * form_of(std::move(kept));
    terms.insert(terms.end(), product.terms().begin(), product.terms().end());
  }
  return Form(std::move(terms));
}

Form replace(const Form& form, const AtomPtr& atom, const Form& replacement) {
  return map_atoms(form, [&](const AtomPtr& candidate) -> std::optional<Form> {
    if (same_atom(candidate, atom)) return replacement;
    const bool may_hold_it =
        candidate->height > atom->height &&
        std::includes(candidate->free.begin(), candidate->free.end(), atom->free.begin(), atom->free.end());
    if (!may_hold_it) return std::nullopt;
    std::vector<Form> arguments = candidate->arguments;
    if (is_binder(*candidate)) arguments.pop_back();
    for (Form& argument : arguments) argument = replace(argument, atom, replacement);
    if (!is_binder(*candidate)) return with_arguments(*candidate, std::move(arguments));
    const AtomPtr other = replacement.atom();
    if (atom->shape == Shape::Variable && other && other->shape == Shape::Variable &&
        !mentions(*candidate, other->name)) {
      // A mere renaming leaves the body as deep as it is, so its index need not be touched.
      const Form& body = candidate->arguments.back();
      return with_body(*candidate, placeholder_for(body), std::move(arguments), replace(body, atom, replacement));
    }
    const std::string index = index_for(*candidate, variables_in(replacement));
    return with_body(*candidate, index, std::move(arguments),
                     replace(body_at(*candidate, variable(index)), atom, replacement));
  });
}

Form substitute(const Form& form, const std::string& name, const Form& replacement) {
  const AtomPtr atom = replacement.atom();
  if (!mentions(form, name) || (atom && atom->shape == Shape::Variable && atom->name == name)) return form;
  return replace(form, variable(name).atom(), replacement);
}

}  // namespace sigfold
