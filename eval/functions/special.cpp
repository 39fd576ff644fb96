// The records of the gamma and zeta functions, and of Euler's constant.

#include "eval/number/special.hpp"

#include "eval/functions/family.hpp"

namespace sigfold {
namespace {

Value number_gamma(Arguments /*none*/, Context& context) { return euler_constant(context); }

/// For x > 0 it is the integral of a positive function.
void bound_gamma(const Form& x, Enclosure& enclosure) {
  if (!enclosure.is_above() && enclosure.facts.positive(x)) enclosure.add_strict(0);
}

/// For s > 1 it is a sum of positive terms, the first of them 1. The others lie below the integral of x^-s from 1 on.
void bound_zeta(const Form& s, Enclosure& enclosure) {
  if (enclosure.facts.positive(s - 1)) enclosure.add_strict(enclosure.is_above() ? s / (s - 1) : 1);
}

}  // namespace

constinit const Record records::Gamma{
    .manual = {{Topic::Real, "x", "the gamma function, which is (x - 1)! at a positive integer", "1/2"}},
    .domain =
        takes(kReal).where("x is not 0, -1, -2, …", [](Forms x, const Facts& facts) { return facts.positive(x[0]); }),
    .value = computed_by<gamma_function>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = bounded_by<bound_gamma>,
};

constinit const Record records::Zeta{
    .manual = {{Topic::Real, "s", "Riemann's zeta function", "-1"}},
    .domain = takes(kReal).where("s != 1", [](Forms x, const Facts& facts) { return facts.nonzero(x[0] - 1); }),
    .value = computed_by<zeta_function>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .bounds = bounded_by<bound_zeta>,
};

constinit const Record records::EulerGamma{
    .manual = {{Topic::Real, "", "Euler's constant", ""}},
    .domain = takes(),
    .value = number_gamma,
    .expense = Expense::Slight,
    .family = Family::None,
};

}  // namespace sigfold
