// The records of the classical sequences.

#include "eval/number/sequences.hpp"

#include "eval/functions/family.hpp"

namespace sigfold {
namespace {

Form golden_power(const Form& x) { return function(Op::Power, {(1 + sqrt_of(5)) / 2, x}); }

/// 0, 1, 1, 2, 3, 5, and from there on each step is at least 1.
void bound_fibonacci(const Form& n, Enclosure& enclosure) {
  if (enclosure.is_above()) return;
  if (!enclosure.add_if(at_least(n, 1), 1)) enclosure.add_if(at_least(n, 0), 0);
  enclosure.add_if(at_least(n, 0), n - 1);
}

/// 2, 1, 3, 4, and from there on it rises.
void bound_lucas(const Form& n, Enclosure& enclosure) {
  if (!enclosure.is_above() && enclosure.add_if(at_least(n, 0), 1)) enclosure.add(n);
}

/// It is a sum of n positive terms, the first of them 1.
void bound_harmonic(const Form& n, Enclosure& enclosure) {
  if (!enclosure.is_above() && !enclosure.add_if(at_least(n, 1), 1)) enclosure.add(0);
}

/// From Stirling's formula.
Asymptotic catalan_asymptotic(const Form& x) {
  const Form main = function(Op::Power, {4, x}) / (x * sqrt_of(function(Op::Pi, {}) * x));
  return {main, main / x};
}

}  // namespace

constinit const Record records::Fibonacci{
    .manual = {{Topic::Sequences, "n", "the Fibonacci number: 0, 1, 1, 2, … from n = 0, and backwards too", "-10"}},
    .domain = takes(kInteger),
    .value = computed_by<fibonacci>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .bounds = bounded_by<bound_fibonacci>,
    // Binet's formula
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{golden_power(x) / sqrt_of(5), 1};
        },
};

constinit const Record records::Lucas{
    .manual = {{Topic::Sequences, "n", "the Lucas number: 2, 1, 3, 4, … from n = 0, and backwards too", "10"}},
    .domain = takes(kInteger),
    .value = computed_by<lucas>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .bounds = bounded_by<bound_lucas>,
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{golden_power(x), 1};
        },
};

constinit const Record records::Catalan{
    .manual = {{Topic::Sequences, "n", "binomial(2n, n)/(n + 1)", "10"}},
    .domain = takes(kNatural),
    .value = computed_by<catalan>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .never_falls = true,
    .bounds = never_below<1>,
    .majorant =
        [](const Form& x) {
          return function(Op::Power, {4, x});
        },
    .asymptotic = catalan_asymptotic,
};

constinit const Record records::Bell{
    .manual = {{Topic::Sequences, "n", "the number of partitions of a set of n things", "10"}},
    .domain = takes(kNatural),
    .value = computed_by<bell>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .never_falls = true,
    .bounds = never_below<1>,
};

constinit const Record records::Partitions{
    .manual = {{Topic::Sequences, "n", "the number of ways to write n as a sum of positive integers, order aside",
                "100"}},
    .domain = takes(kInteger),
    .value = computed_by<partitions>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .never_falls = true,
    .bounds = never_below<0>,
    // It is at most the number of ordered sums.
    .majorant =
        [](const Form& x) {
          return function(Op::Power, {2, x});
        },
};

constinit const Record records::Bernoulli{
    .manual = {{Topic::Sequences, "n", "the Bernoulli number, with bernoulli(1) = -1/2", "12"}},
    .domain = takes(kNatural),
    .value = computed_by<bernoulli>,
    .expense = Expense::Exponential,
    .family = Family::None,
};

constinit const Record records::Euler{
    .manual = {{Topic::Sequences, "n", "the Euler number: 1, 0, -1, 0, 5, … from n = 0", "6"}},
    .domain = takes(kNatural),
    .value = computed_by<euler_number>,
    .expense = Expense::Exponential,
    .family = Family::None,
};

constinit const Record records::Harmonic{
    .manual = {{Topic::Sequences, "n, r", "the sum of 1/k^r over k = 1..n", "10"}},
    .domain = takes(kNatural, kInteger.or_else(1)),
    .value = computed_by<harmonic>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .bounds = bounded_by<bound_harmonic>,
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{ln_of(x) + function(Op::EulerGamma, {}), 1 / x};
        },
};

constinit const Record records::Subfactorial{
    .manual = {{Topic::Sequences, "n", "the number of permutations of n things that fix none", "10"}},
    .domain = takes(kNatural),
    .value = computed_by<subfactorial>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = never_below<0>,
};

}  // namespace sigfold
