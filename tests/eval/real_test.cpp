// Floors and comparisons of irrational values, and known digits.

#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("angles that are rational multiples of pi are reduced exactly") {
  CHECK(values("floor(cos(pi*((j-1)!+1)/j)^2)", "170..174") == "0 0 0 1 0");
  CHECK(values("cos(pi*(10^30+1))") == "-1");
  CHECK(values("cos(pi/3)^2") == "1/4");
  CHECK(values("sin(pi/6) + tan(pi/4)") == "3/2");
  CHECK(values("cos(pi/7) - cos(2pi/7) + cos(3pi/7)") == "1/2");
  CHECK(values("tan(pi/2)") == "exit 2");
}

TEST_CASE("a floor on or beside an integer is right") {
  CHECK(values("ceil((x+1)*(ln(x+e)+ln(ln(x+e))))+10", "0..9") == "11 14 16 20 23 27 31 35 40 44");
  CHECK(values("floor(ln(243)/ln(3))") == "5");
  CHECK(values("floor(log(2^400-1)/log(2))") == "399");
  CHECK(values("floor(n^(1/3))", "342..344") == "6 7 7");
  CHECK(values("ceil(sqrt(10^40+1)) - 10^20") == "1");
  CHECK(values("floor(1/(sqrt(5)-2) - sqrt(5))") == "2");
  CHECK(values("floor(1/(sqrt(5)-2) - sqrt(5) - 10^-50)") == "1");
  CHECK(values("floor(exp(pi*sqrt(163)))") == "262537412640768743");
  CHECK(values("floor(sum(k = 1..100, ln(k)) - ln(100!))") == "0");
}

TEST_CASE("a rational in disguise prints as one") {
  CHECK(values("(((1+sqrt(5))/2)^n - ((1-sqrt(5))/2)^n)/sqrt(5)", "10,50") == "55 12586269025");
  CHECK(values("sqrt(2)*sqrt(8) + root(-27, 3)") == "1");
  CHECK(values("sqrt(-1)") == "exit 2");
}

TEST_CASE("irrational values print digits that are cut off, never rounded") {
  CHECK(values("pi") == "3.14159265358979323846264338327...");
  CHECK(values("-e", "", {"--digits", "6"}) == "-2.71828...");
  CHECK(values("exp(-100)", "", {"--digits", "5"}) == "3.7200...*10^-44");
}

TEST_CASE("a long sum of irrationals still settles its floor") {
  // PARI/GP: floor(10^50*lngamma(10001)) % 10^6 at 100 digits.
  CHECK(values("floor(10^50 * sum(k = 1..10000, ln(k))) mod 10^6") == "517662");
}

TEST_CASE("known digits stand for an interval") {
  CHECK(values("floor(1.3063778838^(3^n))", "1..3") == "2 11 1360");
  CHECK(values("floor(1.3063778838...^(3^n))", "1..3") == "2 11 exit 3");
  CHECK(values("floor(100 * 2.92...)") == "292");
  CHECK(values("floor(1000 * 2.92...)") == "exit 3");
  CHECK(values("[2.92... < 3]") == "1");
}

TEST_CASE("what cannot be decided is never guessed") {
  const Run result = run({"eval", "-e", "floor(cos(exp(-10^5)))", "--max-precision", "256"});
  CHECK(result.exit_code == 3);
  CHECK(holds_text(result.err, "undecided"));
  CHECK(values("floor(1 - exp(-10^4))") == "0");
}

TEST_CASE("what Calcium would take for ever to write out is not put to it") {
  CHECK(values("floor(1 + exp(-10^12*ln(2)))") == "1");
  CHECK(values("floor(2 - exp(-10^12*ln(2)))") == "1");
  for (const char* formula : {"floor(cos(exp(-10^12*ln(2))))", "floor(((sqrt(2) - 1)^99999)^99999 + sqrt(2)*sqrt(2))",
                              "sign((pi + e + ln(2))^(-1000) - (e + pi + ln(2))^(-1000))"}) {
    CHECK_MESSAGE(values(formula, {}, {"--max-precision", "8192"}) == "exit 3", std::string(formula));
  }
  CHECK(values("floor(exp(ln(2)/10^12)^(10^12))") == "2");
  CHECK(values("(pi + e + ln(2))^30 - (e + pi + ln(2))^30") == "0");
}

TEST_CASE("values on which Arb would abort are settled or refused") {
  CHECK(values("cos(exp(-10^20))", {}, {"--max-precision", "4096"}) == "exit 3");
  CHECK(values("floor(2 + exp(-10^20)/2 + 1/2)") == "2");
  CHECK(values("floor(cos(1)^(10^10^7))", {}, {"--engine", "literal"}) == "exit 3");
  CHECK(values("floor(exp(exp(100)))") == "exit 3");
}

}  // namespace sigfold
