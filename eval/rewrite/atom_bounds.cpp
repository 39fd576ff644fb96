#include "eval/rewrite/atom_bounds.hpp"

#include <algorithm>

#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/reference.hpp"

namespace sigfold {
namespace {

Form ln_of(const Form& x) { return function(Op::Ln, {x}); }

/// Collects the bounds of one atom on one side.
class Enclosure {
 public:
  Enclosure(const Atom& atom, Side side, const Facts& facts)
      : atom_(atom),
        x_(atom.arguments.empty() ? Form() : atom.arguments.front()),
        above_(side == Side::Above),
        facts_(facts) {}

  std::vector<AtomBound> collect(const std::vector<AtomPtr>& neighbours) && {
    if (atom_.free.empty() && atom_.depth == 0 && of_constant()) return std::move(bounds_);
    for (const AtomPtr& neighbour : neighbours) by_neighbour(neighbour);
    switch (atom_.shape) {
      case Shape::Variable: of_variable(); break;
      case Shape::Group: add(x_); break;
      case Shape::Function: of_function(); break;
      case Shape::Range:
      case Shape::Divisors: of_binder(); break;
      case Shape::Opaque: break;
    }
    return std::move(bounds_);
  }

 private:
  void add(Form value, bool strict = false) { bounds_.push_back({std::move(value), strict, {}}); }
  void between(const Form& low, const Form& high) { add(above_ ? high : low); }

  /// Adds the bound if `condition` is at least zero.
  bool add_if(const Form& condition, Form value, bool strict = false, std::optional<Theorem> theorem = {}) {
    std::optional<Grounds> grounds = facts_.prove(condition, false);
    if (grounds && theorem) grounds->theorems.insert(*theorem);
    if (grounds) bounds_.push_back({std::move(value), strict, *grounds});
    return grounds.has_value();
  }

  bool of_constant() {
    constexpr std::int64_t kScale = 1 << 20;
    Context context({.max_bits = 1 << 12, .max_precision = 1 << 12, .max_steps = 100'000});
    try {
      const Value value = evaluate_constant(to_expr(with_arguments(atom_, atom_.arguments)), context);
      const Value scaled = multiply(value, kScale, context);
      add(value.is_rational() ? value.rational() : (above_ ? ceil(scaled, context) : floor(scaled, context)) / kScale);
      return true;
    } catch (const Error&) {
      return false;
    }
  }

  void by_neighbour(const AtomPtr& other) {
    if (atom_.shape != Shape::Function || !is_function(*other, atom_.op) || compare(*other, atom_) >= 0 ||
        atom_.arguments.empty())
      return;
    const Form& y = other->arguments.front();
    const Form direction = above_ ? -1 : 1;
    if (atom_.op == Op::Ln && !x_.is_zero() && !y.is_zero()) {
      const Rational ratio = x_.terms().front().coefficient / y.terms().front().coefficient;
      if (ratio > 0 && ratio != 1) add_if(direction * (x_ - ratio * y), Form(other) + ln_of(ratio));
    }
    if (atom_.op == Op::Prime) add_if(direction * (x_ - y) - 1, Form(other) + direction);
    if (atom_.op == Op::Ln || atom_.op == Op::Floor || atom_.op == Op::PrimePi || atom_.op == Op::Prime ||
        atom_.op == Op::Exp) {
      add_if(direction * (x_ - y), Form(other));
    }
    if (atom_.op == Op::Power && x_ == y && x_.constant() > Rational(1)) {
      const Form gap = atom_.arguments[1] - other->arguments[1];
      if (gap.constant()) add(Form(other) * function(Op::Power, {x_, gap}));
    }
  }

  void of_variable() {
    if (const Facts::Variable* known = facts_.find(atom_.name)) {
      for (const Form& limit : above_ ? known->highs : known->lows) add(limit);
    }
  }

  void of_floor() {
    const Quotient quotient = as_fraction(x_);
    if (above_) {
      add(x_);
      if (!facts_.nonnegative(x_) && facts_.positive(-x_)) add(-1);
      return;
    }
    if (add_if(x_, 0)) add_if(x_ - 1, 1) && add_if(x_ - 2, 2);
    if (facts_.is_integer(quotient.above) && facts_.is_integer(quotient.below) && facts_.positive(quotient.below)) {
      add(x_ - 1 + 1 / quotient.below);
    } else {
      add(x_ - 1, true);
    }
  }

  void of_power(const Form& exponent) {
    if (x_ == -1) return between(-1, 1);
    if (x_.is_zero()) return between(0, 1);
    if (!facts_.nonnegative(x_)) return;
    const bool is_root = facts_.positive(exponent) && facts_.nonnegative(1 - exponent);
    if (above_) {
      if (is_root) add(1 + exponent * (x_ - 1));  // Bernoulli's inequality
      if (facts_.nonnegative(exponent)) add_if(1 - x_, 1);
      if (x_.constant() > Rational(1)) add_if(-exponent, 1);
      return;
    }
    add(0, facts_.positive(x_));
    if (!facts_.nonnegative(exponent) || !add_if(x_ - 1, 1)) return;
    if (facts_.is_integer(exponent)) {
      add(1 + exponent * (x_ - 1));
      add(1 + exponent * (x_ - 1) + exponent * (exponent - 1) * raised(x_ - 1, 2) / 2);
    }
  }

  /// The logarithm lies below its tangents.
  void of_logarithm() {
    if (above_) {
      for (const std::int64_t touch : {1, 4, 64}) add(x_ / touch + (touch == 1 ? Form(0) : ln_of(touch)) - 1);
      return;
    }
    for (const std::int64_t least : {1024, 64, 16, 6, 3, 2}) {
      if (add_if(x_ - least, ln_of(least))) return;
    }
    if (!add_if(x_ - function(Op::E, {}), 1)) add_if(x_ - 1, 0, facts_.positive(x_ - 1));
  }

  void of_prime() {
    const Form spread = ln_of(x_) + ln_of(ln_of(x_));
    if (above_) {
      add_if(x_ - 1, function(Op::Power, {2, x_}), false, Theorem::Bertrand);
      add_if(x_ - 6, x_ * spread, true, Theorem::RosserSchoenfeld);
    } else {
      add(x_ + 1);
      add_if(x_ - 1, x_ * ln_of(x_), true, Theorem::Rosser);
      add_if(x_ - 2, x_ * (spread - 1), true, Theorem::Dusart);
    }
  }

  void of_gcd() {
    for (const Form& argument : atom_.arguments) {
      if (add_if(argument - 1, above_ ? argument : 1) && !above_) return;
    }
    if (!above_) add(0);
  }

  void of_modulo(const Form& modulus) {
    if (!facts_.positive(modulus)) return;
    if (!above_) return add(0);
    const bool is_whole = facts_.is_integer(x_) && facts_.is_integer(modulus);
    add(is_whole ? modulus - 1 : modulus, !is_whole);
    if (atom_.op == Op::Mod) add_if(x_, x_);
  }

  /// min(a, b) is below each; it is above one of them only if that is known to be the smaller.
  void of_extreme() {
    const bool is_easy_side = above_ == (atom_.op == Op::Min);
    for (const Form& argument : atom_.arguments) {
      if (is_easy_side) add(argument);
    }
  }

  void of_function() {
    if (is_indicator(atom_)) return between(0, 1);
    switch (atom_.op) {
      case Op::Floor: return of_floor();
      case Op::Power: return of_power(atom_.arguments[1]);
      case Op::Ln: return of_logarithm();
      case Op::Prime: return of_prime();
      case Op::Gcd: return of_gcd();
      case Op::Mod:
      case Op::PowMod:
      case Op::FactMod: return of_modulo(atom_.arguments.back());
      case Op::Min:
      case Op::Max: return of_extreme();
      case Op::Sin:
        if (const Form turns = x_ / function(Op::Pi, {});
            !above_ && facts_.positive(turns) && facts_.positive(1 - turns))
          add(0, true);
        return between(-1, 1);
      case Op::Sign:
      case Op::Mu:
      case Op::Cos: return between(-1, 1);
      case Op::Phi:
        if (!above_ || !add_if(x_ - 2, x_ - 1)) between(1, x_);
        return;
      case Op::Sigma:
        if (above_ || !add_if(x_ - 2, x_ + 1)) between(x_, x_ * x_);
        return;
      case Op::NumDiv:
        if (above_ || !add_if(x_ - 2, 2)) between(1, x_);
        return;
      case Op::PrimePi:
        if (above_) add_if(x_ - 1, x_ - 1) || add_if(x_, x_);
        if (!above_ && !add_if(x_ - 3, 2) && !add_if(x_ - 2, 1)) add(0);
        return;
      default: break;
    }
    if (above_ && atom_.op == Op::Exp) add_if(-x_, 1);
    if (above_ && atom_.op == Op::Abs && facts_.nonnegative(1 + x_)) add_if(1 - x_, 1);
    if (above_) return;
    if (atom_.op == Op::Factorial || atom_.op == Op::DoubleFactorial) add(1), add(x_);
    if (atom_.op == Op::Primorial) add(1);
    if (atom_.op == Op::Factorial) add(x_ * (x_ - 1));
    if (atom_.op == Op::Exp) add(0, true), add(1 + x_), add_if(x_, 1 + x_ + x_ * x_ / 2);
    if (atom_.op == Op::Abs) add(0), add(x_), add(-x_);
    if (atom_.op == Op::Lcm) add(facts_.nonzero(x_) && facts_.nonzero(atom_.arguments[1]) ? 1 : 0);
    if (atom_.op == Op::Binomial && facts_.is_integer(x_)) add_if(x_, 0);
  }

  void of_binder() {
    const std::string index = index_for(atom_, facts_.names());
    const Facts inner = facts_.inside(atom_, index);
    const Form body = body_at(atom_, variable(index));
    if (atom_.op == Op::Product) {
      if (!inner.nonnegative(body)) return;
      if (inner.nonnegative(above_ ? 1 - body : body - 1)) add(1);
      if (!above_) add(0, inner.positive(body));
      return;
    }
    const Form direction = above_ ? -1 : 1;
    const bool is_range = atom_.shape == Shape::Range;
    const Form count = is_range ? atom_.arguments[1] - x_ + 1 : function(Op::NumDiv, {x_});
    if (inner.nonnegative(direction * body)) {
      add(0);
      // The first term is there if the range is not empty.
      if (!is_range || facts_.is_integer(x_)) add_if(count - 1, body_at(atom_, is_range ? x_ : 1));
    }
    const bool counts = !is_range || (facts_.is_integer(x_) && facts_.is_integer(count));
    if (counts && inner.nonnegative(direction * body + 1)) add_if(count, -direction * count);
  }

  const Atom& atom_;
  Form x_;
  bool above_;
  const Facts& facts_;
  std::vector<AtomBound> bounds_;
};

}  // namespace

std::vector<AtomBound> bounds_of(const Atom& atom, Side side, const Facts& facts,
                                 const std::vector<AtomPtr>& neighbours) {
  return Enclosure(atom, side, facts).collect(neighbours);
}

}  // namespace sigfold
