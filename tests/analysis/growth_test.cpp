// The growth classes of schedules.

#include "analysis/cost/growth.hpp"

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::optional<Growth> growth_for(const std::string& text) { return growth_of(expr_of(text), {"x"}); }

std::string limit_of(const std::string& first, const std::string& second) {
  return ratio_limit(growth_for(first), growth_for(second)).value_or(RatioLimit{false, "unknown"}).text;
}

}  // namespace

TEST_CASE("growth is classed through floors and ceilings") {
  CHECK(class_text(growth_for("ceil((x + 1)*(ln(x + e) + ln(ln(x + e)))) + 10")) == "x*ln(x)");
  CHECK(class_text(growth_for("(x + 1)^2")) == "x^2");
  CHECK(class_text(growth_for("2^(x + 1)")) == "2^x");
  CHECK(class_text(growth_for("(x + 1)^2 - x^2")) == "x");
  CHECK(class_text(growth_for("floor(sqrt(x^3 + 1))")) == "x^(3/2)");
}

TEST_CASE("the limits of ratios are those of calculus") {
  CHECK(limit_of("x*ln(x)", "x^2") == "0");
  CHECK(limit_of("x!", "100^x") == "infinity");
  CHECK(limit_of("x!", "x^x") == "0");
  CHECK(limit_of("2*(floor(x*ln(x)) + 1)", "x*ln(x^3)") == "2/3");
  CHECK(limit_of("2^(x + 3)", "2^x") == "8");
  CHECK(limit_of("4^x", "2^(2x) + x^9") == "1");
  CHECK(limit_of("ln(x!)", "x*ln(x)") == "1");
  CHECK(limit_of("x*log2(x)", "x*ln(x)").starts_with("1.44269504088896"));  // 1/ln(2)
  CHECK(limit_of("(1 + 1/x)^x*x", "x").starts_with("2.71828182845904"));
}

TEST_CASE("what oscillates or cancels into its error term is unknown") {
  for (const char* text : {"x*(2 + sin(x))", "x - floor(x/2)*2", "phi(x)", "2^floor(x/2)", "x^2*(x mod 2) + x"}) {
    INFO(std::string(text));
    CHECK(limit_of(text, "x") == "unknown");
  }
}

}  // namespace sigfold
