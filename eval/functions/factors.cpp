// The records of the functions of divisors and prime factors.

#include "eval/functions/family.hpp"
#include "eval/number/elementary.hpp"
#include "eval/number/perfect_powers.hpp"
#include "eval/summation/mertens.hpp"

namespace sigfold {
namespace {

constexpr PrimePowerRule kTotient{
    Join::Product, []<class T>(const T& p, std::int64_t k) -> T { return power_of(p, k - 1) * (p - 1); }};

/// 1 + p + ... + p^k
constexpr PrimePowerRule kDivisorSum{Join::Product, []<class T>(const T& p, std::int64_t k) -> T {
                                       if (k == 1) return p + 1;
                                       if (p == 1) return k + 1;
                                       const T highest = power_of(p, k);
                                       return highest + (highest - 1) / (p - 1);
                                     }};

void bound_gcd(Forms arguments, Enclosure& enclosure) {
  if (enclosure.is_above()) {
    // A divisor of a positive integer is at most that integer.
    for (const Form& argument : arguments) enclosure.add_if(at_least(argument, 1), argument);
    return;
  }
  // The gcd is 0 only if all arguments are.
  for (const Form& argument : arguments) {
    if (enclosure.add_if(at_least(argument, 1), 1)) return;
  }
  enclosure.add(0);
}

void bound_lcm(const Form& a, const Form& b, Enclosure& enclosure) {
  if (enclosure.is_above()) return;
  // The lcm is a natural number, and 0 only if an argument is.
  const bool is_positive = enclosure.facts.nonzero(a) && enclosure.facts.nonzero(b);
  enclosure.add(is_positive ? 1 : 0);
}

/// phi(n) counts the k in 1..n that are coprime to n.
void bound_totient(const Form& n, Enclosure& enclosure) {
  // For n >= 2, n itself is not one of them.
  if (enclosure.is_above() && enclosure.add_if(at_least(n, 2), n - 1)) return;
  // 1 always is.
  enclosure.between(1, n);
}

void bound_divisor_sum(const Form& n, Enclosure& enclosure) {
  // For n >= 2, 1 and n are two divisors.
  if (!enclosure.is_above() && enclosure.add_if(at_least(n, 2), n + 1)) return;
  // n is a divisor; there are at most n, and none exceeds n.
  enclosure.between(n, n * n);
}

void bound_divisor_count(const Form& n, Enclosure& enclosure) {
  // For n >= 2, 1 and n are two divisors.
  if (!enclosure.is_above() && enclosure.add_if(at_least(n, 2), 2)) return;
  // 1 is a divisor, and all lie in 1..n.
  enclosure.between(1, n);
}

/// 2^k has no primitive root for k >= 3, and every other prime power has one.
constexpr PrimePowerRule kCarmichael{Join::Lcm, []<class T>(const T& p, std::int64_t k) -> T {
                                       return p == 2 && k >= 3 ? power_of(p, k - 2) : power_of(p, k - 1) * (p - 1);
                                     }};

constexpr PrimePowerRule kSquarefree{Join::Product,
                                     []<class T>(const T&, std::int64_t k) -> T { return k == 1 ? 1 : 0; }};

Value squarefree_test(Arguments x, Context& context) {
  return x[0].is(0) ? 0 : from_prime_powers(kSquarefree, abs(x.exact(0)), 1, context);
}

Value prime_power_test(Arguments x, Context& context) { return prime_under(x.exact(0), context) ? 1 : 0; }

Value mangoldt_value(Arguments x, Context& context) {
  const std::optional<Rational> prime = prime_under(x.exact(0), context);
  return prime ? logarithm(*prime, context) : 0;
}

Value odd_part(Arguments x, Context& context) {
  return divide(x[0], power(2, valuation(x.exact(0), 2, context), context), context);
}

Value mertens_value(Arguments x, Context& context) { return mertens(floor(x[0], context), context); }

Form divisor_power_sum_form(Forms x) {
  if (x[1] == 0) return function(Op::NumDiv, {x[0]});
  return x[1] == 1 ? function(Op::Sigma, {x[0]}) : function(Op::SigmaK, {x[0], x[1]});
}

/// A positive divisor of n, or of a positive number that is at most n.
void bound_divisor(const Form& n, Enclosure& enclosure) { enclosure.between(1, n); }

/// For n >= 2 it is a prime, and else 1.
void bound_prime_factor(const Form& n, Enclosure& enclosure) {
  if (enclosure.is_above() || !enclosure.add_if(at_least(n, 2), 2)) enclosure.between(1, n);
}

/// n >= 2 has a prime factor, and k factors make n >= 2^k >= k + 1.
void bound_factor_count(const Form& n, Enclosure& enclosure) {
  if (enclosure.is_above() || !enclosure.add_if(at_least(n, 2), 1)) enclosure.between(0, n - 1);
}

/// Numbers of at least 2 add up to no more than their product.
void bound_factor_sum(const Form& n, Enclosure& enclosure) { enclosure.between(0, n); }

/// It is 0, or the logarithm of a divisor.
void bound_mangoldt(const Form& n, Enclosure& enclosure) { enclosure.between(0, ln_of(n)); }

/// An integer has no denominator for p to divide.
void bound_valuation(const Form& x, Enclosure& enclosure) {
  if (!enclosure.is_above() && enclosure.facts.is_integer(x)) enclosure.add(0);
}

}  // namespace

constinit const Record records::Gcd{
    .manual = {{Topic::Factors, "a, b, …", "the greatest common divisor, never negative; gcd(0, 0) is 0", "12, -18"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<common_divisor>,
    .expense = Expense::Slight,
    .family = Family::Gcd,
    .primitive = Primitive::Gcd,
    .bounds = bound_gcd,
};

constinit const Record records::Lcm{
    .manual = {{Topic::Factors, "a, b, …", "the least common multiple, never negative", "12, -18"}},
    .domain = takes(kInteger, kInteger),
    .value = computed_by<common_multiple>,
    .expense = Expense::Slight,
    .family = Family::Gcd,
    .primitive = Primitive::Lcm,
    .bounds = bounded_by<bound_lcm>,
};

constinit const Record records::Mu{
    .manual = {{Topic::Factors, "n", "the Moebius function", "30"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product, []<class T>(const T&, std::int64_t k) -> T { return k == 1 ? -1 : 0; }}},
    .between = ValueRange{-1, 1},
};

constinit const Record records::Phi{
    .manual = {{Topic::Factors, "n", "Euler's totient", "12"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kTotient,
    .bounds = bounded_by<bound_totient>,
    .majorant = its_argument,
};

constinit const Record records::Sigma{
    .manual = {{Topic::Factors, "n", "the sum of the divisors", "12"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kDivisorSum,
    .bounds = bounded_by<bound_divisor_sum>,
    .majorant = [](const Form& x) { return x * x; },
};

constinit const Record records::NumDiv{
    .manual = {{Topic::Factors, "n", "the number of divisors", "12"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product, []<class T>(const T&, std::int64_t k) -> T { return k + 1; }}},
    .bounds = bounded_by<bound_divisor_count>,
    // Divisors come in pairs, of which one is at most the root.
    .majorant = [](const Form& x) { return 2 * sqrt_of(x); },
};

constinit const Record records::SigmaK{
    .manual = {{Topic::Factors, "n, k", "the sum of the k-th powers of the divisors", "12, 2"}},
    .domain = takes(kPositive, kInteger),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kDivisorSum,
    .as_form = divisor_power_sum_form,
    .is_integer_if = [](Forms x, const Facts& facts) { return facts.nonnegative(x[1]); },
    .bounds = never_below<1>,
};

constinit const Record records::Jordan{
    .manual = {{Topic::Factors, "n, k", "Jordan's totient: n^k times the product of 1 - 1/p^k over the primes of n",
                "12, 2"}},
    .domain = takes(kPositive, kNatural),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kTotient,
    .as_form =
        [](Forms x) {
          return x[1] == 1 ? function(Op::Phi, {x[0]}) : function(Op::Jordan, {x[0], x[1]});
        },
    .bounds = never_below<0>,
};

constinit const Record records::DedekindPsi{
    .manual = {{Topic::Factors, "n", "Dedekind's function: n times the product of 1 + 1/p over the primes of n", "12"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product,
                      []<class T>(const T& p, std::int64_t k) -> T { return power_of(p, k - 1) * (p + 1); }}},
    // It is the sum of those divisors d for which n/d is squarefree. Among them are n, and for n >= 2 another.
    .bounds = bounded_by<bound_divisor_sum>,
    .majorant = [](const Form& x) { return x * x; },
};

constinit const Record records::Carmichael{
    .manual = {{Topic::Factors, "n", "Carmichael's function: the greatest order of a residue modulo n", "561"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kCarmichael,
    .bounds = bounded_by<bound_divisor>,
    .majorant = its_argument,
};

constinit const Record records::Omega{
    .manual = {{Topic::Factors, "n", "the number of distinct prime factors", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Sum, []<class T>(const T&, std::int64_t) -> T { return 1; }}},
    .bounds = bounded_by<bound_factor_count>,
    // 2^k <= x, and 1/ln(2) < 2.
    .majorant = [](const Form& x) { return 2 * ln_of(x); },
};

constinit const Record records::BigOmega{
    .manual = {{Topic::Factors, "n", "the number of prime factors, each as often as it divides", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Sum, []<class T>(const T&, std::int64_t k) -> T { return k; }}},
    .bounds = bounded_by<bound_factor_count>,
    .majorant = [](const Form& x) { return 2 * ln_of(x); },
};

constinit const Record records::Liouville{
    .manual = {{Topic::Factors, "n", "(-1)^bigomega(n)", "12"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product, []<class T>(const T&, std::int64_t k) -> T { return k % 2 == 0 ? 1 : -1; }}},
    .between = ValueRange{-1, 1},
};

constinit const Record records::Rad{
    .manual = {{Topic::Factors, "n", "the product of the distinct prime factors", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product, []<class T>(const T& p, std::int64_t) -> T { return p; }}},
    .bounds = bounded_by<bound_divisor>,
    .majorant = its_argument,
};

constinit const Record records::Core{
    .manual = {{Topic::Factors, "n", "the squarefree part: n over its greatest square divisor", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Product, []<class T>(const T& p, std::int64_t k) -> T { return k % 2 == 0 ? T(1) : p; }}},
    .bounds = bounded_by<bound_divisor>,
    .majorant = its_argument,
};

constinit const Record records::OddPart{
    .manual = {{Topic::Factors, "n", "the greatest odd divisor", "360"}},
    .domain = takes(kPositive),
    .value = odd_part,
    .expense = Expense::Slight,
    .family = Family::None,
    .prime_powers = {{Join::Product,
                      []<class T>(const T& p, std::int64_t k) -> T { return p == 2 ? T(1) : power_of(p, k); }}},
    .bounds = bounded_by<bound_divisor>,
    .majorant = its_argument,
};

constinit const Record records::Lpf{
    .manual = {{Topic::Factors, "n", "the least prime factor, and 1 for n = 1", "91"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Least, []<class T>(const T& p, std::int64_t) -> T { return p; }}},
    .takes_primes_as_given = true,
    .bounds = bounded_by<bound_prime_factor>,
    .majorant = its_argument,
};

constinit const Record records::Gpf{
    .manual = {{Topic::Factors, "n", "the greatest prime factor, and 1 for n = 1", "91"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Greatest, []<class T>(const T& p, std::int64_t) -> T { return p; }}},
    .takes_primes_as_given = true,
    .bounds = bounded_by<bound_prime_factor>,
    .majorant = its_argument,
};

constinit const Record records::Sopf{
    .manual = {{Topic::Factors, "n", "the sum of the distinct prime factors", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Sum, []<class T>(const T& p, std::int64_t) -> T { return p; }}},
    .bounds = bounded_by<bound_factor_sum>,
    .majorant = its_argument,
};

constinit const Record records::Sopfr{
    .manual = {{Topic::Factors, "n", "the sum of the prime factors, each as often as it divides", "360"}},
    .domain = takes(kPositive),
    .value = kFromPrimePowers,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = {{Join::Sum, []<class T>(const T& p, std::int64_t k) -> T { return p * k; }}},
    .bounds = bounded_by<bound_factor_sum>,
    .majorant = its_argument,
};

constinit const Record records::IsSquarefree{
    .manual = {{Topic::Factors, "n", "1 if no square above 1 divides n, else 0", "30"}},
    .domain = takes(kInteger),
    .value = squarefree_test,
    .expense = Expense::Exponential,
    .family = Family::None,
    .prime_powers = kSquarefree,
};

constinit const Record records::IsPrimePower{
    .manual = {{Topic::Factors, "n", "1 if n is p^k for a prime p and k >= 1, else 0", "243"}},
    .domain = takes(kInteger),
    .value = prime_power_test,
    .expense = Expense::Polynomial,
    .family = Family::None,
    .takes_primes_as_given = true,
};

constinit const Record records::Mangoldt{
    .manual = {{Topic::Factors, "n", "ln(p) if n is a power of the prime p, else 0", "8"}},
    .domain = takes(kPositive),
    .value = mangoldt_value,
    .expense = Expense::Polynomial,
    .family = Family::Log,
    .takes_primes_as_given = true,
    .bounds = bounded_by<bound_mangoldt>,
    .majorant = ln_of,
};

constinit const Record records::Valuation{
    .manual = {{Topic::Factors, "x, p", "the exponent of p in x", "360, 2"}},
    .domain = takes(kRational, integer_from(2))
                  .where("x != 0", [](Forms x, const Facts& facts) { return facts.nonzero(x[0]); }),
    .value = computed_by<valuation>,
    .expense = Expense::Slight,
    .family = Family::None,
    .bounds = bounded_by<bound_valuation>,
};

constinit const Record records::Mertens{
    .manual = {{Topic::Factors, "x", "the sum of mu(k) over k = 1..x", "10^6"}},
    .domain = takes(kReal),
    .value = mertens_value,
    .expense = Expense::Exponential,
    .family = Family::None,
    .majorant = its_argument,
};

}  // namespace sigfold
