// The sieves, against factoring and published sums.

#include "eval/summation/sieve.hpp"

#include "eval/engine/apply.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// Those of one argument.
std::vector<Op> sieved_functions() {
  std::vector<Op> functions;
  for (const Builtin& entry : builtins()) {
    if (has_sieve(entry.op) && entry.max_arity == 1) functions.push_back(entry.op);
  }
  return functions;
}

/// Asks until the segment is sieved.
std::optional<std::int64_t> from_the_sieve(Op op, std::int64_t n, Context& context, std::int64_t parameter = 1) {
  constexpr int kMostQuestions = 1'000'000;
  for (int i = 0; i < kMostQuestions; ++i) {
    if (const std::optional<std::int64_t> value = sieved_value(op, n, parameter, context)) return value;
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("the sieves agree with factoring across the borders of segments, and far out") {
  constexpr std::int64_t kReach = 150;
  constexpr std::int64_t kSmallestSegment = 1 << 15;
  constexpr std::int64_t kLastSieved = std::int64_t{1} << 44;
  // Segments grow longer at 2^31, 2^33, ..., 2^39. The last three are p^2 and p^3 for the greatest primes that matter.
  for (const std::int64_t centre :
       {kReach + 1, kSmallestSegment, 7 * kSmallestSegment, std::int64_t{1} << 31, std::int64_t{1} << 33,
        std::int64_t{1} << 39, std::int64_t{3} << 40, kLastSieved - kReach, std::int64_t{181} * 181,
        std::int64_t{4'194'301} * 4'194'301, std::int64_t{25'999} * 25'999 * 25'999}) {
    for (const Op op : sieved_functions()) {
      Context context({});
      for (std::int64_t n = centre - kReach; n <= centre + kReach; ++n) {
        const Value argument = n;
        INFO(std::string(builtin(op).name), " of ", n);
        REQUIRE(from_the_sieve(op, n, context) == apply(op, {&argument, 1}, context).word());
      }
    }
  }
}

TEST_CASE("a second argument is sieved for as long as the values stay words") {
  constexpr std::int64_t kLastWithSquares = (1 << 28) - (1 << 15) - 1;
  for (const Op op : {Op::SigmaK, Op::Jordan}) {
    Context context({});
    for (const auto& [last, parameter] :
         {std::pair<std::int64_t, std::int64_t>{200, 0}, {200, 3}, {kLastWithSquares, 2}}) {
      for (std::int64_t n = last - 199; n <= last; ++n)
        REQUIRE(from_the_sieve(op, n, context, parameter) == apply(op, n, parameter, context).word());
    }
    CHECK_FALSE(from_the_sieve(op, kLastWithSquares + 1, context, 2));
    CHECK_FALSE(from_the_sieve(op, 10, context, -1));
  }
}

TEST_CASE("sums over many segments have their published values") {
  CHECK(values("sum(k = 1..n, mu(k))", "10^6") == "212");                 // A084237
  CHECK(values("sum(k = 1..n, phi(k))", "10^6") == "303963552392");       // A064018
  CHECK(values("sum(k = 1..n, liouville(k))", "10^6") == "-530");         // A090410
  CHECK(values("sum(k = 1..n, omega(k))", "10^6") == "2853708");          // A064182
  CHECK(values("count(k = 1..n, issquarefree(k))", "10^6") == "607926");  // A071172
}

TEST_CASE("a few far terms, or scattered ones, are not sieved") {
  for (const Op op : sieved_functions()) {
    Context context({});
    for (std::int64_t k = 0; k < 1000; ++k) sieved_value(op, 10'000'000'000'000 + k, 1, context);
    for (std::int64_t k = 1; k < 1000; ++k) sieved_value(op, 250 * k, 1, context);
    CHECK(context.steps() == 0);
  }
}

}  // namespace sigfold
