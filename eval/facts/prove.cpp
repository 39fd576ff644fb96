// Proofs of inequalities. Atoms are eliminated one after another until a constant is left. Failing that, the goal is
// factored, or it is proved for large values of its variable and computed for the small ones.

#include <algorithm>
#include <array>

#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/engine/reference.hpp"
#include "eval/facts/eliminate.hpp"
#include "eval/finally.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/real.hpp"

namespace sigfold {
namespace {

/// Whether a number with this sign is at least zero, or above it if `strict`.
bool meets_goal(int sign, bool strict) { return strict ? sign > 0 : sign >= 0; }

/// Computes the form for name = first..end - 1.
bool holds_by_evaluation(const Form& form, const std::string& name, std::int64_t first, std::int64_t end, bool strict) {
  constexpr Limits kSmallValues{.max_bits = 1 << 16, .max_precision = 1 << 12, .max_steps = 10'000'000};
  Context context(kSmallValues);
  const Program nothing;
  Reference reference(nothing, context);
  const Expr expr = to_expanded_expr(form);
  try {
    for (std::int64_t n = first; n < end; ++n) {
      const Value at = n;
      const Value value = reference.evaluate(expr, {&name, 1}, {&at, 1});
      // An irrational that may be zero counts as unknown, for the exact test can take seconds.
      const bool holds = value.is_real() ? value.real()->ball.sign() > 0 : meets_goal(sign(value, context), strict);
      if (!holds) return false;
    }
  } catch (const Error&) {
    return false;
  } catch (const MorePrecision&) {
    return false;
  }
  return true;
}

/// A quotient is at least zero if its parts have the same sign. Where it is defined, its denominator is not zero.
std::optional<Grounds> by_signs_of_parts(const Quotient& quotient, bool strict, const Facts& facts) {
  for (const Form& direction : {Form(1), Form(-1)}) {
    if (const std::optional<Grounds> below = facts.prove(direction * quotient.below, false))
      return and_then(below, [&] { return facts.prove(direction * quotient.above, strict); });
  }
  return std::nullopt;
}

/// The sign of a product is the product of the signs.
std::optional<Grounds> by_factors(const Form& form, bool strict, const Facts& facts) {
  constexpr std::size_t kFewestTermsFactored = 3;
  if (form.terms().size() < kFewestTermsFactored || !as_fraction(form).below.constant()) return std::nullopt;
  // Goals with logarithms are many and hardly ever factor.
  if (find_atom(form, [](const Atom& atom) { return is_function(atom, Op::Ln); })) return std::nullopt;
  Effort& effort = facts.effort();
  effort.left -= std::ssize(form.terms());
  const auto [known, is_new] = effort.factorizations.try_emplace(form);
  if (is_new) known->second = factorize(form);
  const Factorization& parts = known->second;
  const bool is_irreducible = parts.factors.size() == 1 && parts.factors[0].second == 1;
  if (is_irreducible) return std::nullopt;
  Grounds grounds;
  int sign_so_far = parts.constant.sign();
  for (const auto& [factor, multiplicity] : parts.factors) {
    // An even power is never negative. It is positive if its base is known to lie on either side of zero.
    const bool is_square = multiplicity % 2 == 0;
    if (is_square && !strict) continue;
    std::optional<Grounds> proof = facts.prove(factor, strict);
    if (!proof) {
      proof = facts.prove(-factor, strict);
      if (!is_square) sign_so_far = -sign_so_far;
    }
    if (!proof) return std::nullopt;
    grounds.add(*proof);
  }
  return sign_so_far > 0 ? std::optional(grounds) : std::nullopt;
}

/// Whether the form is a constant times x, or times |x|.
bool vanishes_with(const Form& form, const Form& x) {
  return (form / x).constant() || (form / function(Op::Abs, {x})).constant() ||
         (form / function(Op::Abs, {-x})).constant();
}

/// Whether the bounds on the form's atoms are sharper, against its size, for large values of the variable.
bool gains_from_threshold(const Form& form, const std::string& name) {
  const auto has_loose_bounds = [](const Atom& atom) {
    return is_function(atom, Op::Prime) || is_function(atom, Op::Ln) || is_function(atom, Op::Power) ||
           is_function(atom, Op::Floor);
  };
  return find_atom(form, has_loose_bounds) != nullptr || !linear_in(form, name);
}

}  // namespace

void Grounds::add(const Grounds& other) {
  theorems.insert(other.theorems.begin(), other.theorems.end());
  evaluated_below = std::max(evaluated_below, other.evaluated_below);
}

std::optional<Grounds> Facts::prove(const Form& form, bool strict) const {
  constexpr std::size_t kSizePerUnitOfEffort = 16;
  if (const std::optional<Rational> constant = form.constant())
    return meets_goal(constant->sign(), strict) ? std::optional(Grounds{}) : std::nullopt;
  // A positive factor changes no sign, and without it more goals are the same.
  const Form goal = form * Form(1 / content_of(form));
  // A goal that is under way counts as unknown, which also ends circular attempts.
  const auto [entry, is_new] = memory_->proofs.try_emplace({goal, strict});
  if (!is_new || effort_->left <= 0 || effort_->depth > Effort::kGreatestDepth) return entry->second;
  effort_->left -= 1 + static_cast<std::int64_t>(size_of(goal) / kSizePerUnitOfEffort);
  ++effort_->depth;
  const Finally leave([&] { --effort_->depth; });
  std::optional<Grounds> proof = search(goal, strict);
  if (!proof) proof = by_factors(goal, strict, *this);
  if (!proof) proof = from_threshold(goal, strict);
  if (proof) tell_witness(strict ? Conclusion::Kind::Positive : Conclusion::Kind::Nonnegative, goal);
  entry->second = proof;
  return proof;
}

std::optional<Grounds> Facts::search(const Form& form, bool strict) const {
  // The goal is an assumption plus a constant.
  for (const Form& assumed : assumed_nonnegative_) {
    const std::optional<Rational> gap = (form - assumed).constant();
    if (gap && meets_goal(gap->sign(), strict)) return Grounds{};
  }
  const Quotient quotient = as_fraction(form);
  if (!quotient.below.constant()) return by_signs_of_parts(quotient, strict, *this);
  const AtomPtr atom = next_to_eliminate(form, *this);
  if (std::optional<Grounds> proof = eliminate(form, atom, strict, *this)) return proof;
  if (strict) {
    // What is neither zero nor negative is positive.
    const bool is_nonzero =
        std::ranges::any_of(assumed_nonzero_, [&](const Form& x) { return vanishes_with(form, x); });
    return is_nonzero ? prove(form, false) : std::nullopt;
  }
  // An integer above -1 is at least 0. This wins back what floor(x) > x - 1 gives away.
  if (is_function(*atom, Op::Floor) && is_integer(form)) return eliminate(form + 1, atom, true, *this);
  return std::nullopt;
}

/// Theorems on primes and tangents of logarithms serve only for large values. So a goal in one variable is proved from
/// a threshold on, and computed at each integer from the variable's lower limit up to there.
std::optional<Grounds> Facts::from_threshold(const Form& form, bool strict) const {
  // Rosser and Schoenfeld's bound holds from 6 on, and the last tangent of ln touches it at 64.
  constexpr std::array<std::int64_t, 2> kThresholds = {6, 64};
  constexpr std::int64_t kFarthestStart = 1000;
  const std::vector<std::string> free = variables_in(form);
  if (is_past_threshold_ || free.size() != 1 || depth_of(form) > 0) return std::nullopt;
  const Variable* known = find(free.front());
  if (known == nullptr || !gains_from_threshold(form, known->name)) return std::nullopt;
  if (find_atom(form, [](const Atom& atom) { return atom.shape == Shape::Opaque; })) return std::nullopt;
  // The greatest lower limit that is a constant.
  std::optional<Rational> start;
  for (const Form& low : known->lows) start = std::max(start, low.constant());
  if (!start || abs(*start) > kFarthestStart) return std::nullopt;
  std::int64_t first_unchecked = ceil(*start).word();
  for (const std::int64_t threshold : kThresholds) {
    if (threshold <= first_unchecked) continue;
    if (!holds_by_evaluation(form, known->name, first_unchecked, threshold, strict)) return std::nullopt;
    first_unchecked = threshold;
    Facts beyond = Facts(*effort_).with({known->name, {threshold}, {}});
    beyond.is_past_threshold_ = true;
    if (std::optional<Grounds> proof = beyond.prove(form, strict)) {
      proof->evaluated_below = threshold;
      return proof;
    }
  }
  return std::nullopt;
}

}  // namespace sigfold
