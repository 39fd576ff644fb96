// When two formulas agree, differ in form, or are one function.

#include "tests/support/command_json.hpp"

namespace sigfold {

TEST_CASE("Alpay and Willans differ in form and are one function") {
  for (const char* alpay : {"@alpay", "@alpay-gcdfree"}) {
    const Json verdict = command_json("compare", {alpay, "@willans"});
    CHECK(verdict["non_synonymous"] == true);
    CHECK(verdict["signature"]["differs"] == true);
    CHECK(verdict["schedule"]["ratio_limit"] == "0");
    CHECK(verdict["values"]["agree"] == true);
    CHECK(verdict["values"]["shift"] == 1);
    CHECK(verdict["same_normal_form"] == true);
  }
  CHECK(command_json("compare", {"@ruiz", "@alpay"})["same_normal_form"] == true);
}

TEST_CASE("schedules alone can separate, unless their growth is unknown") {
  const Json square = command_json("compare", {"@alpay-sq", "@alpay"});
  CHECK(square["signature"]["differs"] == false);
  CHECK(square["schedule"]["ratio_limit"] == "infinity");
  CHECK(square["non_synonymous"] == true);
  const Json doubled = command_json("compare", {"sum(k = 1..2n, k)", "sum(k = 1..n, k)"});
  CHECK(doubled["schedule"]["ratio_limit"] == "2");
  CHECK(doubled["non_synonymous"] == false);
  const Json erratic = command_json("compare", {"sum(k = 1..phi(n), k)", "sum(k = 1..n^2, k)"});
  CHECK(erratic["schedule"]["ratio_limit"].is_null());
  CHECK(erratic["non_synonymous"] == false);
}

TEST_CASE("names, the order of operands and helper definitions make no difference") {
  const Json verdict = command_json("compare",
                                    {"f(n) = sum(k = 1..n^2 + 1, floor(sin(k)*n/k) + gcd(k, n))",
                                     "g(a, b) = gcd(b, a) + floor(b*sin(a)/a); L(t) = 1 + t^2; "
                                     "h(m) = sum(j = 1..L(m), g(j, m))"},
                                    {"--at", "1..6"});
  CHECK(verdict["non_synonymous"] == false);
  CHECK(verdict["values"]["agree"] == true);
  CHECK(verdict["same_normal_form"] == true);
}

TEST_CASE("values that differ are shown at the first difference") {
  const Json verdict = command_json("compare", {"n^2", "n^2 + [n >= 17]"});
  CHECK(verdict["values"]["agree"] == false);
  CHECK(verdict["values"]["first_difference"]["at"] == "17");
  CHECK(verdict["same_normal_form"] == false);
  CHECK(command_json("compare", {"n", "n + [n > 10^9]"})["same_normal_form"] == false);
}

TEST_CASE("neither a shift nor a normal form hides a difference") {
  CHECK(command_json("compare", {"f(200) = 1; f(n) = n for n >= 1", "n"})["same_normal_form"] == false);
  CHECK(command_json("compare", {"[n == 2]", "f(n) = 0"})["values"]["agree"] == false);
  CHECK(command_json("compare", {"primepi(n)", "@wormell"})["values"]["agree"] == false);
  CHECK(command_json("compare", {"a^2 + b", "b + a^2"})["values"]["agree"] == true);
  CHECK(command_json("compare", {"sum(i = 1..100 - x, 1)", "sum(i = 1..x, 1)"})["schedule"]["differs"] == false);
}

TEST_CASE("a schedule that ends up below Dusart's bound is not minimal") {
  for (const char* schedule : {"U(x) = x*ln(x + 2)/2 + 1000", "U(x) = x*ln(x + 2) + 1000"})
    CHECK(command_json("cost", {"@alpay"}, {"--let", schedule})["forward_count"]["asymptotically_minimal"] == false);
}

TEST_CASE("three sources give every pair, and one gives its nearest in the catalogue") {
  CHECK(command_json("compare", {"@alpay", "@willans", "@mills"})["pairs"].size() == 3);
  CHECK(command_json("compare", {"sum(j = 1..m, gcd(m, j))"})["details"][1]["name"] == "@pillai");
}

}  // namespace sigfold
