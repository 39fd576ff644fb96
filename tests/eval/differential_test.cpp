// Every engine against the reference interpreter, on random formulas.

#include "tests/support/differential.hpp"

#include <hwy/targets.h>

#include "eval/finally.hpp"

namespace sigfold {
namespace {

template <class Check>
void on_each_vector_target(Check check) {
  const Finally restore([] { hwy::SetSupportedTargetsForTest(0); });
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    INFO(std::string(hwy::TargetName(target)));
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
}

}  // namespace

TEST_CASE("on random formulas every engine and vector target gives the reference interpreter's values and errors") {
  const Axis points{{-1, 5}, {9}, {4}};
  Dice dice(7);
  int compared = 0;
  int with_errors = 0;
  for (int round = 0; round < 500; ++round) {
    const std::string text = random_formula(dice);
    INFO(text);
    const Program program = program_of(text);
    const std::optional<std::string> expected = reference_transcript(program, points);
    if (!expected) continue;
    ++compared;
    with_errors += holds_text(*expected, "error") ? 1 : 0;
    on_each_vector_target([&] {
      REQUIRE(engine_transcript(program, points, {Engine::Literal}) == *expected);
      REQUIRE(engine_transcript(program, points, {Engine::Incremental}) == *expected);
    });
    REQUIRE(engine_transcript(program, points, {Engine::Fast, 2}) == *expected);
    REQUIRE(engine_transcript(program, points, {Engine::Incremental, 1, true}) == *expected);
  }
  CHECK(with_errors > 20);
  CHECK(compared - with_errors > 200);
}

TEST_CASE("each vector operation is exact on both sides of each lane's limit") {
  for (const char* edge : {"2^22", "-2^22", "2^23", "2^24", "2^51", "-2^51", "2^53", "2^62", "-2^62"}) {
    for (const char* term : {"gcd(k, EDGE - 2n)", "gcd(k, 720720) + gcd(n, k)", "floor(k/n) + ceil(k/(-n))",
                             "floor((EDGE - 1)/k)", "k mod n + k mod (n - 9)", "k", "floor(sqrt(abs(k)))"}) {
      std::string text = std::string("f(n) = sum(k = EDGE - 300..EDGE + n - 3, ") + term + ")";
      while (holds_text(text, "EDGE")) text.replace(text.find("EDGE"), 4, std::string("(") + edge + ")");
      INFO(text);
      const Program program = program_of(text);
      const Axis points{{1}, {3}, {7}};
      const std::optional<std::string> expected = reference_transcript(program, points);
      REQUIRE(expected);
      on_each_vector_target([&] { REQUIRE(engine_transcript(program, points, {Engine::Incremental}) == *expected); });
    }
  }
}

}  // namespace sigfold
