// The records of factorials, binomials and the other numbers that count arrangements.

#include "eval/functions/family.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/polynomials.hpp"
#include "eval/number/triangles.hpp"

namespace sigfold {
namespace {

Value double_factorial_value(Arguments x, Context& context) {
  return double_factorial(require_integer(x[0], "the double factorial", context), context);
}

Value binomial_value(Arguments x, Context& context) {
  return binomial(x[0].is_rational() ? x.exact(0) : require_integer(x[0], "binomial", context), x.exact(1), context);
}

/// n! is a product of positive integers. Among them are n if n >= 1, and n - 1 if n >= 2; otherwise these bounds are 0.
void bound_factorial(const Form& n, Enclosure& enclosure) {
  if (enclosure.is_above()) return;
  enclosure.add(1);
  enclosure.add(n);
  enclosure.add(n * (n - 1));
}

/// n!! is a product of positive integers, and n is among them if n >= 1.
void bound_double_factorial(const Form& n, Enclosure& enclosure) {
  if (enclosure.is_above()) return;
  enclosure.add(1);
  enclosure.add(n);
}

/// For an integer n >= 0, binomial(n, k) counts subsets.
void bound_binomial(const Form& n, Enclosure& enclosure) {
  if (!enclosure.is_above() && enclosure.facts.is_integer(n)) enclosure.add_if(at_least(n, 0), 0);
}

/// The product of binomial(k1 + ... + ki, ki) over the arguments.
Value multinomial_value(Arguments x, Context& context) {
  Rational total = 0;
  Value product = 1;
  for (std::size_t i = 0; i < x.size(); ++i) {
    total = total + x.exact(i);
    product = multiply(product, binomial(total, x.exact(i), context), context);
  }
  return product;
}

Value rising_value(Arguments x, Context& context) { return rising_factorial(x[0], x.exact(1), context); }
Value falling_value(Arguments x, Context& context) { return falling_factorial(x[0], x.exact(1), context); }
Value chebyshev_t_value(Arguments x, Context& context) { return chebyshev_first(x.exact(0), x[1], context); }
Value chebyshev_u_value(Arguments x, Context& context) { return chebyshev_second(x.exact(0), x[1], context); }

/// For x >= 1 no factor is below 1.
void bound_rising(const Form& x, Enclosure& enclosure) {
  if (!enclosure.is_above()) enclosure.add_if(at_least(x, 1), 1);
}

}  // namespace

constinit const Record records::Factorial{
    .manual = ManualEntry{},
    .domain = takes(kInteger).where("n >= 0", [](Forms x, const Facts& facts) { return facts.nonnegative(x[0]); }),
    .value = computed_by<factorial>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .never_falls = true,
    .bounds = bounded_by<bound_factorial>,
    .majorant = itself<Op::Factorial>,
};

constinit const Record records::DoubleFactorial{
    .manual = ManualEntry{},
    // (-1)!! is the empty product.
    .domain = takes(kReal).where(
        "n is an integer >= -1",
        [](Forms x, const Facts& facts) { return facts.is_integer(x[0]) && facts.nonnegative(x[0] + 1); }),
    .value = double_factorial_value,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = bounded_by<bound_double_factorial>,
};

constinit const Record records::Binomial{
    .manual = {{Topic::Counting, "x, k", "x(x - 1)…(x - k + 1)/k!, and 0 for k < 0", "10, 3"}},
    .domain = takes(kReal, kInteger)
                  .where("x is rational", [](Forms x, const Facts& facts) { return facts.is_integer(x[0]); }),
    .value = binomial_value,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = bounded_by<bound_binomial>,
    // A whole row of Pascal's triangle adds up to 2^x.
    .majorant =
        [](const Form& x) {
          return function(Op::Power, {2, x});
        },
};

constinit const Record records::Multinomial{
    .manual = {{Topic::Counting, "j, k, …", "(j + k + …)!/(j!*k!*…)", "2, 3, 4"}},
    .domain = takes(kNatural, kNatural),
    .value = multinomial_value,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = never_below<1>,
};

constinit const Record records::Rising{
    .manual = {{Topic::Counting, "x, k", "x(x + 1)…(x + k - 1)", "1/2, 3"}},
    .domain = takes(kReal, kNatural),
    .value = rising_value,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = bounded_by<bound_rising>,
};

constinit const Record records::Falling{
    .manual = {{Topic::Counting, "x, k", "x(x - 1)…(x - k + 1)", "10, 3"}},
    .domain = takes(kReal, kNatural),
    .value = falling_value,
    .expense = Expense::Exponential,
    .family = Family::Fact,
};

constinit const Record records::Stirling1{
    .manual = {{Topic::Counting, "n, k",
                "the signed Stirling number of the first kind: the coefficient of x^k in falling(x, n)", "5, 2"}},
    .domain = takes(kNatural, kInteger),
    .value = computed_by<stirling_first>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
};

constinit const Record records::Stirling2{
    .manual = {{Topic::Counting, "n, k", "the number of partitions of a set of n things into k parts", "5, 2"}},
    .domain = takes(kNatural, kInteger),
    .value = computed_by<stirling_second>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = never_below<0>,
};

constinit const Record records::Eulerian{
    .manual = {{Topic::Counting, "n, k", "the number of permutations of n things with k ascents", "5, 2"}},
    .domain = takes(kNatural, kInteger),
    .value = computed_by<eulerian>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = never_below<0>,
};

constinit const Record records::QBinomial{
    .manual = {{Topic::Counting, "n, k, q", "the Gaussian binomial; 0 unless 0 <= k <= n", "4, 2, 2"}},
    .domain = takes(kNatural, kInteger, kRational),
    .value = computed_by<q_binomial>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
};

constinit const Record records::ChebyshevT{
    .manual = {{Topic::Counting, "n, x", "Chebyshev's polynomial of the first kind: cos(n*t) at x = cos(t)", "5, 2"}},
    .domain = takes(kInteger, kReal),
    .value = chebyshev_t_value,
    .expense = Expense::Exponential,
    .family = Family::None,
};

constinit const Record records::ChebyshevU{
    .manual = {{Topic::Counting, "n, x",
                "Chebyshev's polynomial of the second kind: sin((n + 1)*t)/sin(t) at x = cos(t)", "5, 2"}},
    .domain = takes(kInteger, kReal),
    .value = chebyshev_u_value,
    .expense = Expense::Exponential,
    .family = Family::None,
};

}  // namespace sigfold
