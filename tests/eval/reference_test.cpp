// The meaning of the operators and the reserved built-ins.

#include "eval/engine/reference.hpp"

#include "eval/number/format.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// The entry's values from `first` to `last` in the reference interpreter, ending in the message of an error.
std::string interpreted(const std::string& source, std::int64_t first = 0, std::int64_t last = 0) {
  const Program program = program_of(source);
  Context context({});
  Reference reference(program, context);
  std::vector<std::string> results;
  try {
    for (std::int64_t n = first; n <= last; ++n) {
      const std::vector<Value> point(entry_of(program).parameters.size(), n);
      results.push_back(to_string(reference.call(entry_of(program), point), kDefaultDigits, context));
    }
  } catch (const Error& error) {
    results.push_back(error.diagnostic.message);
  }
  return join(results, " ");
}

}  // namespace

TEST_CASE("sums and products run over the integers between their limits") {
  CHECK(interpreted("sum(k = 5..2, k)") == "0");
  CHECK(interpreted("prod(k = 5..2, k)") == "1");
  CHECK(interpreted("sum(k = 1..7/2, k)") == "6");
  CHECK(interpreted("sum(k = -sqrt(2)..pi, k)") == "5");
  CHECK(interpreted("sum(k = 1..n, 1/k)", 1, 5) == "1 3/2 11/6 25/12 137/60");
  CHECK(interpreted("sum(d | n, d*phi(n/d))", 1, 12) == "1 3 5 8 9 15 13 20 21 27 21 40");  // A018804
}

TEST_CASE("only what is needed is evaluated, and the first error ends a range") {
  CHECK(interpreted("if(n == 0, 0, 1/n) + [n != 0 and 1/n < 1]", 0, 2) == "0 1 3/2");
  CHECK(interpreted("floor(6/(3-n))", 1, 4) == "3 6 division by zero");
  CHECK(interpreted("f(n) = n for n >= 1") == "`f` is defined only for n >= 1");
}

TEST_CASE("recurrences") {
  CHECK(interpreted("a(1) = 7; a(n) = a(n-1) + gcd(n, a(n-1))", 1, 12) == "7 8 9 10 15 18 19 20 21 22 33 36");
  CHECK(interpreted("F(0) = 0; F(1) = 1; F(n) = F(n-1) + F(n-2)", 90, 90) == "2880067194370816120");
  CHECK(interpreted("a(n) = if(n == 0, 0, a(n-1) + n)", 20'000, 20'000) == "200010000");
  CHECK(interpreted("c(n, k) = if(k == 0 or k == n, 1, c(n-1, k-1) + c(n-1, k)); f(n) = c(2n, n)", 20, 20) ==
        "137846528820");
  CHECK(interpreted("a(1) = 1; a(n) = a(n) + 1", 3, 3) == "a(3) depends on itself");
  CHECK(interpreted("a(1) = 1; a(n) = a(n-1)") == "a(0) never reaches a base case");
}

TEST_CASE("a recurrence is good for a million steps") {
  CHECK(values("a(0) = 0; a(n) = a(n-1) + n", "1000000") == "500000500000");
  CHECK(values("a(n) = if(n == 0, 0, a(n-1) + n)", "200000") == "20000100000");
  CHECK(values("a(n) = a(n) + 1", "3") == "exit 2");
}

TEST_CASE("the reference interpreter gives the published values") {
  CHECK(interpreted("@alpay", 0, 7) == "2 3 5 7 11 13 17 19");
  CHECK(interpreted("@willans", 1, 5) == "2 3 5 7 11");
}

}  // namespace sigfold
