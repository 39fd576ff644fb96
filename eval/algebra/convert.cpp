// Makes forms by the records of the built-ins, and trees in the shape that a person would write.

#include "eval/algebra/convert.hpp"

#include <algorithm>

#include "ast/print/text.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

Form chain_form(const Node& chain, const FormScope& scope) {
  Form left = to_form(chain.operands[0], scope);
  Form all = 1;
  const bool compares = level_of(chain) == Level::Comparison;
  for (std::size_t i = 0; i < chain.links.size(); ++i) {
    Form right = to_form(chain.operands[i + 1], scope);
    // `and` and `or` may skip this operand, and then its divisor must not cancel against what came before.
    if (level_of(chain) <= Level::And && !as_fraction(right).below.constant()) right = equals_zero(right - 1);
    Form joined = apply_to_forms(chain.links[i], {left, right});
    if (compares) all = all * joined;
    left = std::move(compares ? right : joined);
  }
  return compares ? all : left;
}

Form binder_form(const Node& binder, FormScope scope) {
  std::vector<Form> limits;
  for (std::size_t i = 0; i + 1 < binder.operands.size(); ++i) limits.push_back(to_form(binder.operands[i], scope));
  const std::string index = fresh_name(binder.text, [&](const std::string& name) {
    return (name != binder.text && is_free_in(name, binder.operands.back())) ||
           std::any_of(scope.begin(), scope.end(), [&](const auto& entry) { return mentions(entry.second, name); });
  });
  scope[binder.text] = variable(index);
  const Form body = to_form(binder.operands.back(), scope);
  if (binder.kind == Kind::Divisors) return over_divisors(binder.op, index, limits[0], body);
  return over_range(binder.op, index, limits[0], limits[1], body);
}

/// Forms know sums and products only. Any other binder is an unknown function of its free variables, named by its text.
Form opaque_binder(const Expr& binder, const FormScope& scope) {
  std::vector<Form> variables;
  for (const Expr& free : free_occurrences(binder)) variables.push_back(to_form(free, scope));
  return opaque(to_text(binder), std::move(variables));
}

Form prelude_form(const Definition& definition, const std::vector<Form>& arguments) {
  FormScope scope;
  for (std::size_t i = 0; i < arguments.size(); ++i) scope[definition.parameters[i]] = arguments[i];
  return to_form(definition.body, scope);
}

bool all_negative(const Form& form) {
  return !form.is_zero() &&
         std::all_of(form.terms().begin(), form.terms().end(), [](const Term& t) { return t.coefficient < 0; });
}

class TreeBuilder {
 public:
  explicit TreeBuilder(const Form& root, InnerTrees inner_trees = {}, bool may_factor = true)
      : names_(variables_in(root)), inner_trees_(std::move(inner_trees)), may_factor_(may_factor) {}

  Expr tree(const Form& form) {
    if (const std::optional<Rational> constant = form.constant()) return to_expr(*constant);
    if (const AtomPtr denied = (1 - form).atom(); denied && is_function(*denied, Op::GreaterEqual)) {
      return make_apply(Op::Iverson, {relation(Op::Less, denied->arguments[0])});
    }
    const Quotient quotient = as_fraction(form);
    if (quotient.below == 1) return shortest(form);
    return make_binary(Op::Divide, shortest(quotient.above), shortest(quotient.below));
  }

  Expr relation(Op op, const Form& form) {
    std::vector<Term> left;
    std::copy_if(form.terms().begin(), form.terms().end(), std::back_inserter(left),
                 [](const Term& term) { return term.coefficient > 0 && !term.factors.empty(); });
    const Form side(std::move(left));
    if (!side.is_zero() || form.constant()) return make_binary(op, tree(side), tree(side - form));
    const Op turned = op == Op::Less           ? Op::Greater
                      : op == Op::Greater      ? Op::Less
                      : op == Op::GreaterEqual ? Op::LessEqual
                                               : op;
    return make_binary(turned, tree(form.constant_term() - form), tree(form.constant_term()));
  }

  Expr factored(const Factorization& parts) {
    std::vector<Expr> operands;
    if (parts.constant.numerator() != 1) operands.push_back(to_expr(parts.constant.numerator()));
    for (const auto& [factor, times] : parts.factors) {
      operands.push_back(times == 1 ? sum(factor) : make_binary(Op::Power, sum(factor), make_integer(times)));
    }
    const Expr whole = make_chain_of(Op::Multiply, std::move(operands));
    return parts.constant.is_integer() ? whole : make_binary(Op::Divide, whole, to_expr(parts.constant.denominator()));
  }

 private:
  Expr shortest(const Form& polynomial) {
    if (!may_factor_ || polynomial.terms().size() < 3) return sum(polynomial);
    const Factorization parts = factorize(polynomial);
    std::size_t size = 1;
    for (const auto& part : parts.factors) size += size_of(part.first);
    return size < size_of(polynomial) ? factored(parts) : sum(polynomial);
  }

  Expr sum(const Form& form) {
    std::vector<std::pair<bool, Expr>> parts;  // whether it is subtracted, and its size
    for (const Term& term : form.terms()) parts.push_back(product(term));
    if (parts.empty()) return make_integer(0);
    const auto positive = std::find_if(parts.begin(), parts.end(), [](const auto& part) { return !part.first; });
    if (positive != parts.end()) std::rotate(parts.begin(), positive, positive + 1);
    std::vector<Expr> operands;
    std::vector<Op> links;
    for (const auto& [subtracted, size] : parts) {
      if (!operands.empty()) links.push_back(subtracted ? Op::Subtract : Op::Add);
      operands.push_back(operands.empty() && subtracted ? make_apply(Op::Negate, {size}) : size);
    }
    return make_chain(std::move(operands), std::move(links));
  }

  std::pair<bool, Expr> product(const Term& term) {
    bool negative = term.coefficient < 0;
    std::vector<Expr> factors;
    if (abs(term.coefficient) != 1 || term.factors.empty()) factors.push_back(to_expr(abs(term.coefficient)));
    std::vector<Factor> ordered = term.factors;
    std::stable_sort(ordered.begin(), ordered.end(),
                     [](const Factor& a, const Factor& b) { return a.atom->height < b.atom->height; });
    for (const auto& [atom, exponent] : ordered) {
      const bool is_ceiling = is_function(*atom, Op::Floor) && all_negative(atom->arguments[0]);
      const Expr base = is_ceiling ? make_apply(Op::Ceil, {tree(-atom->arguments[0])}) : atom_tree(*atom);
      negative ^= is_ceiling && exponent % 2 != 0;
      factors.push_back(exponent == 1 ? base : make_binary(Op::Power, base, make_integer(exponent)));
    }
    return {negative, make_chain_of(Op::Multiply, std::move(factors))};
  }

  Expr atom_tree(const Atom& atom) {
    if (atom.shape == Shape::Variable) return make_variable(atom.name);
    if (is_binder(atom)) return binder_tree(atom);
    if (is_function(atom, Op::If)) return choice_tree(atom);
    const std::vector<Form>& arguments = atom.arguments;
    if (is_function(atom, Op::GreaterEqual) || is_function(atom, Op::Equal))
      return make_apply(Op::Iverson, {relation(atom.op, arguments[0])});
    if (is_function(atom, Op::Power) && arguments[1] == Form(Rational(1) / 2))
      return make_apply(Op::Sqrt, {tree(arguments[0])});
    std::vector<Expr> operands;
    for (const Form& argument : arguments) operands.push_back(tree(argument));
    if (atom.shape == Shape::Group) return operands[0];
    if (atom.shape == Shape::Opaque) {
      return std::isdigit(static_cast<unsigned char>(atom.name[0])) != 0 ? make_known_digits(atom.name)
                                                                         : make_call(atom.name, operands);
    }
    if (atom.op == Op::Divides) return make_apply(Op::Iverson, {make_binary(atom.op, operands[0], operands[1])});
    if (atom.op == Op::Mod) return make_binary(atom.op, operands[0], operands[1]);
    return make_apply(atom.op, std::move(operands));
  }

  Expr choice_tree(const Atom& choice) {
    Expr condition = tree(choice.arguments[0]);
    if (is_apply(*condition, Op::Iverson)) condition = Expr(condition->operands[0]);
    if (inner_trees_) return inner_trees_(choice, {condition});
    return make_apply(Op::If, {condition, tree(choice.arguments[1]), tree(choice.arguments[2])});
  }

  Expr binder_tree(const Atom& binder) {
    std::vector<Expr> limits{tree(binder.arguments[0])};
    if (binder.shape == Shape::Range) limits.push_back(tree(binder.arguments[1]));
    if (inner_trees_) return inner_trees_(binder, std::move(limits));
    const std::string index = index_for(binder, names_);
    names_.push_back(index);
    const Expr body = tree(body_at(binder, variable(index)));
    names_.pop_back();
    return binder.shape == Shape::Range ? make_range(binder.op, index, limits[0], limits[1], body)
                                        : make_divisors(binder.op, index, limits[0], body);
  }

  std::vector<std::string> names_;
  InnerTrees inner_trees_;
  bool may_factor_;
};

}  // namespace

Form apply_to_forms(Op op, const std::vector<Form>& operands) {
  const Record& record = record_of(op);
  // A last argument that is the usual one is left out, so that both spellings have one form.
  if (const auto usual = operands.empty() ? std::nullopt : record.domain.stated.at(operands.size() - 1).if_left_out;
      usual && operands.back() == *usual) {
    return apply_to_forms(op, {operands.begin(), operands.end() - 1});
  }
  if (record.as_form != nullptr) return record.as_form(operands);
  if (!builtin(op).folds) return function(op, operands);
  std::vector<Form> sorted = operands;
  std::sort(sorted.begin(), sorted.end());
  Form result = sorted.front();
  for (std::size_t i = 1; i < sorted.size(); ++i) result = function(op, {result, sorted[i]});
  return result;
}

Form to_form(const Expr& expr, const FormScope& scope) {
  if (expr->kind == Kind::Number) return Rational::from_decimal(expr->text);
  if (expr->kind == Kind::Chain) return chain_form(*expr, scope);
  if (is_binder(*expr)) return is_plain_binder(*expr) ? binder_form(*expr, scope) : opaque_binder(expr, scope);
  if (expr->kind == Kind::Variable) {
    const auto found = scope.find(expr->text);
    return found == scope.end() ? variable(expr->text) : found->second;
  }
  std::vector<Form> operands;
  for (const Expr& operand : expr->operands) operands.push_back(to_form(operand, scope));
  if (expr->kind == Kind::Prelude) return prelude_form(*expr->definition, operands);
  return expr->kind == Kind::Apply ? apply_to_forms(expr->op, operands) : opaque(expr->text, std::move(operands));
}

Expr to_expr(const Form& form, const InnerTrees& inner_trees) { return TreeBuilder(form, inner_trees).tree(form); }

Expr to_expr(const Rational& number) {
  Expr above = make_number(abs(number.numerator()).to_string());
  if (number < 0) above = make_apply(Op::Negate, {above});
  return number.is_integer() ? above : make_binary(Op::Divide, above, make_number(number.denominator().to_string()));
}

Expr to_expanded_expr(const Form& form) { return TreeBuilder(form, {}, false).tree(form); }

Expr to_factored_expr(const Form& form) {
  if (form.constant() || !as_fraction(form).below.constant()) return to_expr(form);
  return TreeBuilder(form).factored(factorize(form));
}

Expr to_relation(Op relation, const Form& form) { return TreeBuilder(form).relation(relation, form); }

std::string to_text(const Form& form) { return to_text(to_expr(form)); }

}  // namespace sigfold
