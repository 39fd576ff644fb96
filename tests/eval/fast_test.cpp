// The fast engine on formulas that only rewriting brings within reach.

#include "tests/support/command_json.hpp"

namespace sigfold {

TEST_CASE("the enumerators that count divisors or use Wilson's theorem reach the millionth prime") {
  for (const char* name : {"@willans", "@jones", "@wormell", "@regimbal", "@ruiz", "@ruiz-sondow", "@tsangaris"}) {
    CHECK_MESSAGE(values(name, "10^6") == "15485863", std::string(name));  // A006988
  }
  for (const char* name : {"@alpay", "@alpay-sq", "@alpay-gcdfree"}) CHECK(values(name, "10^6 - 1") == "15485863");
  for (const char* name : {"@minac", "@hardy-wright", "@willans-count"})
    CHECK(values(name, "10^9") == "50847534");  // A006880
  CHECK(values("@alpay", "10^9") == "22801763513");
  CHECK(values("@alpay", "10^6", {"--let", "U(x) = 10x"}) == "10000001");
}

TEST_CASE("general rules bring other sums within reach") {
  CHECK(values("sum(j = 2..n, prod(k = 2..floor(sqrt(j)), sign(j mod k)))", "10^9") == "50847534");
  CHECK(values("sum(j = 2..n, 0^sum(k = 2..j/2, 0^(j mod k)))", "10^9") == "50847534");
  CHECK(values("I(j) = floor(1/(1 + sum(k = 2..j-1, floor(gcd(k,j)/k)))); t(n) = sum(j = 2..n, I(j)*I(j+2))", "10^6") ==
        "8169");  // A007508
  CHECK(values("sum(j = 1..n, [sum(k = 1..j, floor(j/k) - floor((j-1)/k)) == 4])", "3000000") == "600211");
  CHECK(values("sum(k = 1..n, floor(n/k))", "10^10") == "231802823220");                           // A057494
  CHECK(values("sum(j = 1..n, sum(k = 1..j, k*floor(gcd(k,j)/k)))", "10^7") == "82246711794796");  // A072692
  CHECK(values("sum(k = 1..n, floor(1/gcd(n,k)))", "10^12") == "400000000000");
  CHECK(values("sum(i = 1..n, sum(j = 1..i, j^2))", "10^12") == "83333333333666666666667083333333333500000000000");
  CHECK(values("7^(10^18) mod 13") == "9");
  CHECK(values("(2^(3^20) + 1) mod 3^21") == "0");
}

TEST_CASE("the spellings that authors use reach one normal form") {
  const auto normal_form = [](const std::string& body) {
    return command_json("explain", {"f(n) = " + body + " for n >= 5"})["normal_form"].get<std::string>();
  };
  for (const char* body : {"((n - 1)! mod n)/(n - 1)", "prod(k = 1..n - 1, floor(1/gcd(k, n)))",
                           "0^sum(k = 1..n - 2, 0^(n mod (k + 1)))", "floor(phi(n)/(n - 1))",
                           "floor((n + 1)/sum(k = 1..n, k*[k | n]))", "0^sum(k = 2..n - 1, floor(abs(cos(pi*n/k))))",
                           "prod(k = 2..n - 1, ceil(abs(sin(pi*n/k))))", "0^sum(k = 2..n, [k*k <= n and k | n])",
                           "floor(2^(-sum(k = 2..n - 1, [k | n])))", "sin(pi*(n - 1)!^2/n)^2/sin(pi/n)^2"}) {
    CHECK_MESSAGE(normal_form(body) == "isprime(n)", std::string(body));
  }
  CHECK(normal_form("sum(k = 1..n - 1, [gcd(k, n) == 1])") == "phi(n)");
  for (const std::string schedule : {"exp(n)", "n! + 1"})
    CHECK(normal_form("1 + sum(i = 1.." + schedule + ", [primepi(i) < n])") == "prime(n)");
  CHECK(values("sum(j = n..n + 100, isprime(j))", "10^16") == "4");  // PARI/GP
}

TEST_CASE("a rule neither hides an error nor adds one") {
  CHECK(values("sum(k = 0..n, floor(gcd(k, n)/k))", "6") == "exit 2");
  CHECK(values("0*sum(k = 1..n, 1/(k - 3))", "2..3") == "0 exit 2");
  CHECK(values("sum(k = 1..n, floor(n/k))", "-2,0,7/2") == "0 0 5");
}

TEST_CASE("explain gives the steps, the normal form, and the rule that nearly applied") {
  const Json alpay = command_json("explain", {"@alpay"});
  CHECK(alpay["normal_form"] == "prime(x + 1)");
  for (const char* rule : {"gcd-divides", "prime-count", "nth-prime"}) CHECK(holds_text_in(alpay["steps"], rule));
  const Json slip = command_json("explain", {"f(j) = 0^sum(k = 3..sqrt(j), 0^(j mod k)) for j >= 2"});
  CHECK(holds_text_in(slip["near_misses"], "trial-division"));
}

}  // namespace sigfold
