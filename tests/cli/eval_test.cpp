// The points and the formats of `eval`.

#include "api/json.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("the catalogue gives the published tables") {
  const std::string twenty_primes = "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71";
  for (const char* name : {"@alpay", "@alpay-sq", "@alpay-gcdfree"}) CHECK(values(name, "0..19") == twenty_primes);
  CHECK(values("@willans", "1..8") == "2 3 5 7 11 13 17 19");
  CHECK(values("@mills", "1..6") == "2 11 1361 2521008887 16022236204009818131831320183 exit 3");  // A051254
}

TEST_CASE("the boxed formula works typed as one line, with either schedule and either indicator") {
  const auto boxed = [](const std::string& schedule, const std::string& divides) {
    return "1 + sum(i = 1.." + schedule + ", floor(1/(1 + floor(sum(j = 2..i, floor(1/(1 + sum(k = 2..j-1, " + divides +
           "))))/(x+1)))))";
  };
  CHECK(values(boxed("(x+1)^2", "floor(gcd(k,j)/k)"), "0..7") == "2 3 5 7 11 13 17 19");
  CHECK(values(boxed("(x+1)^2", "floor(j/k) - floor((j-1)/k)"), "0..7") == "2 3 5 7 11 13 17 19");
  CHECK(values(boxed("ceil((x+1)*(ln(x+e)+ln(ln(x+e))))+10", "floor(gcd(k,j)/k)"), "0..9") ==
        "2 3 5 7 11 13 17 19 23 29");
}

TEST_CASE("--at takes points, ranges, lists, formulas and names") {
  CHECK(values("n", "1,5,9..10,10^3,-1/2") == "1 5 9 10 1000 -1/2");
  CHECK(values("10a + b", "a=1..2", {"--at", "b=3,4"}) == "13 14 23 24");
  CHECK(values("f(n) = n for 3 < n <= 6") == "4 5 6");
  CHECK(values("n") == "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20");
  for (const char* at : {"5..1", "m=3", "1..", "n"}) CHECK(values("n", at) == "exit 2");
}

TEST_CASE("JSON holds values as strings, and stays well formed after an error") {
  const Run result = run({"eval", "-e", "1/(2 - n)", "--at", "0..3", "--format", "json"});
  const Json json = Json::parse(result.out);
  CHECK(result.exit_code == 2);
  CHECK(json["results"].size() == 2);
  CHECK(json["results"][0]["at"]["n"] == "0");
  CHECK(json["results"][0]["value"] == "1/2");
  CHECK(json["error"]["at"]["n"] == "2");
}

TEST_CASE("too much work and too much time end with exit code 3") {
  CHECK(values("sum(k = 1..10^15, floor(sin(k)))") == "exit 3");
  CHECK(values("sum(k = 1..10^n, floor(sin(k) + 1))", "0,8", {"--timeout", "0.5", "--engine", "literal"}) ==
        "1 exit 3");
}

}  // namespace sigfold
