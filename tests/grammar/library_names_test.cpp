// A name of the library takes nothing from a source that uses it for something of its own.

#include "ast/print/text.hpp"
#include "tests/support/command_json.hpp"

namespace sigfold {

TEST_CASE("a definition, a parameter or an index keeps its name") {
  CHECK(values("omega(n) = n + 100; f(n) = omega(n)", "12") == "112");
  CHECK(values("round = 3; f(n) = round(n + 1)", "1") == "6");
  CHECK(values("f(gamma, x) = gamma(x + 1)", "gamma=3,x=4") == "15");
  CHECK(values("sum(order = 1..3, order(order + 1))") == "20");
  CHECK(values("count(n) = n; least(n) = 2n; f(n) = count(least(n))", "4") == "8");
  CHECK(values("sum(prime = 1..3, prime)") == "6");
}

TEST_CASE("a free variable keeps its name, also before a bracket") {
  CHECK(to_text(expr_of("gamma(x + 1) + gamma")) == "gamma*(x + 1) + gamma");
  CHECK(to_text(expr_of("order(x + 1) - order^2")) == "order*(x + 1) - order^2");
  CHECK(to_text(expr_of("gamma(x + 1) for gamma >= 1")) == "gamma*(x + 1)");
  CHECK(to_text(expr_of("ω(n + 1)")) == "ω*(n + 1)");
  CHECK(values("goldenratio + eulergamma", "goldenratio=1,eulergamma=2") == "3");
  CHECK(to_text(program_of("c = 1; claim frac(x + 1) >= frac for x >= 0").claims.front().condition) ==
        "frac*(x + 1) >= frac");
}

TEST_CASE("a definition that comes later still fills in a name") {
  CHECK(values("round(n/2)", "5", {"--let", "round(x) = floor(x)"}) == "2");
  CHECK(values("f(n) = omega(n)", "12", {"--let", "omega(x) = x"}) == "12");
}

TEST_CASE("the prelude does not see a source's definitions") {
  CHECK(values("floor(x) = 100; f(n) = round(n/2) + floor(0)", "5") == "103");
}

TEST_CASE("letter case tells Omega from omega, and nothing else apart") {
  CHECK(values("Omega(n)", "12") == "3");
  CHECK(values("omega(n)", "12") == "2");
  CHECK(values("Fibonacci(n) + Round(n/8)", "12") == "146");
}

TEST_CASE("a printed program keeps a built-in apart from a name that would hide it") {
  const std::vector<std::pair<std::string, std::string>> values_at_four = {
      {R"(f(n) = \Gamma(n + \gamma), \gamma = 2)", "120"},
      {R"(f(n) = \sum_{\gamma=1}^n \Gamma(\gamma))", "10"},
      {"Sum(gamma = 1..n, gamma) + n!", "34"},
      {"f(gamma) = Gamma(gamma)", "6"},
      {"gamma(n) = 7; gamma2 = 1; f(n) = Gamma(n) + gamma(n) + gamma2", "14"},
      {"catalan(n) = Catalan(n) + 1", "15"},
      {"round(n) = Round(n/8) + 1", "2"},
      {"ceil(n) = ⌈n/3⌉ + 1", "3"},
      {"Omega(n) = bigomega(n)", "2"},
      {"tau(n) = numdiv(n) + 1", "4"},
      {"f(pi) = floor(Pi*pi)", "12"}};
  for (const auto& [source, value] : values_at_four) {
    for (const char* notation : {"sf", "unicode", "latex"}) {
      const std::string printed = run({"show", "-e", source, "--as", notation}).out;
      CAPTURE(printed);
      CHECK(values(printed, "4") == value);
    }
  }
  CHECK(to_text(program_of("f(gamma) = Gamma(gamma)")) == "f(gamma2) = gamma(gamma2)\n");
  CHECK(to_text(program_of("f(n) = sum(e = 1..n, e) + e")) == "f(n) = sum(e = 1..n, e) + e\n");
  CHECK(to_text(program_of("pi(n) = primepi(n)*pi")) == "pi(n) = primepi(n)*pi\n");
}

TEST_CASE("a comparison is of the formula that was read, whatever its names") {
  const std::string shifted_factorial = R"(f(n) = \Gamma(n + \gamma), \gamma = 2)";
  CHECK(command_json("compare", {shifted_factorial, "2n + 4"})["same_normal_form"] == false);
  CHECK(command_json("compare", {shifted_factorial, "(n + 1)!"})["values"]["agree"] == true);
  CHECK(command_json("compare", {"catalan(n) = Catalan(n)", "binomial(2n, n)/(n + 1)"})["values"]["agree"] == true);
}

TEST_CASE("a wrong call says what the function takes") {
  CHECK(refusal_of("sigma(1, 2, 3)") == "`sigma` takes 1 or 2 arguments, not 3");
  CHECK(refusal_of("round(1, 2)") == "`round` takes 1 argument, not 2");
  CHECK(holds_text(run({"eval", "-e", "f(n) = goldenratio^n"}).err, "`goldenratio()`"));
  CHECK(holds_text(run({"show", "-e", R"(n + \gamma)"}).err, "`eulergamma()`"));
  CHECK(holds_text(run({"eval", "-e", "fibonaci(5)"}).err, "did you mean `fibonacci`?"));
}

TEST_CASE("an error inside the prelude points at the call") {
  CHECK(run({"eval", "-e", "1 + cot(0)"}).err.starts_with("-e:1:5: error: `cot` is defined only for sin(x) != 0"));
}

}  // namespace sigfold
