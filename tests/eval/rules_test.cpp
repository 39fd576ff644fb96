// Each rule where it fires, and where it must not.

#include <algorithm>

#include "ast/print/text.hpp"
#include "eval/rewrite/derive.hpp"
#include "tests/support/differential.hpp"

namespace sigfold {
namespace {

/// Bodies of f(n), each with its domain. A near miss lacks one of the rule's side conditions.
struct RuleCase {
  std::string_view rule;
  std::string fires;
  std::vector<std::string> near_misses;
};

std::vector<RuleCase> rule_cases() {
  return {
      {"constant", "n + gcd(12, 18)", {"n + ln(2)"}},
      {"integer-part", "floor(n + 1/3)", {"floor(n/2 + 1/3)"}},
      {"integer-limits", "sum(k = 1..n/2, gcd(k, 6))", {"sum(k = 1..n, gcd(k, 6))"}},
      {"denominator", "[gcd(n, 6)/n >= 1] for n >= 1", {"[(n - 3)/(2n + 1) >= 0]"}},
      {"relation", "[4 - 2n >= 0]", {"[n - 2 >= 0]"}},
      {"cancel",
       "mu(n)*n/(n - 1) - mu(n)/(n - 1) for n >= 2",
       {"mu(n)*n/(n - 1) - mu(n)/(n - 1) for n >= 1", "mu(n)*n/(n + 1) - mu(n)/(n + 1) for n >= 1"}},
      {"like-powers", "3^(n + 2) - 3^n", {"3^(2n) - 3^n", "0^(n + 1) - 0^n for n >= 0"}},
      {"known-order", "[n^2 + 1 >= n] for n >= 0", {"[n^2 - 1 >= n] for n >= 0"}},
      {"known-extreme", "min(n, 2n) for n >= 0", {"min(n, 2n)"}},
      {"choice", "if(n > 2, n, 7)", {"if(n != 0, 1/n, 7)"}},
      {"zero-factor", "[n*(n - 3)^2 == 0] for n >= 1", {"[n*(n - 3) == 0]"}},

      {"gcd-divides", "[gcd(n, 12) == n] for n >= 0", {"[gcd(n, 12) == n]"}},
      {"zero-remainder",
       "[12 mod n == 0] for n >= 1",
       {"[12 mod n == 1] for n >= 1", "[sqrt(n) mod 2 == 0] for n >= 0"}},
      {"whole-turns",
       "floor(cos(pi*12/n)^2) for n >= 1",
       {"floor(cos(12/n)^2) for n >= 1", "floor(cos(pi*sqrt(n))^2) for n >= 0"}},
      {"floor-step",
       "floor(12/n) - floor(11/n) for n >= 1",
       {"floor(12/n) - floor(11/n) for n <= -1", "floor(12/n) - floor(10/n) for n >= 1",
        "floor(sqrt(n)/2) - floor((sqrt(n) - 1)/2) for n >= 0"}},
      {"remainder", "12 - n*floor(12/n) for n >= 1", {"12 - n*floor(13/(n + 1)) for n >= 1"}},
      {"plain-divisor", "[n + 1 | n] for n >= 1", {"[n + 1 | n] for n >= 0"}},

      {"wilson",
       "[n | (n - 1)! + 1] for n >= 1",
       {"[n | (n - 3)! + 1] for n >= 3", "((n - 1)! + 1/2) mod n for n >= 1"}},
      {"coprime-factorial", "[gcd((n - 1)!, n) == 1] for n >= 1", {"[gcd((n - 3)!, n) == 1] for n >= 3"}},
      {"small-residue", "n mod (n + 2) for n >= 0", {"n mod (n + 2) for n >= -1", "(2n) mod (n + 2) for n >= 0"}},

      {"two-valued-floor",
       "floor(1/(1 + gcd(n, 6)^2 - gcd(n, 6))) for n >= 1",
       {"floor(2/gcd(n, 6))", "floor(1/(2n + 1) - 1/2)"}},
      {"zero-power", "0^(n mod 3)", {"0^n"}},
      {"sign", "sign(n)", {"sign(1/n)"}},
      {"over-own-size", "(2n - 5)/abs(2n - 5)", {"(n - 5)/abs(n - 5)", "(2n - 3)/abs(2n - 5)"}},
      {"clipped", "min(1, n mod 3)", {"min(1, n)", "min(1, (n mod 4)/2)"}},
      {"undo-wrapping", "[floor(n/3) >= 2]", {"[floor(n/3) >= sqrt(2)]"}},
      {"one-sided", "[n mod 5 <= 0]", {"[n mod 5 <= 2]"}},
      {"all-tests",
       "prod(k = 1..n, [gcd(k, 35) == 1])",
       {"prod(k = 1..n, gcd(k, 2))", "prod(k = 1..n, 1/gcd(k, 2))", "prod(k = 1..n, mu(k))"}},
      {"zero-product", "[prod(k = 1..n, k - 4) == 0]", {"[prod(k = 1..n, k - 4) == 6]"}},
      {"pinned", "[n == 4]*gcd(n, 6)", {"[n >= 4]*gcd(n, 6)"}},
      {"merge-tests", "[n >= 0] - [n == 0]", {"[n >= 0] - [n == 2]"}},

      {"reduce-first",
       "3^n mod 7 for n >= 0",
       {"3^n mod 7", "3^n mod (-7) for n >= 0", "3^n mod (7/2) for n >= 0", "(3^n/2) mod 7 for n >= 0"}},
      {"reduce-angle", "sin(pi*n!/6)^2 for n >= 0", {"sin(pi*n!/6) for n >= 0", "sin(n!/6)^2 for n >= 0"}},
      {"parity", "(-1)^(2^n) for n >= 0", {"(-1)^(2^n)"}},

      {"divisor-sum",
       "sum(k = 1..n, k*[k | n]) for n >= 1",
       {"sum(k = 1..abs(n) + 1, k*[k | n]) for n <= 0", "sum(k = 3..n, k*[k | n]) for n >= 1",
        "sum(k = 1..n/3, k*[k | n]) for n >= 1"}},
      {"divisor-one", "sum(k = 1..sqrt(n), [k | n]) for n >= 1", {"sum(k = 1..n/3, [k | n]) for n >= 1"}},
      {"known-divisor-sum", "sum(d | n, phi(d)) for n >= 1", {"sum(d | n, phi(d))", "sum(d | n, d^2) for n >= 1"}},
      {"two-divisors", "[numdiv(n) == 2] for n >= 1", {"[numdiv(n) == 3] for n >= 1"}},
      {"trial-division",
       "[sum(k = 2..sqrt(n), [k | n]) == 0] for n >= 1",
       {"[sum(k = 2..sqrt(n) - 1, [k | n]) == 0] for n >= 1", "[sum(k = 3..sqrt(n), [k | n]) == 0] for n >= 1",
        "[sum(k = 2..sqrt(n) + 1, [k | n]) == 0] for n >= 1", "[sum(k = 2..sqrt(n), (k - 2)*[k | n]) == 0] for n >= 1",
        "[sum(k = 2..sqrt(n), [k | n]) == 0] for n >= 0"}},
      {"prime-count", "sum(k = 5..n, isprime(k))", {"sum(k = 1..n, isprime(2k + 1))"}},
      {"nth-prime",
       "sum(k = 1..30, [primepi(k) >= n]) for n >= 1",
       {"sum(k = -3..30, [primepi(k) >= n])", "sum(k = 1..30, [primepi(k) >= sqrt(n)]) for n >= 1"}},
      {"prime-with-count", "isprime(n)*[primepi(n) == 3]", {"isprime(n)*[primepi(n) == mu(n)] for n >= 1"}},
      {"count-of-prime", "primepi(prime(n)) for n >= 1", {"primepi(prime(n))"}},
      {"gcd-classes",
       "sum(k = 1..n, gcd(k, n)^2) for n >= 1",
       {"sum(k = 1..n, gcd(k, n)^2)", "sum(k = 0..n, gcd(k, n)^2) for n >= 1",
        "sum(k = 2..n - 1, gcd(k, n)^2) for n >= 1", "sum(k = 1..n, k*gcd(k, n)) for n >= 1"}},
      {"exchange",
       "sum(j = 1..n, sum(d | j, d^2))",
       {"sum(j = 1..n, sum(d | j, gcd(d^2, j)))", "sum(j = 3..n, sum(d | j, d^2))"}},

      {"empty-range", "sum(k = n + 1..n, gcd(k, 6))", {"sum(k = n..2n, gcd(k, 6))"}},
      {"polynomial-sum", "sum(k = 3..n, k^3 - n*k)", {"sum(k = 1..n, 1/k)"}},
      {"shift", "sum(k = 0..5, k*[7 - k | n])", {"sum(k = 0..5, [2k + 1 | n])", "sum(k = 1..5, [k + 1 | n]*[k | n])"}},
      {"pick-term", "sum(k = 1..9, [k == n]*gcd(k, 6))", {"sum(k = 1..9, [k == sqrt(n)]*gcd(k, 6)) for n >= 0"}},
      {"cut-range", "sum(k = 1..9, [2k < n]*gcd(k, 6))", {"sum(k = 1..9, [n*k < 5]*gcd(k, 6))"}},
      {"quotient-runs",
       "sum(k = 1..n, k*floor(n/k))",
       {"sum(k = 1..n, gcd(k, 6)*floor(n/k))", "sum(k = 3..n, floor(n/k))"}},
      {"linearity", "sum(k = 1..n, n*k + gcd(k, 6))", {"sum(k = 1..n, k + 1/(k - 7))"}},
      {"factorial", "prod(k = 1..n, k) for n >= 0", {"prod(k = 1..n, k)", "prod(k = 3..n, k) for n >= 0"}},

      {"cases", "gcd(4 + 2*[n > 3], 6)", {"gcd(6/[n > 3], 6)"}},
      {"peel", "sum(j = 0..n, 0^sum(k = 2..sqrt(j), [k | j]))", {"sum(j = 1..n, gcd(j, 6))"}},
      {"bisection", "sum(k = 1..40, [k! < 5^n])", {"sum(k = 1..40, [phi(k) < n])", "sum(k = 1..40, min(k!, n))"}},
  };
}

/// Also holds the rewritten formula against the reference interpreter, inside and outside its domain.
bool rule_applies(std::string_view rule, const std::string& body) {
  const Program program = program_of("f(n) = " + body);
  const Derivation derivation = derive(program, entry_of(program), {.may_narrow = false});
  INFO(to_text(derivation.normal));
  Program rewritten = program;
  rewritten.definitions.front().body = derivation.normal;
  for (std::int64_t n = -4; n <= 26; ++n) {
    const auto outcome = [&](const Program& version) {
      const std::string text = reference_transcript(version, {{n}}).value_or("limit");
      return holds_text(text, "error") ? "error" : text;
    };
    if (outcome(program) != "limit") CHECK_MESSAGE(outcome(rewritten) == outcome(program), "at n = ", n);
  }
  return std::ranges::any_of(derivation.steps, [&](const RewriteStep& step) { return step.rule->name == rule; });
}

}  // namespace

TEST_CASE("the cases of a test are taken in one order, whichever compiler built the program") {
  const Program program = program_of("f(n) = gcd(4 + 2*[n > 3], 6)");
  std::vector<std::string> computed;
  for (const RewriteStep& step : derive(program, entry_of(program), {.may_narrow = false}).steps) {
    if (step.rule->name == "constant") computed.push_back(to_text(to_expr(step.after)));
  }
  // gcd(4, 6) where the test fails, and then gcd(6, 6).
  CHECK(computed == std::vector<std::string>{"2", "6"});
}

TEST_CASE("each rule fires where its conditions hold, and not where one fails") {
  const std::vector<RuleCase> cases = rule_cases();
  for (const RuleFamily& family : rule_families()) {
    for (const Rule& rule : family.rules) {
      INFO(std::string(rule.name));
      const auto found = std::ranges::find(cases, rule.name, &RuleCase::rule);
      REQUIRE(found != cases.end());
      CHECK_MESSAGE(rule_applies(rule.name, found->fires), found->fires);
      for (const std::string& miss : found->near_misses) {
        INFO(miss);
        CHECK_FALSE(rule_applies(rule.name, miss));
      }
    }
  }
}

}  // namespace sigfold
