// The records of rounding, order and the parts of a number.

#include "eval/algebra/inspect.hpp"
#include "eval/functions/family.hpp"
#include "eval/number/perfect_powers.hpp"

namespace sigfold {
namespace {

Value floor_value(Arguments x, Context& context) { return floor(x[0], context); }
Value ceil_value(Arguments x, Context& context) { return ceil(x[0], context); }

void bound_floor(const Form& x, Enclosure& enclosure) {
  const Facts& facts = enclosure.facts;
  const Quotient quotient = as_fraction(x);
  if (enclosure.is_above()) {
    enclosure.add(x);
    // The floor of a negative number is a negative integer.
    if (!facts.nonnegative(x) && facts.positive(-x)) enclosure.add(-1);
    return;
  }
  // floor(x) >= m if x >= m, for an integer m.
  constexpr std::int64_t kLargestFloorTried = 2;
  for (std::int64_t m = 0; m <= kLargestFloorTried; ++m) {
    if (!enclosure.add_if(at_least(x, m), m)) break;
  }
  if (facts.is_integer(quotient.above) && facts.is_integer(quotient.below) && facts.positive(quotient.below)) {
    // For integers a and b > 0, a = b*floor(a/b) + r with r <= b - 1.
    enclosure.add(x - 1 + 1 / quotient.below);
  } else {
    enclosure.add_strict(x - 1);
  }
}

void bound_absolute(const Form& x, Enclosure& enclosure) {
  if (enclosure.is_above()) {
    // |x| <= 1 if -1 <= x <= 1.
    if (enclosure.facts.nonnegative(1 + x)) enclosure.add_if(at_most(x, 1), 1);
    return;
  }
  // |x| = max(x, -x), which is not negative.
  enclosure.add(0);
  enclosure.add(x);
  enclosure.add(-x);
}

/// A minimum is at most each argument, and a maximum at least each. The other side takes a proof by cases.
template <Side ArgumentsLie>
void bound_extreme(Forms arguments, Enclosure& enclosure) {
  if (enclosure.side != ArgumentsLie) return;
  for (const Form& argument : arguments) enclosure.add(argument);
}

Value numerator_value(Arguments x, Context& /*context*/) { return x.exact(0).numerator(); }
Value denominator_value(Arguments x, Context& /*context*/) { return x.exact(0).denominator(); }
Value square_test(Arguments x, Context& context) { return is_power_of_degree(x.exact(0), 2, context) ? 1 : 0; }

Value power_test(Arguments x, Context& context) {
  const bool is_power =
      x.size() == 1 ? is_perfect_power(x.exact(0), context) : is_power_of_degree(x.exact(0), x.exact(1), context);
  return is_power ? 1 : 0;
}

}  // namespace

constinit const Record records::Floor{
    .manual = {{Topic::Rounding, "x", "the greatest integer that is at most x", "-7/2"}},
    .domain = takes(kReal),
    .value = floor_value,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Floor,
    .never_falls = true,
    .bounds = bounded_by<bound_floor>,
    .majorant = its_argument,
};

constinit const Record records::Ceil{
    .manual = {{Topic::Rounding, "x", "the least integer that is at least x", "-7/2"}},
    .domain = takes(kReal),
    .value = ceil_value,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Ceil,
    .as_form = [](Forms x) { return ceiled(x[0]); },
};

constinit const Record records::Abs{
    .manual = {{Topic::Rounding, "x", "the absolute value", "-7/2"}},
    .domain = takes(kReal),
    .value = computed_by<absolute>,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Abs,
    .bounds = bounded_by<bound_absolute>,
};

constinit const Record records::Sign{
    .manual = {{Topic::Rounding, "x", "-1, 0 or 1", "3 - pi"}},
    .domain = takes(kReal),
    .value = computed_by<sign>,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Sign,
    .never_falls = true,
    .between = ValueRange{-1, 1},
};

constinit const Record records::Min{
    .manual = {{Topic::Rounding, "x, y, …", "the least", "3, 5/2, e"}},
    .domain = takes(kReal, kReal),
    .value = computed_by<minimum>,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Min,
    .never_falls = true,
    .bounds = bound_extreme<Side::Above>,
};

constinit const Record records::Max{
    .manual = {{Topic::Rounding, "x, y, …", "the greatest", "3, 5/2, e"}},
    .domain = takes(kReal, kReal),
    .value = computed_by<maximum>,
    .expense = Expense::Slight,
    .family = Family::None,
    .primitive = Primitive::Max,
    .never_falls = true,
    .bounds = bound_extreme<Side::Below>,
};

constinit const Record records::Numerator{
    .manual = {{Topic::Rounding, "x", "the numerator in lowest terms, with the sign", "-6/4"}},
    .domain = takes(kRational),
    .value = numerator_value,
    .expense = Expense::Slight,
    .family = Family::None,
};

constinit const Record records::Denominator{
    .manual = {{Topic::Rounding, "x", "the denominator in lowest terms", "-6/4"}},
    .domain = takes(kRational),
    .value = denominator_value,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = never_below<1>,
};

constinit const Record records::ISqrt{
    .manual = {{Topic::Rounding, "n", "floor(sqrt(n))", "10^20 - 1"}},
    .domain = takes(kNatural),
    .value = computed_by<integer_square_root>,
    .expense = Expense::Slight,
    .family = Family::Pow,
    .as_form = [](Forms x) { return floored(sqrt_of(x[0])); },
};

constinit const Record records::IsSquare{
    .manual = {{Topic::Rounding, "x", "1 if x is the square of a rational, else 0", "49/4"}},
    .domain = takes(kRational),
    .value = square_test,
    .expense = Expense::Slight,
    .family = Family::Pow,
};

constinit const Record records::IsPower{
    .manual = {{Topic::Rounding, "n, k",
                "1 if n is a k-th power, else 0; without k, if it is some m^k with m not -1, 0 or 1, and k >= 2",
                "-8"}},
    .domain = takes(kInteger, kPositive),
    .value = power_test,
    .expense = Expense::Polynomial,
    .family = Family::Pow,
};

}  // namespace sigfold
