// Bounds that follow from the shape of an atom: a constant, a variable, a sum, a product, or a function whose value at
// another argument is in the goal too. Those of each single function are in its record.

#include "eval/facts/atom_bounds.hpp"

#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/engine/reference.hpp"
#include "eval/facts/enclosure.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/arithmetic.hpp"

namespace sigfold {
namespace {

/// 1 for bounds below and -1 for bounds above: direction*(atom - bound) >= 0 on either side.
Form direction_of(const Enclosure& enclosure) { return enclosure.is_above() ? -1 : 1; }

/// A rational is its own bound, and an irrational is rounded outward. False if the value cannot be had cheaply.
bool bound_constant(const Atom& atom, Enclosure& enclosure) {
  constexpr std::int64_t kDenominator = 1 << 20;
  constexpr Limits kSmallConstant{.max_bits = 1 << 12, .max_precision = 1 << 12, .max_steps = 100'000};
  Context context(kSmallConstant);
  try {
    const Value value = evaluate_constant(to_expr(with_arguments(atom, atom.arguments)), context);
    const Value scaled = multiply(value, kDenominator, context);
    if (value.is_rational()) {
      enclosure.add(value.rational());
    } else {
      const Rational numerator = enclosure.is_above() ? ceil(scaled, context) : floor(scaled, context);
      enclosure.add(numerator / kDenominator);
    }
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// Bounds f(x) by f(y). The comments give the bounds below; those above are their mirror images.
void bound_by_neighbour(const Atom& atom, const AtomPtr& neighbour, Enclosure& enclosure) {
  if (atom.shape != Shape::Function || atom.arguments.empty() || !is_function(*neighbour, atom.op)) return;
  // Only by a simpler atom, or the two would be bounded by each other for ever.
  if (compare(*neighbour, atom) >= 0) return;
  const Form& x = atom.arguments.front();
  const Form& y = neighbour->arguments.front();
  const Form f_of_y(neighbour);
  const Form direction = direction_of(enclosure);
  if (atom.op == Op::Ln && !x.is_zero() && !y.is_zero()) {
    // ln(x) >= ln(y) + ln(r) if x >= r*y with r > 0. The leading coefficients suggest r.
    const Rational r = x.terms().front().coefficient / y.terms().front().coefficient;
    if (r > 0 && r != 1) enclosure.add_if(at_least(direction * (x - r * y), 0), f_of_y + function(Op::Ln, {r}));
  }
  // prime(x) >= prime(y) + 1 if x >= y + 1.
  if (atom.op == Op::Prime) enclosure.add_if(at_least(direction * (x - y), 1), f_of_y + direction);
  // f(x) >= f(y) if x >= y.
  if (record_of(atom.op).never_falls && atom.arguments.size() == 1 && !is_indicator(atom))
    enclosure.add_if(at_least(direction * (x - y), 0), f_of_y);
  if (atom.op == Op::Power && x == y && x.constant() > Rational(1)) {
    // x^(a + c) = x^a*x^c for x > 0, which is a bound on both sides.
    const Form c = atom.arguments[1] - neighbour->arguments[1];
    if (c.constant()) enclosure.add(f_of_y * function(Op::Power, {x, c}));
  }
}

void bound_variable(const std::string& name, Enclosure& enclosure) {
  const Facts::Variable* known = enclosure.facts.find(name);
  if (known == nullptr) return;
  for (const Form& limit : enclosure.is_above() ? known->highs : known->lows) enclosure.add(limit);
}

void bound_function(const Atom& atom, Enclosure& enclosure) {
  if (is_indicator(atom)) return enclosure.between(0, 1);
  const Record& record = record_of(atom.op);
  if (record.bounds != nullptr) record.bounds(atom.arguments, enclosure);
  if (record.between) enclosure.between(record.between->least, record.between->greatest);
}

/// Each of these also holds for the empty product, which is 1.
void bound_product(const Form& factor, const Facts& inside, Enclosure& enclosure) {
  if (!inside.nonnegative(factor)) return;
  if (enclosure.is_above()) {
    // Factors in [0, 1] have their product there.
    if (inside.nonnegative(1 - factor)) enclosure.add(1);
    return;
  }
  // Factors of at least 1 have a product of at least 1.
  if (inside.nonnegative(factor - 1)) enclosure.add(1);
  // The product is 0 only if a factor is.
  enclosure.add(0, inside.positive(factor));
}

/// The comments give the bounds below; those above are their mirror images. The number whose divisors a form runs over
/// is positive, so numdiv counts them.
void bound_sum(const Atom& sum, const Form& term, const Facts& inside, Enclosure& enclosure) {
  const Facts& facts = enclosure.facts;
  const Form direction = direction_of(enclosure);
  const bool is_range = sum.shape == Shape::Range;
  const Form first_index = is_range ? sum.arguments[0] : 1;
  const Form count = is_range ? sum.arguments[1] - first_index + 1 : function(Op::NumDiv, {sum.arguments[0]});
  if (inside.nonnegative(direction * term)) {
    // No term is negative, so neither is the sum.
    enclosure.add(0);
    // It is then at least its first term, if it has one.
    if (!is_range || facts.is_integer(first_index)) enclosure.add_if(at_least(count, 1), body_at(sum, first_index));
  }
  // Terms of at least -1 add up to at least -count. A range has `count` terms if its limits are integers and
  // count >= 0.
  const bool has_integer_limits = !is_range || (facts.is_integer(first_index) && facts.is_integer(count));
  if (has_integer_limits && inside.nonnegative(direction * term + 1))
    enclosure.add_if(at_least(count, 0), -direction * count);
}

void bound_binder(const Atom& binder, Enclosure& enclosure) {
  const std::string index = index_for(binder, enclosure.facts.names());
  const Facts inside = enclosure.facts.inside(binder, index);
  const Form body = body_at(binder, variable(index));
  if (binder.op == Op::Product) return bound_product(body, inside, enclosure);
  bound_sum(binder, body, inside, enclosure);
}

}  // namespace

std::vector<AtomBound> bounds_of(const Atom& atom, Side side, const Facts& facts,
                                 const std::vector<AtomPtr>& neighbours) {
  Enclosure enclosure{facts, side, {}};
  const bool is_constant = atom.free.empty() && atom.depth == 0;
  if (is_constant && bound_constant(atom, enclosure)) return std::move(enclosure.bounds);
  for (const AtomPtr& neighbour : neighbours) bound_by_neighbour(atom, neighbour, enclosure);
  switch (atom.shape) {
    case Shape::Variable: bound_variable(atom.name, enclosure); break;
    case Shape::Group: enclosure.add(atom.arguments[0]); break;  // it is that sum
    case Shape::Function: bound_function(atom, enclosure); break;
    case Shape::Range:
    case Shape::Divisors: bound_binder(atom, enclosure); break;
    case Shape::Opaque: break;
  }
  return std::move(enclosure.bounds);
}

}  // namespace sigfold
