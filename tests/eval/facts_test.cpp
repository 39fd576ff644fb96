// What the facts prove, and what they must not.

#include "eval/facts/facts.hpp"

#include <fmt/format.h>

#include "eval/algebra/convert.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// An expression in n and in the index k, which runs from 1 to n.
std::string random_term(Dice& dice, int depth) {
  if (depth == 0) return dice.pick<std::string>({"k", "k", "n", "1", "2", "(k - 2)", "(n - k)", "(1/2)"});
  const auto shape = dice.pick<std::string>({"({0} + {1})",
                                             "({0} - {1})",
                                             "({0} - {1})",
                                             "({0}*{1})",
                                             "({0}/{1})",
                                             "floor({0}/{1})",
                                             "ceil({0}/2)",
                                             "({0} mod {1})",
                                             "gcd({0}, {1})",
                                             "min({0}, {1})",
                                             "max({0}, {1})",
                                             "abs({0})",
                                             "[{0} >= {1}]",
                                             "[{0} == {1}]",
                                             "({0}^2)",
                                             "(2^{0})",
                                             "sqrt({0})",
                                             "ln({0})",
                                             "primepi({0})",
                                             "prime({0})",
                                             "numdiv({0})",
                                             "phi({0})",
                                             "sum(t = 1..{0}, t*{1})"});
  const std::string first = random_term(dice, depth - 1);
  return fmt::format(fmt::runtime(shape), first, random_term(dice, static_cast<int>(dice.between(0, depth - 1))));
}

struct Said {
  bool safe = false;
  bool integer = false;
  bool nonnegative = false;
  bool positive = false;
  Trend trend = Trend::Unknown;
};

void hold_against_values(const Said& said, const Form& form) {
  const Program nothing;
  const Expr expr = to_expr(form);
  const std::vector<std::string> names{"n", "k"};
  for (const std::int64_t n : {1, 2, 3, 7}) {
    Context context({.max_bits = 1 << 12, .max_precision = 1 << 10, .max_steps = 1'000'000});
    std::optional<Value> previous;
    for (std::int64_t k = 1; k <= n; ++k) {
      INFO("n = ", n, ", k = ", k);
      try {
        const Value value = Reference(nothing, context).evaluate(expr, names, std::vector<Value>{n, k});
        const int side = sign(value, context);
        const bool is_whole = holds(Op::Equal, value, floor(value, context), context);
        const int step = previous ? compare(value, *previous, context) : 0;
        CHECK((!said.integer || is_whole));
        CHECK(side >= (said.positive ? 1 : said.nonnegative ? 0 : -1));
        CHECK((step == 0 || said.trend == Trend::Unknown || said.trend == (step > 0 ? Trend::Rising : Trend::Falling)));
        previous = value;
      } catch (const Error& error) {
        CHECK((!said.safe || error.diagnostic.problem != Problem::Undefined));
      } catch (const MorePrecision&) {
        previous.reset();
      }
    }
  }
}

}  // namespace

TEST_CASE("what the facts say of random terms is true of their values") {
  Dice dice(3);
  int answers = 0;
  for (int round = 0; round < 600; ++round) {
    const std::string text = random_term(dice, static_cast<int>(dice.between(1, 3)));
    INFO(text);
    Effort effort;
    const Facts facts = Facts(effort).with({"n", {1}, {}}).with({"k", {1}, {variable("n")}});
    Form form;
    try {
      form = to_form(expr_of("f(n, k) = " + text));
    } catch (const Error&) {
      continue;  // it divides by a plain zero
    }
    // The trend is asked only of what is defined throughout.
    const bool safe = facts.cannot_fail(form);
    const Said said{safe, facts.is_integer(form), facts.nonnegative(form), facts.positive(form),
                    safe ? facts.trend(form, "k") : Trend::Unknown};
    answers += said.safe && said.nonnegative && said.trend != Trend::Unknown ? 1 : 0;
    hold_against_values(said, form);
  }
  CHECK(answers > 100);
}

}  // namespace sigfold
