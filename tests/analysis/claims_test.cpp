// Verdicts on claims: proved, tested, refuted and undecided.

#include "ast/print/text.hpp"
#include "tests/support/command_json.hpp"

namespace sigfold {
namespace {

Json verdict_on(const std::string& text, const std::vector<std::string>& options = {"--budget", "0.3"}) {
  return command_json("check", {text}, options)["claims"][0];
}

/// The catalogue file's first claim, without the many that follow it.
Json main_theorem(const std::string& name, const std::string& schedule = {}) {
  Program program = program_of(name);
  program.claims.resize(1);
  std::vector<std::string> options{"--at", "0..4"};
  if (!schedule.empty()) options.insert(options.end(), {"--let", "U(x) = " + schedule});
  return verdict_on(to_text(program), options);
}

}  // namespace

TEST_CASE("evidence is named for what it is") {
  CHECK(verdict_on("claim isprime(n^2 + n + 41) for n = 0..39", {})["status"] == "proved");
  CHECK(verdict_on("claim sum(k = 1..n, k^3) == (n(n + 1)/2)^2 for n >= 0")["status"] == "proved");
  const Json goldbach = verdict_on("claim sum(k = 2..n, isprime(k)*isprime(2n - k)) > 0 for n >= 2", {"--at", "0..50"});
  CHECK(goldbach["status"] == "tested");
  CHECK(goldbach["range"] == "n = 2..50");
  CHECK(verdict_on("claim isprime(n^2 + n + 41) for n = 0..40", {"--at", "0..9"})["status"] == "tested");
  CHECK(verdict_on("claim floor(1.4...*10^n) > 14 for n = 1..3 ", {})["status"] == "refuted");
  CHECK(verdict_on("claim floor(1.4...*100) == 141")["status"] == "undecided");
  CHECK(run({"check", "--claim", "floor(1.4...*100) == 141"}).exit_code == 3);
}

TEST_CASE("a refutation gives the first counterexample, the link that broke and both sides") {
  CHECK(verdict_on("claim isprime(n^2 + n + 41) for n >= 0", {})["counterexample"]["n"] == "40");
  const Json chain = verdict_on("claim 0 < n^2 <= 2^n < 3^n for n >= 1");
  CHECK(chain["counterexample"]["n"] == "3");
  CHECK(chain["link"] == "n^2 <= 2^n");
  CHECK(chain["sides"][0]["value"] == "9");
  CHECK(chain["sides"][1]["value"] == "8");
  CHECK(compact(verdict_on("claim phi(a*b) == phi(a)*phi(b) for a >= 1, b >= 1")["counterexample"]) ==
        R"({"a":"2","b":"2"})");
  CHECK(verdict_on("claim sqrt(n)*sqrt(n) < n for n >= 2")["counterexample"]["n"] == "2");
  const Json undefined = verdict_on("claim (n - 5)/(n - 5) == 1 for n >= 0");
  CHECK(undefined["status"] == "refuted");
  CHECK(undefined["counterexample"]["n"] == "5");
}

TEST_CASE("a pattern in the difference is named") {
  const auto pattern = [](const std::string& formula) {
    return verdict_on("f(n) = " + formula + "; claim f(n) == prime(n) for n >= 1", {})["pattern"];
  };
  CHECK(holds_text_in(pattern("sum(i = 1..n^2 + 1, [primepi(i) < n])"), "off by a constant: the left side is 1 below"));
  CHECK(holds_text_in(pattern("1 + sum(i = 1..n^2 + 9, [primepi(i) <= n])"), "shifted by an index"));
  CHECK(holds_text_in(pattern("max(5, prime(n))"), "wrong only at the first indices, n = 1, 2"));
  CHECK(holds_text_in(pattern("1 + sum(i = 1..2n, [primepi(i) < n])"), "stops at 14, and would have to reach 16"));
}

TEST_CASE("the main theorem is proved for both schedules and both indicators, and so is Willans'") {
  for (const char* name : {"@alpay", "@alpay-sq", "@alpay-gcdfree", "@willans"}) {
    CHECK(main_theorem(name)["status"] == "proved");
  }
  CHECK(main_theorem("@alpay-gcdfree", "(x + 1)^2")["status"] == "proved");
  CHECK(holds_text_in(main_theorem("@alpay")["theorems"], "Rosser and Schoenfeld"));
  CHECK(holds_text_in(main_theorem("@willans")["theorems"], "Bertrand"));
}

TEST_CASE("a schedule that fails only far out is never proved") {
  for (const char* schedule : {"1000x + 1000", "ceil((x + 1)*ln(x + 1)) + 200", "ceil(20(x + 1)*ln(ln(x + 3))) + 99"}) {
    CHECK(main_theorem("@alpay", schedule)["status"] == "tested");
  }
}

TEST_CASE("the statements that the paper misprints are refuted") {
  const Json claims = command_json("check", {SIGFOLD_SOURCE_DIR "/examples/errata.sf"})["claims"];
  for (const Json& claim : claims) CHECK(claim["status"] == "refuted");
  REQUIRE(claims.size() == 5);
  CHECK(claims[0]["counterexample"]["x"] == "0");
  CHECK(claims[2]["counterexample"]["x"] == "0");
  CHECK(claims[2]["sides"][1]["value"] == "1");
}

TEST_CASE("lift confirms a prime above L apart from the formula") {
  CHECK(run({"lift", "@alpay", "100", "--format", "plain"}).out == "547\n");  // A000040(101)
  CHECK(run({"lift", "-e", "n^2 + n + 41", "40"}).exit_code == 1);
  CHECK(run({"lift", "-e", "2 + 0n", "2"}).exit_code == 1);
  for (const char* record : {"1", "5/2", "x"}) CHECK(run({"lift", "@alpay", record}).exit_code == 2);
}

TEST_CASE("a domain without a least value is searched where it lies") {
  const auto first = [](const std::string& claim) {
    return command_json("check", {"n"}, {"--claim", claim, "--budget", "1"})["claims"][0];
  };
  CHECK(first("n >= 1 for abs(n) <= 3")["counterexample"]["n"] == "0");
  CHECK(first("n > 0 for n == 5 or n == -5")["counterexample"]["n"] == "-5");
  CHECK(first("n != -200 for n <= 0")["counterexample"]["n"] == "-200");
  CHECK(first("n < 5 for n >= 1, m = 1..0")["status"] == "skipped");
}

TEST_CASE("a schedule that falls short beyond the search is caught by a probe") {
  const Json claim = command_json("check", {"f(n) = 1 + sum(i = 1..12n + 100, [primepi(i) < n])"},
                                  {"--claim", "f(n) == prime(n) for n >= 1", "--budget", "0.5"})["claims"][0];
  CHECK(claim["counterexample"]["n"] == "100000");  // prime(10^5) is 1299709
}

}  // namespace sigfold
