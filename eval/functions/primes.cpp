// The records of the primes, and of arithmetic under a modulus.

#include "eval/number/primes.hpp"

#include <fmt/format.h>

#include "eval/functions/family.hpp"
#include "eval/number/combinatorial.hpp"
#include "eval/number/format.hpp"
#include "eval/number/residues.hpp"

namespace sigfold {
namespace {

Value count_of_primes(Arguments x, Context& context) { return prime_count(floor(x[0], context), context); }
Value product_of_primes(Arguments x, Context& context) { return primorial(floor(x[0], context), context); }

/// eval/facts/theorems.hpp has the sources.
void bound_prime(const Form& n, Enclosure& enclosure) {
  constexpr bool kStrict = true;
  constexpr std::int64_t kRosserSchoenfeldFrom = 6;
  const Form logarithms = ln_of(n) + ln_of(ln_of(n));
  if (enclosure.is_above()) {
    enclosure.cite_if(Theorem::Bertrand, at_least(n, 1), function(Op::Power, {2, n}), !kStrict);
    enclosure.cite_if(Theorem::RosserSchoenfeld, at_least(n, kRosserSchoenfeldFrom), n * logarithms, kStrict);
    return;
  }
  // The first n primes are different integers from 2 on.
  enclosure.add(n + 1);
  enclosure.cite_if(Theorem::Rosser, at_least(n, 1), n * ln_of(n), kStrict);
  enclosure.cite_if(Theorem::Dusart, at_least(n, 2), n * (logarithms - 1), kStrict);
}

void bound_prime_count(const Form& x, Enclosure& enclosure) {
  if (enclosure.is_above()) {
    // At most x integers lie in 1..x, and 1 is no prime.
    if (enclosure.add_if(at_least(x, 1), x - 1)) return;
    enclosure.add_if(at_least(x, 0), x);
    return;
  }
  // The first primes are 2 and 3.
  if (enclosure.add_if(at_least(x, 3), 2)) return;
  if (enclosure.add_if(at_least(x, 2), 1)) return;
  enclosure.add(0);
}

/// The modulus is the last argument.
void bound_residue(Forms x, Enclosure& enclosure) { bound_remainder(x.front(), x.back(), enclosure); }

Value prime_above(Arguments x, Context& context) { return next_prime(floor(x[0], context), context); }

Value prime_below(Arguments x, Context& context) {
  const Rational limit = ceil(x[0], context);
  if (limit <= 2) fail(Problem::Undefined, fmt::format("there is no prime below {}", describe(x[0], context)));
  return previous_prime(limit, context);
}

void bound_next_prime(const Form& x, Enclosure& enclosure) {
  // Bertrand's postulate: for x >= 1 there is a prime p with x < p <= 2*x.
  if (enclosure.is_above()) return enclosure.cite_if(Theorem::BertrandGap, at_least(x, 1), 2 * x, false);
  enclosure.add(2);
  // An integer above an integer is a whole step away.
  if (enclosure.facts.is_integer(x)) return enclosure.add(x + 1);
  enclosure.add_strict(x);
}

void bound_previous_prime(const Form& x, Enclosure& enclosure) {
  if (!enclosure.is_above()) return enclosure.add(2);
  if (enclosure.facts.is_integer(x)) return enclosure.add(x - 1);
  enclosure.add_strict(x);
}

/// The composites are different integers from 4 on, and 4, 6, ..., 2*n + 2 are n of them.
void bound_composite(const Form& n, Enclosure& enclosure) { enclosure.between(n + 3, 2 * n + 2); }

/// It divides phi(m).
void bound_order(Forms x, Enclosure& enclosure) { enclosure.between(1, x[1]); }

/// By the prime number theorem with its error term, no gap between primes near x is longer than that.
Asymptotic near_its_argument(const Form& x) { return {x, x / raised(ln_of(x), 2)}; }

constexpr FunctionDomain kOfAUnit = takes(kInteger, kPositive).where("gcd(a, m) = 1");

}  // namespace

constinit const Record records::Prime{
    .manual = {{Topic::Primes, "n", "the n-th prime", "100"}},
    .domain = takes(kPositive),
    .value = computed_by<nth_prime>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .takes_primes_as_given = true,
    .never_falls = true,
    .bounds = bounded_by<bound_prime>,
    .majorant = itself<Op::Prime>,
    // The prime number theorem, with the order of its next term.
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{x * (ln_of(x) + ln_of(ln_of(x))), x};
        },
};

constinit const Record records::PrimePi{
    .manual = {{Topic::Primes, "x", "the number of primes up to x", "100"}},
    .domain = takes(kReal),
    .value = count_of_primes,
    .expense = Expense::Exponential,
    .family = Family::None,
    .takes_primes_as_given = true,
    .never_falls = true,
    .bounds = bounded_by<bound_prime_count>,
    .majorant = its_argument,
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{x / ln_of(x), x / raised(ln_of(x), 2)};
        },
};

constinit const Record records::IsPrime{
    .manual = {{Topic::Primes, "n", "1 if n is a prime, else 0; either is proved", "2^61 - 1"}},
    .domain = takes(kInteger),
    .value = computed_by<is_prime>,
    .expense = Expense::Polynomial,
    .family = Family::None,
    .takes_primes_as_given = true,
};

constinit const Record records::Primorial{
    .manual = {{Topic::Primes, "x", "the product of the primes up to x", "10"}},
    .domain = takes(kReal),
    .value = product_of_primes,
    .expense = Expense::Exponential,
    .family = Family::None,
    .never_falls = true,
    .bounds = never_below<1>,
};

constinit const Record records::PowMod{
    .manual = {{Topic::Primes, "a, k, m", "a^k mod m, without building the power", "2, 10^18, 1001"}},
    .domain = takes(kInteger, kNatural, kPositive),
    .value = computed_by<power_modulo>,
    .expense = Expense::Polynomial,
    .family = Family::Pow,
    .bounds = bound_residue,
};

constinit const Record records::FactMod{
    .manual = {{Topic::Primes, "n, m", "n! mod m, without building the factorial", "100, 101"}},
    .domain = takes(kNatural, kPositive),
    .value = computed_by<factorial_modulo>,
    .expense = Expense::Exponential,
    .family = Family::Fact,
    .bounds = bound_residue,
};

constinit const Record records::NextPrime{
    .manual = {{Topic::Primes, "x", "the least prime above x", "7"}},
    .domain = takes(kReal),
    .value = prime_above,
    .expense = Expense::Polynomial,
    .family = Family::None,
    .takes_primes_as_given = true,
    .never_falls = true,
    .bounds = bounded_by<bound_next_prime>,
    .majorant = [](const Form& x) { return 2 * x; },
    .asymptotic = near_its_argument,
};

constinit const Record records::PrevPrime{
    .manual = {{Topic::Primes, "x", "the greatest prime below x", "7"}},
    .domain = takes(kReal).where("x > 2", [](Forms x, const Facts& facts) { return facts.positive(x[0] - 2); }),
    .value = prime_below,
    .expense = Expense::Polynomial,
    .family = Family::None,
    .takes_primes_as_given = true,
    .never_falls = true,
    .bounds = bounded_by<bound_previous_prime>,
    .majorant = its_argument,
    .asymptotic = near_its_argument,
};

constinit const Record records::Composite{
    .manual = {{Topic::Primes, "n", "the n-th composite number; the first is 4", "100"}},
    .domain = takes(kPositive),
    .value = computed_by<nth_composite>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .takes_primes_as_given = true,
    .never_falls = true,
    .bounds = bounded_by<bound_composite>,
    .majorant = [](const Form& x) { return 2 * x + 2; },
    .asymptotic =
        [](const Form& x) {
          return Asymptotic{x, x / ln_of(x)};
        },
};

constinit const Record records::Kronecker{
    .manual = {{Topic::Primes, "a, n",
                "Kronecker's symbol, which is Jacobi's for an odd n > 0 and Legendre's for an odd prime", "2, 7"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<kronecker_symbol>,
    .expense = Expense::Slight,
    .family = Family::None,
    .between = ValueRange{-1, 1},
};

constinit const Record records::ModInv{
    .manual = {{Topic::Primes, "a, m", "the x in 0..m - 1 for which m divides a*x - 1", "3, 7"}},
    .domain = kOfAUnit,
    .value = computed_by<inverse_modulo>,
    .expense = Expense::Slight,
    .family = Family::Gcd,
    .bounds = bound_residue,
};

constinit const Record records::Order{
    .manual = {{Topic::Primes, "a, m", "the least k >= 1 for which m divides a^k - 1", "10, 7"}},
    .domain = kOfAUnit,
    .value = computed_by<order_modulo>,
    .expense = Expense::Exponential,
    .family = Family::None,
    .bounds = bound_order,
};

}  // namespace sigfold
