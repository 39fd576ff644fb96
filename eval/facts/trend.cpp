// Proofs that a form never falls, or never rises, as one variable grows.

#include <algorithm>

#include "eval/algebra/inspect.hpp"
#include "eval/facts/facts.hpp"
#include "eval/functions/record.hpp"

namespace sigfold {
namespace {

/// The trend of something that rises with each of two parts, such as their sum.
Trend together(Trend a, Trend b) {
  if (a == Trend::Constant || a == b) return b;
  return b == Trend::Constant ? a : Trend::Unknown;
}

Trend reversed(Trend trend) {
  if (trend == Trend::Rising) return Trend::Falling;
  return trend == Trend::Falling ? Trend::Rising : trend;
}

/// The trend of weight*x as x alone moves.
Trend weighted(Trend of_x, const Form& weight, const Facts& facts) {
  if (facts.nonnegative(weight)) return of_x;
  if (facts.nonnegative(-weight)) return reversed(of_x);
  return Trend::Unknown;
}

Trend trend_of_power(const Form& x, const Form& y, const std::string& name, const Facts& facts) {
  // For a fixed x >= 1, x^y never falls as y grows.
  if (!mentions(x, name) && facts.nonnegative(x - 1)) return facts.trend(y, name);
  // For a fixed y > 0, x^y rises with x >= 0.
  if (!mentions(y, name) && facts.nonnegative(x) && facts.positive(y)) return facts.trend(x, name);
  return Trend::Unknown;
}

Trend trend_of_function(const Atom& atom, const std::string& name, const Facts& facts) {
  const std::vector<Form>& arguments = atom.arguments;
  if (record_of(atom.op).never_falls) {
    Trend all = Trend::Constant;
    for (const Form& argument : arguments) all = together(all, facts.trend(argument, name));
    return all;
  }
  // For x >= 0, [x == 0] = [-x >= 0].
  if (atom.op == Op::Equal && facts.nonnegative(arguments[0])) return reversed(facts.trend(arguments[0], name));
  return atom.op == Op::Power ? trend_of_power(arguments[0], arguments[1], name, facts) : Trend::Unknown;
}

/// If only its limits move, a sum of terms >= 0 or a product of factors >= 1 never falls as its range widens.
Trend trend_of_range(const Atom& range, const std::string& name, const Facts& facts) {
  const std::string index = index_for(range, facts.names());
  const Form body = body_at(range, variable(index));
  const Form neutral = range.op == Op::Sum ? 0 : 1;
  if (mentions(body, name) || !facts.inside(range, index).nonnegative(body - neutral)) return Trend::Unknown;
  const Trend of_high = facts.trend(range.arguments[1], name);
  const Trend of_low = facts.trend(range.arguments[0], name);
  return together(reversed(of_low), of_high);
}

/// The atom must mention the variable.
Trend trend_of_atom(const Atom& atom, const std::string& name, const Facts& facts) {
  switch (atom.shape) {
    case Shape::Variable: return Trend::Rising;
    case Shape::Group: return facts.trend(atom.arguments[0], name);
    case Shape::Function: return trend_of_function(atom, name, facts);
    case Shape::Range: return trend_of_range(atom, name, facts);
    case Shape::Divisors:
    case Shape::Opaque: break;
  }
  return Trend::Unknown;
}

/// Whether x^exponent moves as exponent*x does: always for x^1, for x >= 0 if the exponent is positive, and for x > 0
/// if it is negative.
bool follows_its_base(const Factor& power, const Facts& facts) {
  if (power.exponent == 1) return true;
  const Form x(power.atom);
  return power.exponent > 0 ? facts.nonnegative(x) : facts.positive(x);
}

}  // namespace

// The product rule for differences: f'*g' - f*g = (f' - f)*g' + f*(g' - g). So each moving factor pulls in its own
// direction times the sign of the others, provided that none of those that move can change its sign on the way.
Trend Facts::trend(const Form& form, const std::string& name) const {
  Trend all = Trend::Constant;
  for (const Term& term : form.terms()) {
    for (const Factor& factor : term.factors) {
      if (!mentions(*factor.atom, name)) continue;
      const Form weight = form_of(term) * Form(factor.atom, -factor.exponent) * Form(factor.exponent);
      const Trend own = follows_its_base(factor, *this) ? trend_of_atom(*factor.atom, name, *this) : Trend::Unknown;
      if (own == Trend::Unknown) return own;
      const bool others_keep_sign = std::ranges::all_of(term.factors, [&](const Factor& other) {
        return other.atom == factor.atom || !mentions(*other.atom, name) || nonnegative(Form(other.atom));
      });
      all = together(all, others_keep_sign ? weighted(own, weight, *this) : Trend::Unknown);
    }
  }
  if (all == Trend::Rising || all == Trend::Constant) tell_witness(Conclusion::Kind::NeverFalls, form, name);
  if (all == Trend::Falling || all == Trend::Constant) tell_witness(Conclusion::Kind::NeverRises, form, name);
  return all;
}

}  // namespace sigfold
