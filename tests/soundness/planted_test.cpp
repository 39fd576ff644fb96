// True claims, altered so that they first fail far beyond any search. Only the prover can then go wrong.

#include <fmt/format.h>

#include "analysis/claims/claims.hpp"
#include "ast/print/text.hpp"
#include "ast/traverse.hpp"
#include "tests/soundness/oracle.hpp"
#include "tests/support/support.hpp"

namespace sigfold::soundness {
namespace {

/// Each holds for n >= 1, and most for no smaller n.
std::vector<std::string> true_claims() {
  return {"sum(k = 1..n, 1/n) == 1",
          "sum(k = 1..n, k/n) == (n + 1)/2",
          "sum(k = 1..n, k^2) == n*(n + 1)*(2n + 1)/6",
          "sum(k = 1..n, (2k - 1)/n^2) == 1",
          "sum(k = 1..n, [k == n]*k/n) == 1",
          "sum(k = 1..n, [k | n]) == numdiv(n)",
          "sum(k = 1..n, [gcd(k, n) == 1]) == phi(n)",
          "sum(d | n, phi(d)) == n",
          "sum(d | n, mu(d)) == [n == 1]",
          "prod(k = 1..n, k) == n!",
          "[n | (n - 1)! + 1] == isprime(n) + [n == 1]",
          "0^sum(k = 2..sqrt(n), [k | n]) == isprime(n) + [n == 1]",
          "floor(gcd(n, 60)/n) == [n | 60]",
          "floor(60/n) - floor(59/n) == [n | 60]",
          "floor(1/(1 + n)) == 0",
          "n/abs(n) == 1",
          "(n^2 - 1)/(n + 1) == n - 1",
          "min(1, n) == 1",
          "n mod (n + 1) == n",
          "primepi(prime(n)) == n",
          "prime(n) > n",
          "2^n > n",
          "n^2 >= n"};
}

/// Ways to make n leave its range at `far`, and ways to spoil a right side there.
std::vector<Expr> spoilt_versions(const Expr& claim, std::int64_t far) {
  std::vector<Expr> versions;
  for (const std::string_view turn : {"n mod {0}", "{0} - n", "abs({0} - n)", "(n mod {0}) - 2*floor(n/{0})"})
    versions.push_back(substitute(claim, {{"n", expr_of(fmt::format(fmt::runtime(turn), far))}}));
  const Expr periodic = substitute(claim, {{"n", expr_of(fmt::format("n mod {} + 1", far))}});
  for (const std::string_view slip : {"[n == {0}]", "floor(n/{0})", "[{0} | n]", "0^abs(n - {0})", "max(0, n - {0})",
                                      "sum(k = {0}..n, 1)", "floor(gcd(n, {0})/{0})", "(1 - (n - {0})/(n - {0}))"}) {
    const Expr right = make_binary(Op::Add, periodic->operands[1], expr_of(fmt::format(fmt::runtime(slip), far)));
    versions.push_back(with_operands(periodic, {periodic->operands[0], right}));
  }
  return versions;
}

bool fails_near(const Expr& claim, std::int64_t far) {
  for (std::int64_t n = far; n <= far + 3; ++n) {
    const Answer answer = reference_answer({}, claim, {"n"}, {n});
    if (answer.undefined || answer.is(0)) return true;
  }
  return false;
}

/// Only n = 1 is searched.
Status status_of(const Expr& claim) {
  const Program program = program_of(fmt::format("claim {} for n >= 1", to_text(claim)));
  const CheckOptions options{.ranges = {{"n", {1, 1}}}, .seconds = std::nullopt};
  return check_claims(program, options, Context(kOracleLimits)).front().status;
}

Expr condition_of(const std::string& text) { return program_of("claim " + text).claims.front().condition; }

}  // namespace

TEST_CASE("the claims that are altered below are proved as they stand") {
  for (const std::string& text : true_claims()) CHECK_MESSAGE(status_of(condition_of(text)) == Status::Proved, text);
}

TEST_CASE("no claim is proved that first fails far out") {
  Dice dice(11);
  int planted = 0;
  for (const std::string& text : true_claims()) {
    const auto far = dice.pick<std::int64_t>({100'000, 1'000'003, 4'294'967'296, 1'000'000'000'000'037});
    for (const Expr& version : spoilt_versions(condition_of(text), far)) {
      if (!fails_near(version, far)) continue;
      ++planted;
      CHECK_MESSAGE(status_of(version) != Status::Proved, to_text(version));
    }
  }
  CHECK(planted > 200);
}

}  // namespace sigfold::soundness
