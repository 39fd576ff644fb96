#include <limits>

#include "api/sigfold.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("a numeric flag refuses what is no finite number in its range") {
  for (const char* flag : {"--timeout", "--budget", "--threads", "--max-steps", "--max-bits", "--max-precision",
                           "--max-source", "--max-nesting"}) {
    for (const char* value : {"nan", "NaN", "inf", "-inf", "-1", "1e999", "", "99s", "99;", "99#", "1/0", "9^9^9"}) {
      const Run result = run({"check", "--claim", "1 < 2", flag, value});
      INFO(flag << " " << value);
      CHECK(result.exit_code == 2);
      CHECK(holds_text(result.err, std::string(flag) + " needs a"));
    }
  }
  for (const char* seconds : {"0", "2.5", "1e3", ".5"}) CHECK(values("1", "", {"--timeout", seconds}) == "1");
}

TEST_CASE("the library's settings refuse the same") {
  using Seconds = std::numeric_limits<double>;
  const Formula formula = load_text("n").value;
  for (const double seconds : {Seconds::quiet_NaN(), Seconds::infinity(), -1.0}) {
    CHECK_FALSE(evaluate(formula, {"1"}, {.timeout = seconds}));
    CHECK_FALSE(evaluate(formula, {"1"}, {.budget = seconds}));
  }
  CHECK_FALSE(evaluate(formula, {"1"}, {.max_steps = -1}));
}

}  // namespace sigfold
