// The records of powers, roots, the exponential and logarithms.

#include "eval/functions/family.hpp"
#include "eval/number/elementary.hpp"

namespace sigfold {
namespace {

Value square_root(Arguments x, Context& context) { return power(x[0], Rational(1) / 2, context); }

Value root_of_degree(Arguments x, Context& context) {
  if (sign(x[1], context) == 0) fail(Problem::Undefined, "a root of degree zero");
  return power(x[0], divide(1, x[1], context), context);
}

/// Natural, unless a base is given.
Value any_logarithm(Arguments x, Context& context) {
  return x.size() == 1 ? logarithm(x[0], context) : logarithm(x[0], x[1], context);
}

template <std::int64_t Base>
Value logarithm_to(Arguments x, Context& context) {
  return logarithm(x[0], Base, context);
}

Value number_e(Arguments /*none*/, Context& context) { return exponential(1, context); }

bool power_is_real(Forms arguments, const Facts& facts) {
  const Form& x = arguments[0];
  const Form& y = arguments[1];
  // Among integer powers, only a negative one of 0 is undefined.
  if (facts.is_integer(y)) return facts.nonnegative(y) || facts.nonzero(x);
  // For x > 0, x^y = exp(y*ln(x)).
  if (facts.positive(x)) return true;
  // 0^y is defined for y >= 0.
  return facts.nonnegative(x) && facts.nonnegative(y);
}

constexpr FunctionDomain kOfPositiveReal =
    takes(kReal).where("x > 0", [](Forms x, const Facts& facts) { return facts.positive(x[0]); });

/// x^y, for x >= 0 unless it is -1.
void bound_power(const Form& x, const Form& y, Enclosure& enclosure) {
  const Facts& facts = enclosure.facts;
  // A real power of -1 is 1 or -1.
  if (x == -1) return enclosure.between(-1, 1);
  // 0^0 is 1, and every other power of 0 is 0.
  if (x.is_zero()) return enclosure.between(0, 1);
  if (!facts.nonnegative(x)) return;
  const bool is_root = facts.positive(y) && facts.nonnegative(1 - y);
  if (enclosure.is_above()) {
    // Bernoulli's inequality: for 0 < y <= 1, x^y is concave, and lies below its tangent at x = 1.
    if (is_root) enclosure.add(1 + y * (x - 1));
    // For y >= 0, x^y rises with x, and 1^y = 1.
    if (facts.nonnegative(y)) enclosure.add_if(at_most(x, 1), 1);
    // For x > 1, x^y rises with y, and x^0 = 1.
    if (x.constant() > Rational(1)) enclosure.add_if(at_most(y, 0), 1);
    return;
  }
  // x^y >= 0, and only x = 0 can give 0.
  enclosure.add(0, facts.positive(x));
  // For y >= 0, x^y rises with x, and 1^y = 1.
  if (!facts.nonnegative(y) || !enclosure.add_if(at_least(x, 1), 1)) return;
  if (!facts.is_integer(y)) return;
  // No term of the binomial expansion of (1 + (x - 1))^y is negative, so it may be cut off after two terms, or three.
  enclosure.add(1 + y * (x - 1));
  enclosure.add(1 + y * (x - 1) + y * (y - 1) * raised(x - 1, 2) / 2);
}

void bound_exponential(const Form& x, Enclosure& enclosure) {
  if (enclosure.is_above()) {
    // exp rises, and exp(0) = 1.
    enclosure.add_if(at_most(x, 0), 1);
    return;
  }
  enclosure.add_strict(0);
  // exp is convex, and this is its tangent at 0.
  enclosure.add(1 + x);
  // For x >= 0, no term of its Taylor series is negative.
  enclosure.add_if(at_least(x, 0), 1 + x + x * x / 2);
}

void bound_logarithm(const Form& x, Enclosure& enclosure) {
  if (enclosure.is_above()) {
    // ln is concave, so it lies below its tangent at any t > 0: ln(x) <= x/t + ln(t) - 1. A larger t is the better
    // for a large x.
    constexpr std::array<std::int64_t, 2> kFurtherTangents = {4, 64};
    enclosure.add(x - 1);
    for (const std::int64_t t : kFurtherTangents) enclosure.add(x / t + ln_of(t) - 1);
    return;
  }
  // ln rises, so ln(x) >= ln(m) if x >= m. The largest m that can be shown makes the smaller ones needless.
  constexpr std::array<std::int64_t, 6> kLeastArguments = {1024, 64, 16, 6, 3, 2};
  for (const std::int64_t m : kLeastArguments) {
    if (enclosure.add_if(at_least(x, m), ln_of(m))) return;
  }
  // ln(e) = 1.
  if (enclosure.add_if(at_least(x, function(Op::E, {})), 1)) return;
  // ln(x) >= 0 for x >= 1, and only x = 1 gives 0.
  const bool exceeds_one = enclosure.facts.positive(x - 1);
  enclosure.add_if(at_least(x, 1), 0, exceeds_one);
}

}  // namespace

constinit const Record records::Power{
    .manual = ManualEntry{},
    .domain = takes(kReal, kReal).where("the power is real", power_is_real),
    .value = computed_by<power>,
    .expense = Expense::Exponential,
    .family = Family::Pow,
    .primitive = Primitive::Power,
    // A negative power of an integer is a fraction, but -1 is its own reciprocal.
    .is_integer_if = [](Forms x, const Facts& facts) { return x[0] == -1 || facts.nonnegative(x[1]); },
    .bounds = bounded_by<bound_power>,
};

constinit const Record records::Sqrt{
    .manual = {{Topic::Real, "x", "the square root", "2"}},
    .domain = takes(kReal).where("x >= 0", [](Forms x, const Facts& facts) { return facts.nonnegative(x[0]); }),
    .value = square_root,
    .expense = Expense::Slight,
    .family = Family::Pow,
    .as_form = [](Forms x) { return sqrt_of(x[0]); },
};

constinit const Record records::Root{
    .manual = {{Topic::Real, "x, n", "x^(1/n); an odd root of a negative number is real", "-8, 3"}},
    .domain = takes(kReal, kReal)
                  .where("the root is real",
                         [](Forms x, const Facts& facts) { return facts.nonnegative(x[0]) && facts.positive(x[1]); }),
    .value = root_of_degree,
    .expense = Expense::Polynomial,
    .family = Family::Pow,
    .as_form =
        [](Forms x) {
          return function(Op::Power, {x[0], 1 / x[1]});
        },
};

constinit const Record records::Exp{
    .manual = {{Topic::Real, "x", "e^x", "2"}},
    .domain = takes(kReal),
    .value = computed_by<exponential>,
    .expense = Expense::Exponential,
    .family = Family::Pow,
    .never_falls = true,
    .bounds = bounded_by<bound_exponential>,
    .majorant = itself<Op::Exp>,
};

constinit const Record records::Ln{
    .manual = {{Topic::Real, "x", "the natural logarithm", "2"}},
    .domain = kOfPositiveReal,
    .value = any_logarithm,
    .expense = Expense::Polynomial,
    .family = Family::Log,
    .never_falls = true,
    .bounds = bounded_by<bound_logarithm>,
    .majorant = itself<Op::Ln>,
};

constinit const Record records::Log{
    .manual = {{Topic::Real, "x, base", "ln(x)/ln(base); log(x) is ln(x)", "81, 27"}},
    // ln(base) > 0 for a base above 1.
    .domain = takes(kReal, kReal)
                  .where("both > 0, base != 1",
                         [](Forms x, const Facts& facts) {
                           return facts.positive(x[0]) && (x.size() == 1 || facts.positive(x[1] - 1));
                         }),
    .value = any_logarithm,
    .expense = Expense::Polynomial,
    .family = Family::Log,
    .as_form = [](Forms x) { return x.size() == 1 ? ln_of(x[0]) : ln_of(x[0]) / ln_of(x[1]); },
};

constinit const Record records::Log2{
    .manual = {{Topic::Real, "x", "log(x, 2)", "1024"}},
    .domain = kOfPositiveReal,
    .value = logarithm_to<2>,
    .expense = Expense::Polynomial,
    .family = Family::Log,
    .as_form = [](Forms x) { return ln_of(x[0]) / ln_of(2); },
};

constinit const Record records::Log10{
    .manual = {{Topic::Real, "x", "log(x, 10)", "1/100"}},
    .domain = kOfPositiveReal,
    .value = logarithm_to<10>,
    .expense = Expense::Polynomial,
    .family = Family::Log,
    .as_form = [](Forms x) { return ln_of(x[0]) / ln_of(10); },
};

constinit const Record records::E{
    .manual = {{Topic::Real, "", "the base of the natural logarithm", ""}},
    .domain = takes(),
    .value = number_e,
    .expense = Expense::Slight,
    .family = Family::None,
};

}  // namespace sigfold
