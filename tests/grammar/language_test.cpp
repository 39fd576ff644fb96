// The syntax of the language, and its refusals.

#include "grammar/language/read.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("PEGTL finds no cycle without progress in the language") { CHECK(count_language_grammar_faults() == 0); }

TEST_CASE("operators bind as in print") {
  CHECK(values("-3^2") == "-9");
  CHECK(values("2^3^2") == "512");
  CHECK(values("2^-2") == "1/4");
  CHECK(values("100/5 mod 7") == "6");
  CHECK(values("5!!") == "15");
  CHECK(values("2^3!") == "64");
  CHECK(values("[1 < 2 <= 2 != 3] + [not 2 | 3 and 1 > 2 or 3 | 6]") == "2");
  CHECK(values("[3!=6] + 10[3! == 6]") == "11");
}

TEST_CASE("juxtaposition multiplies, unless a function is named or the reading is in doubt") {
  CHECK(values("n(n+1)/2", "4") == "10");
  CHECK(values("2n + (n)(n)", "3") == "15");
  CHECK(values("g(n) = n + 1; f(n) = g(n)(n)", "3") == "12");
  CHECK(values("12/2n", "3") == "exit 2");
  for (const char* text : {"2 3", "1e6", "a/b c", "a mod 2n", "n!!!", "(1+2)(3+4", "1 +", "[1 < 2", "1 < 2"}) {
    INFO(text);
    CHECK_FALSE(refusal_of(text).empty());
  }
}

TEST_CASE("Unicode spellings give the same tree") {
  CHECK(same_tree(expr_of("Σ(k = 1..n², ⌊√k⌋ × ⌈π·k⌉) − ∏(d ∣ n, [d ≠ 1 and d ≤ 9])"),
                  expr_of("sum(k = 1..n^2, floor(sqrt(k)) * ceil(pi*k)) - prod(d | n, [d != 1 and d <= 9])")));
  CHECK(values("2¹⁰ −\u00a01") == "1023");
  CHECK(values("1 + Σ(i = 1..(x+1)², ⌊1/(1 + ⌊Σ(j = 2..i, ⌊1/(1 + Σ(k = 2..j−1, ⌊gcd(k,j)/k⌋))⌋)/(x+1)⌋)⌋)", "0..7") ==
        "2 3 5 7 11 13 17 19");
}

TEST_CASE("a statement goes on inside brackets and after an operator, and order does not matter") {
  CHECK(values("f(n) = g(n) +  # more\n 1\ng(n) = (n\n * 2)", "5") == "11");
  CHECK(values("a(n + 1) = 2a(n); a(0) = 3", "4") == "48");
}

TEST_CASE("parameters and indices hide constants and are never captured") {
  CHECK(values("sum(e = 1..4, e^2)") == "30");
  CHECK(values("f(pi) = pi + 1", "2") == "3");
  CHECK(values("g(n) = sum(k = 1..n, k*n); f(k) = g(k)", "3") == "18");
}

TEST_CASE("names are resolved") {
  CHECK(refusal_of("flor(n/2)") == "unknown function `flor`");
  CHECK(refusal_of("f(n) = m") == "unknown name `m`");
  CHECK(refusal_of("gcd(n)") == "`gcd` takes at least 2 arguments, not 1");
  CHECK(refusal_of("g(n) = n; f(n) = g(n, 1)") == "`g` takes 1 argument, not 2");
  CHECK(refusal_of("f(n) = 1\nf(n) = 2") == "`f(n)` is defined twice");
  CHECK(values("Floor(7/2) + GCD(4, 6)") == "5");
}

TEST_CASE("a claim keeps its name, its variables and its domain") {
  const Program program = program_of("f(n) = n; claim \"grows\": f(n) < f(n + k) for n >= 0, k = 1..9");
  REQUIRE(program.claims.size() == 1);
  CHECK(program.claims[0].name == "grows");
  CHECK(variables_of(program.claims[0]) == std::vector<std::string>{"n", "k"});
  CHECK(bounds_of(program.claims[0].domain, "k").upper.at(0).limit->word == 9);
}

TEST_CASE("nesting is limited, and length is not") {
  CHECK(values(repeated("(", 990) + "1" + repeated(")", 990)) == "1");
  CHECK(values("0" + repeated("+1", 100'000)) == "100000");
  CHECK(values(repeated("(", 5000) + "1" + repeated(")", 5000)) == "exit 3");
  for (const char* opening : {"-", "2^", "√", "floor("})
    CHECK(values(repeated(opening, 5000) + "1" + repeated(")", *opening == 'f' ? 5000 : 0)) == "exit 3");
}

}  // namespace sigfold
