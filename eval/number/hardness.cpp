// Bounds the number field and the polynomials that Calcium would build from a recipe.

#include "eval/number/hardness.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "eval/number/split.hpp"

namespace sigfold {
namespace {

/// Each new irrational is a variable of Calcium's polynomials, and each root multiplies the degree of its number field.
struct Field {
  std::set<std::pair<RealOp, double>> irrationals;
  double higher_root_degree = 1;
  Rational turn = 1;
};

Field field_of(const Flattened& recipe) {
  Field field;
  for (const Real* real : recipe.reals) {
    const bool is_root = real->op == kRealPower && !real->q.is_integer();
    if (real->op == kRealCosPi) field.turn = lcm(field.turn, real->q.denominator());
    if (!is_root && real->op < kRealExp) continue;
    const bool is_new = field.irrationals.emplace(real->op, real->ball.to_double()).second;
    if (is_new && is_root && real->q.denominator() > 2) field.higher_root_degree *= real->q.denominator().to_double();
  }
  return field;
}

/// Bounds on a line of a recipe once it is multiplied out. A small value may be very long: 2^(-10^12) is.
struct Expansion {
  double bits = 0;         ///< of a coefficient
  double degree = 0;       ///< in the transcendental numbers
  double terms = 1;        ///< products of those numbers
  double bits_of_exp = 0;  ///< of the number that its logarithms give when exp undoes them

  [[nodiscard]] double size() const { return terms * std::max(bits, 1.0); }
};

/// The products of at most `degree` factors from so many variables: binomial(degree + variables, variables).
double monomials(double degree, double variables) {
  const double fewer = std::min(degree, variables);
  const double more = std::max(degree, variables);
  double count = 1;
  for (std::int64_t i = 1; static_cast<double>(i) <= fewer && std::isfinite(count); ++i)
    count *= more / static_cast<double>(i) + 1;
  return count;
}

/// The logarithms in one factor of a product, multiplied by the other. None stay none, however great that is.
double levered(double bits_of_exp, const Real& factor) {
  return bits_of_exp > 0 ? bits_of_exp * std::abs(factor.ball.to_double()) : 0;
}

Expansion expansion_of(const Real& real, const Expansion& x, const Expansion& y) {
  const auto own_bits = static_cast<double>(real.q.bits());
  switch (real.op) {
    case kRealConstant:
    case kRealCosPi:
    case kRealForgotten: return {.bits = own_bits};
    case kRealPiTimes: return {.bits = own_bits, .degree = 1};
    case kRealAdd:
      return {x.bits + y.bits, std::max(x.degree, y.degree), x.terms + y.terms, x.bits_of_exp + y.bits_of_exp};
    case kRealMultiply:
      return {x.bits + y.bits, x.degree + y.degree, x.terms * y.terms,
              levered(x.bits_of_exp, *real.y) + levered(y.bits_of_exp, *real.x)};
    case kRealPower: {
      const double times = abs(real.q.numerator()).to_double();
      return {x.bits * times, x.degree > 0 ? x.degree * times : 0, monomials(times, x.terms - 1),
              std::max(x.bits_of_exp, levered(x.bits_of_exp, real))};
    }
    case kRealExp:
      // exp(-10^12) is a power of exp(-1), should Calcium meet both.
      return {.bits = x.bits + x.bits_of_exp + std::abs(real.x->ball.to_double()) * std::numbers::log2e, .degree = 1};
    case kRealLog: return {.bits = 1, .degree = 1, .bits_of_exp = x.bits};
    // atan(x) = ln((1 + i*x)/(1 - i*x))/(2*i), and that quotient is twice as long as x.
    case kRealAtan: return {.bits = 1, .degree = 1, .bits_of_exp = 2 * x.bits + 2};
    case kRealGamma:
    case kRealZeta:
    case kRealEuler: return {.bits = 1, .degree = 1};
    case kRealCos:
    case kRealSin: return {.bits = x.bits + x.bits_of_exp, .degree = 2, .terms = 2};
  }
  return {};
}

/// Nothing if some line is too long to write out.
std::optional<std::vector<Expansion>> expansions_of(const Flattened& recipe, const Field& field) {
  constexpr double kLargestExactSize = 1 << 27;
  const auto variables = static_cast<double>(field.irrationals.size() + 1);  // with pi
  std::vector<Expansion> lines(recipe.steps.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Expansion line = expansion_of(*recipe.reals[i], lines[recipe.steps[i].x], lines[recipe.steps[i].y]);
    line.terms = std::min(line.terms, monomials(line.degree, variables));
    if (line.size() > kLargestExactSize) return std::nullopt;
    lines[i] = line;
  }
  return lines;
}

/// Whether taking a square root of the line factors no more than a word, once the small primes are taken out.
bool has_harmless_root(const Real& real, const Expansion& line) {
  constexpr double kHarmlessBits = 48;
  constexpr std::int64_t kLongestTried = 1 << 14;
  if (real.op != kRealConstant) return line.bits <= kHarmlessBits;
  if (real.q.bits() > kLongestTried) return false;
  Context context({});
  Rational rest = abs(real.q.numerator()) * real.q.denominator();
  take_small_factors(rest, context);
  return rest.is_word();
}

/// Calcium factors the discriminant of each quadratic irrational that it meets, whatever its options say, and beyond a
/// word that can reach FLINT's quadratic sieve. A root makes such a number, and so does exp(ln(x)/2).
std::vector<bool> formal_lines_of(const Flattened& recipe, const std::vector<Expansion>& lines) {
  constexpr double kLongestOpenedTangent = 12;  // sin(atan(x)) takes roots of numbers four times as long as x
  std::vector<bool> is_formal(lines.size());
  std::vector<bool> has_long_logarithm(lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Real& real = *recipe.reals[i];
    const RecipeStep& step = recipe.steps[i];
    has_long_logarithm[i] = (real.x && has_long_logarithm[step.x]) || (real.y && has_long_logarithm[step.y]);
    if (real.op == kRealLog) has_long_logarithm[i] = !has_harmless_root(*real.x, lines[step.x]);
    if (real.op == kRealAtan) is_formal[i] = lines[step.x].bits > kLongestOpenedTangent;
    if (real.op == kRealExp) is_formal[i] = has_long_logarithm[i];
    if (real.op == kRealPower && !real.q.is_integer()) is_formal[i] = !has_harmless_root(*real.x, lines[step.x]);
  }
  return is_formal;
}

}  // namespace

std::optional<Hardness> hardness_of(const Flattened& recipe) {
  constexpr std::size_t kMostIrrationals = 40;
  constexpr double kHighestRootDegree = 512;
  constexpr std::int64_t kFinestTurn = 1000;
  constexpr std::int64_t kLargestExponent = 100'000;
  constexpr std::uint64_t kStepsPerLine = 2000;
  const auto has_huge_exponent = [](const Real* real) {
    return real->op == kRealPower && abs(real->q.numerator()) > kLargestExponent;
  };
  const Field field = field_of(recipe);
  if (field.irrationals.size() > kMostIrrationals || field.higher_root_degree > kHighestRootDegree ||
      field.turn > kFinestTurn || std::ranges::any_of(recipe.reals, has_huge_exponent)) {
    return std::nullopt;
  }
  const std::optional<std::vector<Expansion>> lines = expansions_of(recipe, field);
  if (!lines) return std::nullopt;
  const double size = std::ranges::max(*lines, {}, &Expansion::size).size();
  // Calcium looks for relations among the irrationals by lattice reduction.
  const std::size_t pairs = field.irrationals.size() * field.irrationals.size();
  return Hardness{
      static_cast<ulong>(field.turn.word()),
      kStepsPerLine * recipe.steps.size() + 50 * pairs * pairs + static_cast<std::uint64_t>(size) / FLINT_BITS,
      formal_lines_of(recipe, *lines)};
}

}  // namespace sigfold
