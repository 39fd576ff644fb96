// Extremes, counts, conditions, primes as indices, searches, and rules by residue class.

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

void check_on_every_engine(const std::string& text, const std::string& at, const std::string& expected) {
  for (const char* engine : {"literal", "incremental", "fast"}) {
    INFO(text, " on ", std::string(engine));
    CHECK(values(text, at, {"--engine", engine}) == expected);
  }
}

}  // namespace

TEST_CASE("min, max, gcd, lcm and count run over a range or the divisors") {
  check_on_every_engine("lcm(k = 1..n, k)", "0..8", "1 1 2 6 12 60 60 420 840");            // A003418
  check_on_every_engine("gcd(k = 1..n - 1, binomial(n, k))", "1..9", "0 2 3 2 5 1 7 2 3");  // A014963 from n = 2
  check_on_every_engine("max(k = 0..n, binomial(n, k))", "0..6", "1 1 2 3 6 10 20");        // A001405
  check_on_every_engine("min(d | n, d + n/d)", "1..8", "2 3 4 4 6 5 8 6");                  // A063655
  check_on_every_engine("count(k = 1..n, gcd(k, n) == 1)", "1..8", "1 1 2 2 4 2 6 4");      // A000010
  check_on_every_engine("count(d | n)", "-6,1,12", "4 1 6");
  check_on_every_engine("gcd(k = n..n, k)", "-3", "3");
}

TEST_CASE("a limit that falls back is not served from the last total") {
  check_on_every_engine("max(k = 1..n, k mod 7)", "9,3,4,2,8", "6 3 4 2 6");
  check_on_every_engine("sum(m = 1..n, lcm(k = 1..m mod 4, k))", "8", "20");
}

TEST_CASE("a condition leaves terms out without evaluating them") {
  check_on_every_engine("sum(k = -n..n and k != 0, 1/k^2)", "0..2", "0 2 5/2");
  check_on_every_engine("prod(k = 1..n and gcd(k, n) == 1, k)", "5..8", "24 5 720 105");  // A001783
  check_on_every_engine("max(d | n and d^2 <= n, d)", "11..16", "1 3 1 2 3 4");           // A033676
  check_on_every_engine("min(k = 0..n and k > 0 and 2 | k, 1/k)", "2,5", "1/2 1/4");
  check_on_every_engine("count(k = 1..n and 2 | k, 3 | k)", "20", "3");
}

TEST_CASE("a minimum or a maximum of no terms is undefined") {
  check_on_every_engine("min(k = 1..n, k)", "1,0", "1 exit 2");
  check_on_every_engine("0*max(k = 1..n and isprime(k), k)", "2,1", "0 exit 2");
}

TEST_CASE("an index runs over the primes of a range") {
  std::int64_t total = 0;
  for (const std::int64_t p : sieved_primes(200'000)) total += p >= 101 ? p : 0;
  check_on_every_engine("sum(prime p = 101..n, p)", "199999", std::to_string(total));
  check_on_every_engine("prod(prime p = -5..n/2, p)", "3..6,15", "1 2 2 6 210");
  CHECK(values("count(prime p = 10^30..10^30 + 100)") == "2");  // 10^30 + 57 and + 99
  CHECK(values("count(prime p = 1..10^6)", {}, {"--max-steps", "400000"}) == "78498");
}

TEST_CASE("an index runs over the prime factors, and over no other divisor") {
  check_on_every_engine("n*prod(prime p | n, 1 - 1/p)", "1,12,35", "1 4 24");
  check_on_every_engine("sum(prime p | n, p)", "-12,0", "5 exit 2");
  CHECK(values("count(prime p | primorial(1000))") == "168");
}

TEST_CASE("least finds the first index with a property, or stops at the limit") {
  check_on_every_engine("least(k >= 1, n | k!)", "1..9", "1 2 3 4 5 3 7 4 6");  // A002034
  check_on_every_engine("least(k > n/2, isprime(k))", "4..6", "3 3 5");
  check_on_every_engine("least(prime p >= 1, n | p - 1)", "1..8", "2 3 7 5 11 7 29 17");  // A034694
  check_on_every_engine("least(k >= n, k)", "0,2", "1 exit 2");
  CHECK(values("least(k >= 1, k < 0)", {}, {"--max-steps", "10^5"}) == "exit 3");
}

TEST_CASE("a recurrence may have a rule for each residue class") {
  // A002487
  check_on_every_engine("a(0) = 0; a(1) = 1; a(2n) = a(n); a(2n+1) = a(n) + a(n+1)", "0..9", "0 1 1 2 1 3 2 3 1 4");
  // A006257
  check_on_every_engine("J(1) = 1; J(2*m) = 2 J(m) - 1; J(2k - 1) = 2 J(k - 1) + 1", "1..7,100", "1 1 3 1 3 5 7 73");
  check_on_every_engine("f(2n) = n; f(4n + 1) = 1; f(4n - 1) = -1", "-3..3,1/2", "1 -1 -1 0 1 1 -1 exit 2");
  check_on_every_engine("f(3n) = n for n >= 1; f(3n + 1) = 0", "3,-2,0", "1 0 exit 2");
  CHECK(values("T(2n, k) = n + k; T(2n + 1, k + 1) = k; f(n) = T(n, 10)", "4,5") == "12 9");
}

TEST_CASE("what a binder or a residue class cannot mean is refused") {
  CHECK(holds_text(refusal_of("a(2n) = 1; a(3n + 1) = 2"), "some of the same terms"));
  CHECK(holds_text(refusal_of("a(n) = 1; a(2n) = 2"), "some of the same terms"));
  CHECK(holds_text(refusal_of("a(0n + 1) = 1"), "zero"));
  CHECK(holds_text(refusal_of("T(n, k) = 1; T(2n, 0) = 2"), "base case"));
  CHECK(holds_text(refusal_of("sum(k >= 1, 1/k^2)"), "no upper limit"));
  CHECK(holds_text(refusal_of("least(k = 1..9, k > 3)"), "lower limit only"));
  CHECK(holds_text(refusal_of("max(k = 1..9, k > 3)"), "a condition stands where a number is needed"));
}

}  // namespace sigfold
