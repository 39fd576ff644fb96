// Recursions that never end, and those that only seem not to.

#include "eval/engine/reference.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// Why f(1) is refused, under a limit on steps that takes about a second to reach.
std::string refusal_at_one(const std::string& text) {
  const Program program = program_of(text);
  Context context({.max_bits = 1 << 24, .max_steps = 30'000'000});
  const Value one = 1;
  try {
    Reference(program, context).call(*find_definition(program, "f"), {&one, 1});
  } catch (const Error& error) {
    return error.diagnostic.problem == Problem::Limit ? error.diagnostic.message : "";
  }
  return "";
}

}  // namespace

TEST_CASE("a recursion that runs away from its base cases is refused early") {
  for (const char* text :
       {"f(0) = 1; f(n) = f(3n)", "f(0) = 1; f(n) = f(prime(n))", "f(0) = 1; f(n) = f(n/2)",
        "f(0) = 1; f(n) = f(n - 2)", "f(n) = if(n == 0, 1, f(3n))", "f(n) = if(n == 0, 1, f(n^2 + 1))",
        "f(0) = 1; f(n) = g(2n); g(n) = f(n + 1)", "f(0) = 1; f(n) = f(sigma(n + 1) - 1)",
        "f(n) = if(n == 10^9, 0, f(n + 2))", "a(0) = 1; a(n) = a(n - 2); f(n) = a(10^9 + n)",
        "c(0, k) = 1; c(n, k) = c(n + 1, 2k); f(n) = c(n, 1)"}) {
    CHECK_MESSAGE(holds_text(refusal_at_one(text), "without reaching a base case"), std::string(text));
  }
}

TEST_CASE("a deep recursion that heads for an end is followed there") {
  CHECK(values("a(40000) = 0; a(n) = 1 + a(n + 1)", "0") == "40000");
  CHECK(values("L = 200; a(n) = b(n + 1); b(n) = if(n > L^2, 0, 1 + a(n)); f(n) = a(n)", "0") == "40000");
  CHECK(values("a(k, n) = if(k^2 > n, k - 1, a(k + 1, n)); f(n) = a(1, n)", "40000^2") == "40000");
  CHECK(values("a(n, c) = if(n == 0, c mod 7, a(n - 1, c^2)); f(n) = a(n, 2)", "22") == "2");
  CHECK(values("a(n) = if(n mod 40000 == 0, 0, 1 + a(n + 1))", "1") == "39999");
  // 2 is a primitive root of the prime 100003.
  CHECK(values("a(1) = 0; a(n) = 1 + a(2n mod 100003)", "2") == "100001");
  CHECK(values("c(1) = 0; c(n) = 1 + if(n mod 2, c(3n + 1), c(n/2))", "27") == "111");  // A006577
}

}  // namespace sigfold
