// What is known at one place in a formula must not be used at another. Values are derived by hand.

#include "eval/engine/evaluate.hpp"
#include "tests/soundness/checks.hpp"
#include "tests/support/command_json.hpp"

namespace sigfold {
namespace {

/// The fast engine's value, if it takes no more than a few steps.
std::string value_within_few_steps(const std::string& formula, const std::vector<Value>& point) {
  constexpr std::uint64_t kFewSteps = 100'000;
  const Program program = program_of(formula);
  Context context({});
  const Outcome outcome = Evaluator(program, entry_of(program), {Engine::Fast}, context).outcome(point);
  return context.steps() <= kFewSteps ? text_of(outcome) : "dear";
}

}  // namespace

TEST_CASE("a divisor in a body is known not to be zero only while the range has terms") {
  CHECK(values("sum(k = 1..n, k/n)", "-1..3") == "0 0 1 3/2 2");
  CHECK(values("sum(k = 1..n - 2, 1/(n - 2) + gcd(k, 2))", "1..4") == "0 0 2 4");
  CHECK(values("sum(j = 1..3, sum(k = 2..j, n/(j - 1)))", "5") == "10");
}

TEST_CASE("a sum that is monotone at one place is not bisected at another") {
  // S(a) is 5 for a > 0, 10 for a = 0, and 5 for a < 0, where its terms fall.
  CHECK(values("S(a) = sum(j = 1..10, [a*j^2 >= 30*a]); f(n) = sum(a = -n..n, S(a) + sum(k = 1..a, S(a)))", "0..3") ==
        "10 25 45 70");
}

TEST_CASE("exponents do not wrap round") {
  CHECK(values("(((((n^4096)^4096)^4096)^4096)^4096)^16 + [n^2 >= 0]", "-1..1") == "2 1 2");
}

TEST_CASE("a branch that is not taken is not computed") {
  // The sum must be rewritten, so running the formula as written is no way out.
  const std::string with_long_sum = " + sum(k = 1..n, 2)";
  const Value n = 1'000'000'000'000;
  for (const char* nothing :
       {"if(n < 1000, primepi(n), 0)", "[n < 1000 and primepi(n) > 3]", "1 - [n > 1000 or primepi(n) > 3]",
        "[5 < 1000 - n < primepi(n)]", "if(n mod 2, primepi(n), 0)", "primepi(n*[n < 1000])",
        "sum(k = 1..1000 - n, primepi(n))", "sum(k = 1..3, if(k*k > n, primepi(k*n), 0))",
        "[isprime(n) and primepi(n) > 3]", "if(n > 5, 0, n^4096)"}) {
    CHECK_MESSAGE(value_within_few_steps(nothing + with_long_sum, {n}) == "2000000000000", std::string(nothing));
  }
}

TEST_CASE("a branch that is first taken late in a long sum is computed then") {
  for (const char* engine : {"incremental", "fast"}) {
    const std::vector<std::string> options{"--engine", engine, "--threads", "1"};
    // 25 primes lie below 100, and three of the k have a square above 9997^2.
    CHECK(values("sum(k = 1..10000, if(k*k > 9997^2, primepi(n), 1))", "100", options) == "10072");
    CHECK(values("sum(k = 1..10000, if(k*k != 9997^2, 1, if(k > 0, 2^n, 0))) - 2^n", "100", options) == "9999");
    CHECK(values("sum(k = 1..10000, if(k*k == 9997^2, 1/(n - 100), 0))", "100", options) == "exit 2");
  }
}

TEST_CASE("the formula as written runs where rewriting has made it dear") {
  CHECK(value_within_few_steps("sum(k = 1..20, [primepi(k) < n])", {1'000'000'000'000}) == "20");
  // The divisors of 10^12 + 1 = 73*137*99990001, and of 10^12 = 2^12*5^12.
  CHECK(value_within_few_steps("sum(k = n..n + 1, numdiv(k))", {1'000'000'000'000}) == std::to_string(8 + 13 * 13));
  CHECK(values("sum(k = 1..20, [primepi(k) < n])", "3,10^14,10^14 + 1,4") == "4 20 20 6");
}

TEST_CASE("two formulas are one function only where that is shown") {
  const auto verdict = [](const std::string& first, const std::string& second) {
    const Json json = command_json("compare", {first, second});
    return json["same_normal_form"] == true ? "same " + json.value("same_for", "everywhere") : "open";
  };
  CHECK(verdict("f(a, b) = sum(k = 1..a, k*b) for a >= -3", "g(a, b) = b*a*(a + 1)/2 for a >= -3") == "open");
  CHECK(verdict("f(a, b) = sum(k = 1..a, k*b) for a >= 0, b >= 0", "g(a, b) = b*a*(a + 1)/2") == "same everywhere");
  CHECK(verdict("f(a, b) = sum(k = 1..a, k*b) for a >= -1", "g(a, b) = b*a*(a + 1)/2 for a >= -1") == "same b >= 0");
  CHECK(command_json("compare", {"n for n <= -1", "n + [n == -7] for n < 0"})["values"]["first_difference"]["at"] ==
        "-7");
  CHECK_FALSE(holds_text(run({"compare", "-e", "n for 2 | n", "-e", "n for 2 | n + 1"}).out, "one function"));
  CHECK(verdict("f(n) = n^2 + n + [n <= -500] for n <= -1", "g(n) = n^2 + n for n <= -1") == "open");
  CHECK(verdict("f(n) = n^2 + n + [n <= -500] for n <= -1", "n^2 + n") == "open");
  CHECK(verdict("f(n) = n + [n == -200] for n >= -900", "g(n) = n for n >= -900") == "open");
  CHECK(verdict("f(n) = sum(k = 1..n, k) for n >= -1", "g(n) = n*(n + 1)/2 for n >= -1") == "same everywhere");
  CHECK(verdict("sum(k = 1..n, k)", "n*(n + 1)/2") == "same n >= 0");
  // Both rules read alike once n is shifted, but they call different sequences.
  CHECK(verdict("f(n) = if(n < 200, n, f(n - 1))", "g(n) = if(n < 201, n - 1, g(n - 2))") == "open");
  CHECK(verdict("f(n) = [(n mod 200 != 0) and 1/sign(n mod 200)]", "g(n) = 1") == "open");
}

TEST_CASE("a count says where it holds") {
  const auto range_of = [](const std::string& formula, const char* op) {
    return command_json("cost", {formula})["literal"][op]["holds_for"].get<std::string>();
  };
  CHECK(range_of("sum(i = 1..n^2, sum(j = 1..100 - n, gcd(i, j)))", "gcd") == "n >= 100");
  CHECK(range_of("prod(k = 1..n, gcd(k, 6)) for n >= -3", "gcd") == "n >= 0");
  CHECK(range_of("prod(k = 1..n, gcd(k, 6)) for n >= 0", "gcd").empty());
  CHECK(range_of("sum(k = 1..100 - n, gcd(k, 6))", "gcd") == "U >= 0");
}

TEST_CASE("programs on which the generator has found a fault now pass every check") {
  for (const char* text : {
           "f(n) = sum(k | -3, n)",
           "f(n) = sum(j = 1..n, sum(k = 2^62 - 2..2^62 + j, gcd(k, 6)))",
           "f(n) = sum(i = -3..-3, sum(d | i, sum(k = 1..d, gcd(k, n))))",
           "h(y) = sum(k = 1..y, 0); f(n) = h(n) + h(2n + 1)",
           "f(n, m) = 1/((m + 1)^30 - (m - 1)^30) for 1 <= n <= m, m >= -2^31",
       }) {
    soundness::Coverage coverage;
    CHECK_MESSAGE(soundness::fault_in(text, coverage).value_or(soundness::Fault{}).check.empty(), std::string(text));
  }
}

}  // namespace sigfold
