// Integers and fractions at the edges of a word.

#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("floor, mod and gcd follow their definitions on negative numbers and fractions") {
  CHECK(values("floor(-7/2)") == "-4");
  CHECK(values("ceil(-7/2)") == "-3");
  CHECK(values("100*(-7 mod 3) + (7 mod -3)") == "198");
  CHECK(values("(-1/4) mod 1") == "3/4");
  CHECK(values("gcd(18,-12) + gcd(0,0)") == "6");
  CHECK(values("lcm(-4, 6, 10)") == "60");
  CHECK(values("1.25") == "5/4");
  CHECK(values("sum(k = 0..3, 0^k)") == "1");
}

TEST_CASE("integers go on past a machine word") {
  CHECK(values("sum(k = 1..4, 2^62 + k)") == "18446744073709551626");
  CHECK(values("-2^62 - 2^62 - 1") == "-9223372036854775809");
  CHECK(values("25!") == "15511210043330985984000000");
}

TEST_CASE("binomials and factorials") {
  CHECK(values("binomial(10, k)", "-1..4") == "0 1 10 45 120 210");
  CHECK(values("binomial(-2, 3)") == "-4");
  CHECK(values("binomial(1/2, 3)") == "1/16");
  CHECK(values("n!!", "-1..7") == "1 1 1 2 3 8 15 48 105");
  CHECK(values("(n-1)!", "0") == "exit 2");
}

TEST_CASE("number theory agrees with the OEIS") {
  CHECK(values("mu(n)", "1..12") == "1 -1 -1 0 -1 1 -1 0 0 1 -1 0");                // A008683
  CHECK(values("phi(n)", "1..12") == "1 1 2 2 4 2 6 4 6 4 10 4");                   // A000010
  CHECK(values("sigma(n)", "1..12") == "1 3 4 7 6 12 8 15 13 18 12 28");            // A000203
  CHECK(values("numdiv(n)", "1..12") == "1 2 2 3 2 4 2 4 3 4 2 6");                 // A000005
  CHECK(values("primorial(n)", "0..7") == "1 1 2 6 6 30 30 210");                   // A034386
  CHECK(values("prime(10^n)", "5..8") == "1299709 15485863 179424673 2038074743");  // A006988
  CHECK(values("primepi(10^n)", "6..9") == "78498 664579 5761455 50847534");        // A006880
  CHECK(values("isprime(2^n - 1)", "61,67,89,127") == "1 0 1 1");                   // A000043
  CHECK(values("numdiv(2^67 - 1)") == "4");
}

TEST_CASE("the sieved and the counted primes meet without a seam") {
  // primepi(2^25) = 2063689 (A007053), and the primes around 2^25 are 2^25 - 39 and 2^25 + 35.
  CHECK(values("prime(n) - 2^25", "2063689,2063690") == "-39 35");
  CHECK(values("primepi(2^25 + k)", "-40,0,34,35") == "2063688 2063689 2063689 2063690");
}

TEST_CASE("a number that would be too large is refused before it is built") {
  for (const char* text : {"9^9^9", "(10^9)!", "binomial(10^12, 10^11)", "primorial(10^12)", "exp(10^30)"}) {
    const Run result = run({"eval", "-e", text});
    CHECK(result.exit_code == 3);
    CHECK(holds_text(result.err, "--max-bits"));
  }
  CHECK(values("(-1)^(10^100 + 1)") == "-1");
}

}  // namespace sigfold
