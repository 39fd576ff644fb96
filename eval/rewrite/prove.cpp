// Inequalities are proved by eliminating one atom after another, from the innermost variable outward. If the atom is
// at least L, the goal is written in t = atom - L, and it suffices that no coefficient of a power of t is negative.

#include <algorithm>

#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/finally.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/real.hpp"
#include "eval/reference.hpp"
#include "eval/rewrite/atom_bounds.hpp"

namespace sigfold {
namespace {

/// The coefficients of p(origin + direction*t), by Horner's scheme.
std::vector<Form> shifted(std::vector<Form> p, const Form& origin, bool backwards) {
  for (std::size_t i = 0; i + 1 < p.size(); ++i) {
    for (std::size_t k = p.size() - 1; k-- > i;) p[k] = p[k] + origin * p[k + 1];
  }
  for (std::size_t i = 1; backwards && i < p.size(); i += 2) p[i] = -p[i];
  return p;
}

bool holds_by_evaluation(const Form& form, const std::string& name, std::int64_t first, std::int64_t end, bool strict) {
  Context context({.max_bits = 1 << 16, .max_precision = 1 << 12, .max_steps = 10'000'000});
  const Program nothing;
  Reference reference(nothing, context);
  const Expr expr = to_expanded_expr(form);
  try {
    for (std::int64_t n = first; n < end; ++n) {
      const Value at = n;
      const Value value = reference.evaluate(expr, {&name, 1}, {&at, 1});
      // An irrational that may be zero counts as unknown, for the exact test can take seconds.
      if (value.is_real() ? value.real()->ball.sign() <= 0 : sign(value, context) < (strict ? 1 : 0)) return false;
    }
  } catch (const Error&) {
    return false;
  } catch (const MorePrecision&) {
    return false;
  }
  return true;
}

std::optional<Grounds> both(std::optional<Grounds> first, const std::function<std::optional<Grounds>()>& second) {
  const std::optional<Grounds> more = first ? second() : std::nullopt;
  if (!more) return std::nullopt;
  first->add(*more);
  return first;
}

}  // namespace

void Grounds::add(const Grounds& other) {
  theorems.insert(other.theorems.begin(), other.theorems.end());
  evaluated_below = std::max(evaluated_below, other.evaluated_below);
}

std::optional<Grounds> Facts::prove(const Form& form, bool strict) const {
  if (const std::optional<Rational> constant = form.constant()) {
    return constant->sign() >= (strict ? 1 : 0) ? std::optional(Grounds{}) : std::nullopt;
  }
  const Form goal = form * Form(1 / content_of(form));
  // A goal that is under way counts as unknown, which also ends circular attempts.
  const auto [entry, is_new] = memory_->proofs.try_emplace({goal, strict});
  if (!is_new || effort_->left <= 0 || effort_->depth > Effort::kGreatestDepth) return entry->second;
  effort_->left -= 1 + static_cast<std::int64_t>(size_of(goal) / 16);
  ++effort_->depth;
  const Finally leave([&] { --effort_->depth; });
  std::optional<Grounds> proof = search(goal, strict);
  if (!proof) proof = by_factors(goal, strict);
  if (!proof) proof = from_threshold(goal, strict);
  if (proof) tell_witness(strict ? Conclusion::Kind::Positive : Conclusion::Kind::Nonnegative, goal);
  return entry->second = proof;
}

std::optional<Grounds> Facts::search(const Form& form, bool strict) const {
  for (const Form& assumed : assumed_nonnegative_) {
    if (const std::optional<Rational> gap = (form - assumed).constant(); gap && gap->sign() >= (strict ? 1 : 0))
      return Grounds{};
  }
  const Quotient quotient = as_fraction(form);
  if (!quotient.below.constant()) {
    for (const Form& direction : {Form(1), Form(-1)}) {
      // Where the form is defined, its denominator is not zero.
      if (auto known = prove(direction * quotient.below, false))
        return both(known, [&] { return prove(direction * quotient.above, strict); });
    }
    return std::nullopt;
  }
  const AtomPtr atom = next_to_eliminate(form);
  if (std::optional<Grounds> proof = eliminate(form, atom, strict)) return proof;
  if (!strict && !is_function(*atom, Op::Floor)) return std::nullopt;
  if (!strict) return is_integer(form) ? eliminate(form + 1, atom, true) : std::nullopt;
  const bool is_assumed_nonzero =
      std::any_of(assumed_nonzero_.begin(), assumed_nonzero_.end(), [&](const Form& assumed) {
        return (form / assumed).constant() || (form / function(Op::Abs, {assumed})).constant() ||
               (form / function(Op::Abs, {-assumed})).constant();
      });
  return is_assumed_nonzero ? prove(form, false) : std::nullopt;
}

std::optional<Grounds> Facts::eliminate(const Form& form, const AtomPtr& atom, bool strict) const {
  const std::optional<std::vector<Form>> coefficients = coefficients_of(form, atom);
  if (!coefficients) return std::nullopt;
  const std::vector<Form>& c = *coefficients;
  const std::vector<Form>& arguments = atom->arguments;
  if (is_indicator(*atom) || is_function(*atom, Op::If) || is_function(*atom, Op::Min) || is_function(*atom, Op::Max)) {
    // The atom is one of two things, so it suffices that the goal holds for each.
    const Form first = is_indicator(*atom) ? Form(1) : arguments[arguments.size() - 2];
    const Form second = is_indicator(*atom) ? Form(0) : arguments.back();
    const auto with = [&](const Form& value) { return prove(shifted(c, value, false).front(), strict); };
    if (auto proof = both(with(first), [&] { return with(second); }); proof || is_indicator(*atom)) return proof;
  }
  if (c.size() == 3 && c[1].is_zero()) {
    // A square is not negative, and that of a sine or a cosine is at most 1.
    if (auto proof = both(prove(c[2], false), [&] { return prove(c[0], strict); })) return proof;
    const bool is_wave = is_function(*atom, Op::Sin) || is_function(*atom, Op::Cos);
    if (auto proof = is_wave ? both(prove(c[0], strict), [&] { return prove(c[0] + c[2], strict); }) : std::nullopt)
      return proof;
  }
  for (const Side side : {Side::Below, Side::Above}) {
    const bool turns = side == Side::Above && c.size() % 2 == 0;
    if (!nonnegative(turns ? -c.back() : c.back())) continue;
    for (const AtomBound& bound : bounds_of(*atom, side, *this, atoms_of(form))) {
      const std::vector<Form> in_t = shifted(c, bound.value, side == Side::Above);
      std::optional<Grounds> proof = bound.grounds;
      for (std::size_t i = 1; i < in_t.size(); ++i) proof = both(proof, [&] { return prove(in_t[i], false); });
      const bool is_strict_already = proof && strict && bound.strict && positive(in_t[1]);
      proof = both(proof, [&] { return prove(in_t[0], strict && !is_strict_already); });
      if (proof) return proof;
    }
  }
  if (is_function(*atom, Op::PrimePi) && c.size() == 2 && c[1].constant() && is_integer(c[0] / c[1])) {
    // primepi(x) >= m just when x >= prime(m).
    const bool rises = *c[1].constant() > 0;
    const Form m = -c[0] / c[1] + (strict == rises ? 1 : 0);
    const Form gap = arguments[0] - function(Op::Prime, {m});
    return both(prove(m, true), [&] { return prove(rises ? gap : -gap, !rises); });
  }
  if (is_function(*atom, Op::Power) && arguments[1] == Form(Rational(1) / 2) && c.size() == 2) {
    // With a, b >= 0, a*sqrt(x) and b compare as their squares do.
    const Form squares = c[1] * c[1] * arguments[0] - c[0] * c[0];
    if (nonnegative(c[1])) return prove(squares, strict);
    if (nonnegative(c[0])) return prove(-squares, strict);
  }
  return std::nullopt;
}

std::optional<Grounds> Facts::by_factors(const Form& form, bool strict) const {
  if (form.terms().size() < 3 || !as_fraction(form).below.constant()) return std::nullopt;
  // Goals with logarithms are many and hardly ever factor.
  if (find_atom(form, [](const Atom& atom) { return is_function(atom, Op::Ln); })) return std::nullopt;
  effort_->left -= static_cast<std::int64_t>(form.terms().size());
  const auto [known, is_new] = effort_->factorizations.try_emplace(form);
  if (is_new) known->second = factorize(form);
  const Factorization& parts = known->second;
  if (parts.factors.size() == 1 && parts.factors[0].second == 1) return std::nullopt;
  Grounds grounds;
  int direction = parts.constant.sign();
  for (const auto& part : parts.factors) {
    const bool is_square = part.second % 2 == 0;
    std::optional<Grounds> proof = is_square && !strict ? Grounds{} : prove(part.first, strict);
    if (!proof && !is_square) direction = -direction;
    if (!proof) proof = prove(-part.first, strict);
    if (!proof) return std::nullopt;
    grounds.add(*proof);
  }
  return direction > 0 ? std::optional(grounds) : std::nullopt;
}

/// Theorems on primes and tangents of logarithms serve only for large values. The small ones are computed.
std::optional<Grounds> Facts::from_threshold(const Form& form, bool strict) const {
  const std::vector<std::string> free = variables_in(form);
  if (is_past_threshold_ || free.size() != 1 || depth_of(form) > 0) return std::nullopt;
  const Variable* known = find(free.front());
  const bool is_analytic = find_atom(form,
                                     [](const Atom& atom) {
                                       return is_function(atom, Op::Prime) || is_function(atom, Op::Ln) ||
                                              is_function(atom, Op::Power) || is_function(atom, Op::Floor);
                                     }) != nullptr ||
                           !linear_in(form, free.front());
  if (known == nullptr || !is_analytic || find_atom(form, [](const Atom& atom) { return atom.shape == Shape::Opaque; }))
    return std::nullopt;
  std::optional<Rational> start;
  for (const Form& low : known->lows) start = std::max(start, low.constant());
  if (!start || abs(*start) > 1000) return std::nullopt;
  std::int64_t checked = ceil(*start).word();
  for (const std::int64_t threshold : {6, 64}) {
    if (threshold <= checked) continue;
    if (!holds_by_evaluation(form, known->name, checked, threshold, strict)) return std::nullopt;
    checked = threshold;
    Facts beyond = Facts(*effort_).with({known->name, {threshold}, {}});
    beyond.is_past_threshold_ = true;
    if (std::optional<Grounds> proof = beyond.prove(form, strict)) {
      proof->evaluated_below = threshold;
      return proof;
    }
  }
  return std::nullopt;
}

AtomPtr Facts::next_to_eliminate(const Form& form) const {
  const auto rank = [&](const AtomPtr& atom) {
    std::size_t innermost = 0;
    for (std::size_t i = 0; i < variables_.size(); ++i)
      innermost = mentions(*atom, variables_[i].name) ? i + 1 : innermost;
    // Smooth functions wait, for the bounds of the others may bring in their like.
    const bool is_smooth = atom->shape == Shape::Variable || is_function(*atom, Op::Ln) ||
                           is_function(*atom, Op::Power) || is_function(*atom, Op::Exp);
    return std::pair(innermost, !is_smooth);
  };
  const std::vector<AtomPtr> atoms = atoms_of(form);
  return *std::max_element(atoms.begin(), atoms.end(),
                           [&](const AtomPtr& a, const AtomPtr& b) { return rank(a) < rank(b); });
}

}  // namespace sigfold
