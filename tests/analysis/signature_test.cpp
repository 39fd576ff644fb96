// Operator signatures, palettes and schedules.

#include "tests/support/command_json.hpp"

namespace sigfold {
namespace {

Json signed_formula(const std::string& source) { return command_json("signature", {source})["formulas"][0]; }
std::string tuple_for(const std::string& source) { return compact(signed_formula(source)["signature"]); }

}  // namespace

TEST_CASE("the paper's tuples come out of the trees") {
  CHECK(tuple_for("@alpay") == "[0,0,0,0,1,1]");
  CHECK(tuple_for("@alpay-sq") == "[0,0,0,0,1,1]");
  CHECK(tuple_for("@alpay-gcdfree") == "[0,0,0,0,0,1]");
  CHECK(tuple_for("@willans") == "[1,1,1,0,0,0]");
  CHECK(tuple_for("@mills") == "[0,0,1,0,0,0]");
}

TEST_CASE("each coordinate is set by its own operators and by no lookalike") {
  for (const char* source : {"n^2", "n^(-3)", "n^(4/2)", "floor(n/2)", "n mod 7", "[2 | n]", "1/n", "floor(1/n + 1)",
                             "sum(k = 1..ceil(ln(n))!, k)", "g(n) = sin(n); f(n) = n"}) {
    INFO(std::string(source));
    CHECK(tuple_for(source) == "[0,0,0,0,0,0]");
  }
  CHECK(tuple_for("tan(n)") == "[1,0,0,0,0,0]");
  CHECK(tuple_for("binomial(n, 2)") == "[0,1,0,0,0,0]");
  for (const char* source : {"2^n", "n^(1/2)", "sqrt(n)", "exp(n)"}) CHECK(tuple_for(source) == "[0,0,1,0,0,0]");
  CHECK(tuple_for("log2(n)") == "[0,0,0,1,0,0]");
  CHECK(tuple_for("a(0) = 1; a(n) = lcm(n, a(n - 1))") == "[0,0,0,0,1,0]");
  CHECK(tuple_for("lcm(d | n, d + 1)") == "[0,0,0,0,1,1]");
  for (const char* source : {"ceil(7/n)", "7 mod n", "[n | 7]", "q(a, b) = a/b; f(n) = floor(q(7, n))"}) {
    CHECK(tuple_for(source) == "[0,0,0,0,0,1]");
  }
}

TEST_CASE("a witness is the subexpression and its place, and a call of the primes is flagged") {
  const Json formula = signed_formula("g(k) = 1 + gcd(k, 6)\nf(n) = g(n) + primepi(n)");
  CHECK(formula["witnesses"]["Gcd"]["expression"] == "gcd(n, 6)");
  CHECK(formula["witnesses"]["Gcd"]["line"] == 1);
  CHECK(formula["witnesses"]["Gcd"]["column"] == 12);
  CHECK(formula["calls_primes"] == true);
  CHECK(signed_formula("@alpay")["calls_primes"] == false);
  CHECK(holds_text_in(signed_formula("@alpay")["schedule_palette"], "ln"));
}

TEST_CASE("floors and division by constants give a slope and a period, and so no prime indicator") {
  const auto finding = [](const std::string& source) {
    return compact(signed_formula(source)["linear_plus_periodic"]);
  };
  CHECK(finding("floor(j/2)") == R"({"slope":"1/2","period":"2","first_failure":"4"})");
  CHECK(finding("f(j) = j - 2floor(j/2) for j >= 3") == R"({"slope":"0","period":"2","first_failure":"9"})");
  CHECK(finding("floor(floor(j/2)/3) - floor(j/6)") == R"({"slope":"0","period":"1","first_failure":"2"})");
  CHECK(finding("floor(6/j)") == "null");
}

}  // namespace sigfold
