#include "eval/rewrite/facts.hpp"

#include <algorithm>

#include "eval/algebra/inspect.hpp"

namespace sigfold {
namespace {

Trend together(Trend a, Trend b) {
  if (a == Trend::Constant || a == b) return b;
  return b == Trend::Constant ? a : Trend::Unknown;
}

Trend reversed(Trend trend) {
  if (trend == Trend::Rising) return Trend::Falling;
  return trend == Trend::Falling ? Trend::Rising : trend;
}

}  // namespace

Facts::Facts(Effort& effort) : effort_(&effort), memory_(std::make_shared<Memory>()) {}

void Facts::tell_witness(Conclusion::Kind kind, const Form& form, std::string_view name) const {
  if (effort_->witness) effort_->witness({kind, {form}, name}, *this);
}

Facts Facts::with(Variable variable) const {
  Facts inner = *this;
  inner.last_premise_ = std::make_shared<const Premise>(Premise{last_premise_, variable});
  inner.variables_.push_back(std::move(variable));
  inner.memory_ = std::make_shared<Memory>();
  const Variable added = inner.variables_.back();
  // A range that is being run through is not empty.
  for (const Form& low : added.lows) {
    for (const Form& high : added.highs) inner = inner.assuming(at_least_zero(high - low));
  }
  return inner;
}

Facts Facts::inside(const Atom& binder, const std::string& index) const {
  const std::vector<Form> limits(binder.arguments.begin(), binder.arguments.end() - 1);
  if (const auto known = memory_->insides.find({index, limits}); known != memory_->insides.end()) return known->second;
  const Facts inner = binder.shape == Shape::Range
                          ? with({index, {limits[0]}, {limits[1]}})
                          : with({index, {1}, positive(limits[0]) ? limits : std::vector<Form>{}, limits[0]});
  return memory_->insides.emplace(std::pair(index, limits), inner).first->second;
}

Facts Facts::assuming(const Form& condition) const {
  Facts known = *this;
  known.last_premise_ = std::make_shared<const Premise>(Premise{last_premise_, std::nullopt, condition});
  known.memory_ = std::make_shared<Memory>();
  const auto add_nonnegative = [&](const Form& form) {
    if (form.constant()) return;
    known.assumed_nonnegative_.push_back(form * Form(1 / content_of(form)));
    const auto last = std::find_if(known.variables_.rbegin(), known.variables_.rend(),
                                   [&](const Variable& v) { return mentions(form, v.name); });
    const std::optional<Linear> line = last == known.variables_.rend() ? std::nullopt : linear_in(form, last->name);
    if (!line || !line->slope.constant()) return;
    const bool is_low = *line->slope.constant() > 0;
    Form limit = -line->rest / line->slope;
    if (const std::optional<Rational> constant = limit.constant()) limit = is_low ? ceil(*constant) : floor(*constant);
    std::vector<Form>& limits = is_low ? last->lows : last->highs;
    if (std::find(limits.begin(), limits.end(), limit) == limits.end()) limits.push_back(limit);
  };
  if (const AtomPtr denied = (1 - condition).atom()) {
    if (is_function(*denied, Op::Equal)) known.assumed_nonzero_.push_back(denied->arguments[0]);
    if (is_function(*denied, Op::GreaterEqual))
      add_nonnegative(-denied->arguments[0] - (is_integer(denied->arguments[0]) ? 1 : 0));
  } else if (condition.terms().size() == 1) {
    for (const AtomPtr& atom : atoms_of(condition)) {
      if (is_function(*atom, Op::GreaterEqual) || is_function(*atom, Op::Equal)) add_nonnegative(atom->arguments[0]);
      if (is_function(*atom, Op::Equal)) add_nonnegative(-atom->arguments[0]);
      if (is_function(*atom, Op::IsPrime)) add_nonnegative(atom->arguments[0] - 2);
    }
  }
  // An integer that is not zero, and known to lie on one side of it, is a whole step away.
  for (std::size_t i = 0; i < known.assumed_nonzero_.size(); ++i) {
    const Form& form = known.assumed_nonzero_[i];
    // Asking about a sum enters its range, which is an assumption too, so that is done once only.
    if (depth_of(form) > 0 && i < assumed_nonzero_.size()) continue;
    if (is_integer(form) && nonnegative(form)) add_nonnegative(form - 1);
  }
  return known;
}

std::vector<std::string> Facts::names() const {
  std::vector<std::string> names;
  for (const Variable& known : variables_) names.push_back(known.name);
  return names;
}

const Facts::Variable* Facts::find(const std::string& name) const {
  const auto found =
      std::find_if(variables_.rbegin(), variables_.rend(), [&](const Variable& v) { return v.name == name; });
  return found == variables_.rend() ? nullptr : &*found;
}

bool Facts::nonzero(const Form& form) const {
  const bool is_shown = shows_nonzero(form);
  if (is_shown) tell_witness(Conclusion::Kind::Nonzero, form);
  return is_shown;
}

bool Facts::shows_nonzero(const Form& form) const {
  const auto is_multiple = [&](const Form& assumed) { return !form.is_zero() && (form / assumed).constant(); };
  if (std::any_of(assumed_nonzero_.begin(), assumed_nonzero_.end(), is_multiple)) return true;
  if (const AtomPtr size = form.atom(); size && is_function(*size, Op::Abs)) return nonzero(size->arguments[0]);
  if (positive(form) || positive(-form)) return true;
  const auto is_nonzero = [&](const AtomPtr& factor) { return nonzero(Form(factor)); };
  if (form.terms().size() == 1 && !form.atom() && std::ranges::all_of(atoms_of(form), is_nonzero)) return true;
  // 2*n + 1 is twice an integer plus a half.
  const Form moving = form - form.constant_term();
  const Rational scale = moving.is_zero() ? 1 : content_of(moving);
  return !(form.constant_term() / scale).is_integer() && is_integer(moving / scale);
}

bool Facts::is_integer(const Form& form) const {
  const bool is_shown = shows_integer(form);
  if (is_shown) tell_witness(Conclusion::Kind::Integer, form);
  return is_shown;
}

bool Facts::shows_integer(const Form& form) const {
  const auto is_whole = [&](const Term& term) {
    return term.coefficient.is_integer() && std::all_of(term.factors.begin(), term.factors.end(), [&](const Factor& f) {
             return f.exponent > 0 && is_integer(*f.atom);
           });
  };
  if (std::all_of(form.terms().begin(), form.terms().end(), is_whole)) return true;
  // n/d, where d runs over the divisors of n.
  for (const Variable& known : variables_) {
    if (!known.divides || !mentions(form, known.name)) continue;
    const Form multiple = form * variable(known.name) / *known.divides;
    if (multiple.constant() && multiple.constant()->is_integer()) return true;
  }
  // A polynomial in one integer is whole everywhere if it is at as many consecutive places as it has coefficients.
  const std::vector<AtomPtr> atoms = atoms_of(form);
  const auto coefficients = atoms.size() == 1 && is_integer(*atoms[0]) ? coefficients_of(form, atoms[0]) : std::nullopt;
  for (std::size_t n = 0; coefficients && n < coefficients->size(); ++n) {
    if (!replace(form, atoms[0], static_cast<std::int64_t>(n)).constant_term().is_integer()) return false;
  }
  return coefficients.has_value();
}

bool Facts::is_integer(const Atom& atom) const {
  const std::vector<Form>& arguments = atom.arguments;
  if (atom.shape == Shape::Variable) return find(atom.name) != nullptr;
  if (atom.shape == Shape::Opaque) return false;
  if (is_binder(atom)) {
    const std::string index = index_for(atom, names());
    return --effort_->left > 0 && inside(atom, index).is_integer(body_at(atom, variable(index)));
  }
  const bool of_integers =
      std::all_of(arguments.begin(), arguments.end(), [&](const Form& x) { return is_integer(x); });
  if (atom.shape == Shape::Group) return of_integers;
  if (atom.op == Op::Power) return of_integers && (arguments[0] == -1 || nonnegative(arguments[1]));
  const Yields yields = builtin(atom.op).yields;
  return yields == Yields::Closed ? of_integers : yields != Yields::Number;
}

Trend Facts::trend(const Form& form, const std::string& name) const {
  Trend all = Trend::Constant;
  for (const Term& term : form.terms()) {
    // By the product rule, each moving factor pulls in its own direction times the sign of the others.
    for (const Factor& factor : term.factors) {
      const AtomPtr& atom = factor.atom;
      const std::int64_t exponent = factor.exponent;
      if (!mentions(*atom, name)) continue;
      const Form others = form_of(term) * Form(atom, -exponent) * Form(exponent);
      const bool is_plain = exponent == 1 || (exponent > 0 ? nonnegative(Form(atom)) : positive(Form(atom)));
      const Trend own = is_plain ? trend(*atom, name) : Trend::Unknown;
      if (own == Trend::Unknown) return own;
      const bool all_signed = std::all_of(term.factors.begin(), term.factors.end(), [&](const Factor& other) {
        return other.atom == atom || !mentions(*other.atom, name) || nonnegative(Form(other.atom));
      });
      all = together(all, !all_signed            ? Trend::Unknown
                          : nonnegative(others)  ? own
                          : nonnegative(-others) ? reversed(own)
                                                 : Trend::Unknown);
    }
  }
  if (all == Trend::Rising || all == Trend::Constant) tell_witness(Conclusion::Kind::NeverFalls, form, name);
  if (all == Trend::Falling || all == Trend::Constant) tell_witness(Conclusion::Kind::NeverRises, form, name);
  return all;
}

Trend Facts::trend(const Atom& atom, const std::string& name) const {
  const std::vector<Form>& arguments = atom.arguments;
  if (atom.shape == Shape::Variable) return Trend::Rising;
  if (atom.shape == Shape::Group) return trend(arguments[0], name);
  if (atom.shape == Shape::Range) {
    const std::string index = index_for(atom, names());
    const Form body = body_at(atom, variable(index));
    if (mentions(body, name) || !inside(atom, index).nonnegative(body - (atom.op == Op::Sum ? 0 : 1)))
      return Trend::Unknown;
    return together(reversed(trend(arguments[0], name)), trend(arguments[1], name));
  }
  if (atom.shape != Shape::Function) return Trend::Unknown;
  switch (atom.op) {
    case Op::Floor:
    case Op::GreaterEqual:
    case Op::Sign:
    case Op::Ln:
    case Op::Exp:
    case Op::Factorial:
    case Op::Prime:
    case Op::PrimePi:
    case Op::Primorial: return trend(arguments[0], name);
    case Op::Min:
    case Op::Max: return together(trend(arguments[0], name), trend(arguments[1], name));
    case Op::Equal: return nonnegative(arguments[0]) ? reversed(trend(arguments[0], name)) : Trend::Unknown;
    case Op::Power:
      if (!mentions(arguments[0], name) && nonnegative(arguments[0] - 1)) return trend(arguments[1], name);
      if (!mentions(arguments[1], name) && nonnegative(arguments[0]) && positive(arguments[1]))
        return trend(arguments[0], name);
      return Trend::Unknown;
    default: return Trend::Unknown;
  }
}

bool Facts::is_defined(Op op, const std::vector<Form>& operands) const {
  const bool is_shown = shows_defined(op, operands);
  if (is_shown && effort_->witness) effort_->witness({Conclusion::Kind::Applicable, operands, {}, op}, *this);
  return is_shown;
}

bool Facts::shows_defined(Op op, const std::vector<Form>& operands) const {
  if (operands.empty()) return true;
  const Form& a = operands.front();
  const Form& b = operands.back();
  const auto integers = [&] {
    return std::all_of(operands.begin(), operands.end(), [&](const Form& x) { return is_integer(x); });
  };
  switch (op) {
    case Op::Divide:
    case Op::Mod: return nonzero(b);
    case Op::Divides:
    case Op::Gcd:
    case Op::Lcm:
    case Op::Binomial:
    case Op::IsPrime: return integers();
    case Op::Factorial: return integers() && nonnegative(a);
    case Op::DoubleFactorial: return integers() && nonnegative(a + 1);
    case Op::PowMod: return integers() && nonnegative(operands[1]) && positive(b);
    case Op::FactMod: return integers() && nonnegative(a) && positive(b);
    case Op::Prime:
    case Op::Mu:
    case Op::Phi:
    case Op::Sigma:
    case Op::NumDiv: return integers() && positive(a);
    case Op::Power:
      return is_integer(b) ? nonnegative(b) || nonzero(a) : positive(a) || (nonnegative(a) && nonnegative(b));
    case Op::Root: return nonnegative(a) && positive(b);
    case Op::Sqrt: return nonnegative(a);
    case Op::Ln:
    case Op::Log2:
    case Op::Log10: return positive(a);
    case Op::Log: return positive(a) && (operands.size() == 1 || positive(b - 1));
    case Op::Tan: return false;
    default: return true;
  }
}

bool Facts::cannot_fail(const Form& form) const {
  const auto is_safe = [&](const Factor& factor) {
    const Atom& atom = *factor.atom;
    const std::vector<Form>& arguments = atom.arguments;
    if (atom.shape == Shape::Opaque || (factor.exponent < 0 && !nonzero(Form(factor.atom)))) return false;
    if (is_function(atom, Op::If)) {
      return cannot_fail(arguments[0]) && assuming(arguments[0]).cannot_fail(arguments[1]) &&
             assuming(1 - arguments[0]).cannot_fail(arguments[2]);
    }
    if (!std::all_of(arguments.begin(), arguments.end() - (is_binder(atom) ? 1 : 0),
                     [&](const Form& x) { return cannot_fail(x); }))
      return false;
    if (!is_binder(atom)) return atom.shape != Shape::Function || is_defined(atom.op, arguments);
    const std::string index = index_for(atom, names());
    return (atom.shape == Shape::Range || is_defined(Op::NumDiv, {arguments[0]})) &&
           inside(atom, index).cannot_fail(body_at(atom, variable(index)));
  };
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) {
      const Form power(factor.atom, factor.exponent < 0 ? -1 : 1);
      if (!memory_->safe.contains(power) && !is_safe(factor)) return false;
      memory_->safe.insert(power);
    }
  }
  tell_witness(Conclusion::Kind::Defined, form);
  return true;
}

}  // namespace sigfold
