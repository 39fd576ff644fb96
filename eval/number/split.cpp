// Trial division, perfect powers and elliptic curves, each in portions that can be paid for and stopped.

#include "eval/number/split.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "ast/diagnostic.hpp"
#include "eval/finally.hpp"

namespace sigfold {
namespace {

/// So many curves with this first-stage bound are likely to find a factor of so many bits. The figures follow the
/// tuning of FLINT's `fmpz_factor_smooth`.
struct CurveLevel {
  int factor_bits;
  ulong bound;
  int curves;
};

constexpr std::array<CurveLevel, 10> kCurveLevels = {{{24, 32, 10},
                                                      {32, 126, 13},
                                                      {40, 610, 18},
                                                      {48, 2650, 20},
                                                      {56, 10'000, 26},
                                                      {64, 16'500, 72},
                                                      {72, 30'000, 131},
                                                      {80, 70'000, 190},
                                                      {88, 190'000, 255},
                                                      {96, 370'000, 372}}};

/// A level takes about five times as long as the one for eight bits less.
double steps_of_level(const CurveLevel& level, const Rational& n) {
  return std::pow(5.0, level.factor_bits / 8.0) * std::pow(static_cast<double>(n.bits()), 1.5) / 4;
}

std::uint64_t words_of(const Rational& n) { return static_cast<std::uint64_t>(n.bits()) / FLINT_BITS + 1; }

}  // namespace

std::vector<PrimePower> take_small_factors(Rational& n, Context& context) {
  constexpr ulong kPrimesInARound = 3512;  // those below 2^15
  std::vector<PrimePower> factors;
  for (ulong first = 0; !n.is_word(); first += kPrimesInARound) {
    const std::uint64_t steps = kPrimesInARound * words_of(n);
    context.foresee(static_cast<double>(steps));
    context.spend(steps);
    fmpz_factor_t found;
    fmpz_factor_init(found);
    const Finally clear([&] { fmpz_factor_clear(found); });
    fmpz_factor_trial_range(found, n.num(), first, kPrimesInARound);
    if (found->num == 0) break;
    for (slong i = 0; i < found->num; ++i)
      factors.push_back({Rational::from_fmpz(found->p + i), static_cast<std::int64_t>(found->exp[i])});
    Rational taken;
    fmpz_factor_expand(taken.mutable_num(), found);
    n = floor_quotient(n, taken);
  }
  return factors;
}

PrimePower as_power(const Rational& n, Context& context) {
  context.spend(words_of(n) * FLINT_BITS);
  Rational root;
  const int exponent = fmpz_is_perfect_power(root.mutable_num(), n.num());
  return exponent > 1 ? PrimePower{root, exponent} : PrimePower{n, 1};
}

CurveSearch::CurveSearch() { flint_rand_init(random_); }

CurveSearch::~CurveSearch() { flint_rand_clear(random_); }

Rational CurveSearch::divisor_of(const Rational& n, Context& context) {
  constexpr ulong kSecondStageReach = 100;
  constexpr int kCurvesInACall = 32;  // they share its tables, but it cannot be stopped
  for (; level_ < kCurveLevels.size(); ++level_) {
    const CurveLevel& level = kCurveLevels.at(level_);
    const double steps = steps_of_level(level, n);
    context.foresee(steps);
    for (int done = 0; done < level.curves; done += kCurvesInACall) {
      const int curves = std::min(kCurvesInACall, level.curves - done);
      context.spend(static_cast<std::uint64_t>(steps * curves / level.curves));
      Rational divisor;
      const int stage = fmpz_factor_ecm(divisor.mutable_num(), static_cast<ulong>(curves), level.bound,
                                        kSecondStageReach * level.bound, random_, n.num());
      if (stage != 0 && divisor > 1 && divisor < n && gcd(divisor, n) == divisor) return divisor;
    }
  }
  fail(Problem::Limit, fmt::format("no factor of {} could be found", abbreviate(n.to_string())));
}

}  // namespace sigfold
