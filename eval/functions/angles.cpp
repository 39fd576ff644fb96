// The records of pi and the trigonometric functions.

#include "eval/functions/family.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/special.hpp"

namespace sigfold {
namespace {

Value number_pi(Arguments /*none*/, Context& context) { return pi_times(1, context); }

void bound_sine(const Form& x, Enclosure& enclosure) {
  // sin(x) > 0 for 0 < x < pi.
  const Form half_turns = x / function(Op::Pi, {});
  if (!enclosure.is_above() && enclosure.facts.positive(half_turns) && enclosure.facts.positive(1 - half_turns))
    enclosure.add_strict(0);
}

constexpr FunctionDomain kOfASine = takes(kReal).where("-1 <= x <= 1", [](Forms x, const Facts& facts) {
  return facts.nonnegative(x[0] + 1) && facts.nonnegative(1 - x[0]);
});

}  // namespace

constinit const Record records::Pi{
    .manual = {{Topic::Real, "", "half the circumference of the unit circle", ""}},
    .domain = takes(),
    .value = number_pi,
    .expense = Expense::Slight,
    .family = Family::None,
};

constinit const Record records::Sin{
    .manual = {{Topic::Real, "x", "the sine", "pi/6"}},
    .domain = takes(kReal),
    .value = computed_by<sine>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
    .between = ValueRange{-1, 1},
    .bounds = bounded_by<bound_sine>,
};

constinit const Record records::Cos{
    .manual = {{Topic::Real, "x", "the cosine", "1"}},
    .domain = takes(kReal),
    .value = computed_by<cosine>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
    .between = ValueRange{-1, 1},
};

constinit const Record records::Tan{
    .manual = {{Topic::Real, "x", "the tangent", "pi/4"}},
    .domain = takes(kReal).where("cos(x) != 0"),
    .value = computed_by<tangent>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
};

constinit const Record records::Asin{
    .manual = {{Topic::Real, "x", "the angle from -pi/2 to pi/2 whose sine is x", "1/2"}},
    .domain = kOfASine,
    .value = computed_by<arcsine>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
    .never_falls = true,
    .between = ValueRange{-2, 2},
};

constinit const Record records::Acos{
    .manual = {{Topic::Real, "x", "the angle from 0 to pi whose cosine is x", "1/2"}},
    .domain = kOfASine,
    .value = computed_by<arccosine>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
    .between = ValueRange{0, 4},
};

constinit const Record records::Atan{
    .manual = {{Topic::Real, "x", "the angle between -pi/2 and pi/2 whose tangent is x", "1"}},
    .domain = takes(kReal),
    .value = computed_by<arctangent>,
    .expense = Expense::Polynomial,
    .family = Family::Trig,
    .never_falls = true,
    .between = ValueRange{-2, 2},
};

}  // namespace sigfold
