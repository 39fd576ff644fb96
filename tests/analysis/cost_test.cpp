// Counts of operations in closed form, against what the engines perform.

#include "analysis/cost/cost.hpp"

#include <fmt/format.h>

#include "ast/print/text.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "tests/support/command_json.hpp"

namespace sigfold {
namespace {

/// Sums inside `sum(i = low..n, ...)`, whose limits are often empty for small indices.
std::string random_nest(Dice& dice, std::vector<std::string> names, bool polynomial) {
  const auto term = [&] {
    return fmt::format("{}({}, {} + 1)", dice.pick<std::string>({"gcd", "lcm", "max"}), dice.pick(names),
                       dice.pick(names));
  };
  if (names.size() > 4 || (names.size() > 2 && dice.one_in(3))) return term();
  const std::string outer = dice.pick(names);
  std::string low = dice.one_in(4) ? dice.pick(names) : std::to_string(dice.between(-1, 4));
  std::string high = fmt::format("{}*{} + {}", dice.between(1, 2), outer, dice.between(-4, 2));
  if (dice.one_in(6)) high = dice.pick<std::string>({outer + "^2", "7 - " + outer, "5"});
  if (!polynomial && dice.one_in(2)) high = dice.pick<std::string>({"sqrt(abs(" + outer + "))", outer + "/2"});
  if (names.size() == 1) std::tie(low, high) = std::pair(std::to_string(dice.between(0, 3)), "n");
  const std::string beside = names.size() > 1 && dice.one_in(2) ? term() + " + " : "";
  const std::string index = fmt::format("k{}", names.size());
  names.push_back(index);
  return fmt::format("{}sum({} = {}..{}, {})", beside, index, low, high, random_nest(dice, names, polynomial));
}

/// The closed form at U = n, if it is said to hold there.
std::optional<Value> closed_value(const ClosedCount& count, std::int64_t n, Context& context) {
  const Program nothing;
  const std::vector<std::string> names{"U", "n"};
  const std::vector<Value> point{n, n};
  Reference reference(nothing, context);
  for (const Expr& clause : count.holds_for) {
    if (!reference.evaluate(clause, names, point).is(1)) return std::nullopt;
  }
  return count.formula ? std::optional(reference.evaluate(count.formula, names, point)) : std::nullopt;
}

}  // namespace

TEST_CASE("the paper's counts are derived in closed form") {
  const Json cost = command_json("cost", {"@alpay"}, {"--at", "20"});
  CHECK(cost["literal"]["gcd"]["closed_form"] == "U*(U - 1)*(U - 2)/6");
  CHECK(cost["incremental"]["gcd"]["closed_form"] == "(U - 1)*(U - 2)/2");
  CHECK(cost["incremental"]["gcd"]["holds_for"] == "U >= 1");
  CHECK(holds_text_in(cost["literal"]["floor"]["parts"], R"("for_each":"i","closed_form":"2*U")"));
  CHECK(cost["literal"]["gcd"]["value"] == "161700");
  CHECK(cost["literal"]["floor"]["value"] == "166850");
  CHECK(cost["incremental"]["gcd"]["value"] == "4851");
  CHECK(cost["incremental"]["floor"]["value"] == "5150");
  CHECK(cost["growth"]["literal"] == "x^3*ln(x)^3");
  CHECK(cost["size"]["nesting"] == 3);
}

TEST_CASE("limits that are no polynomials give a marked bound and an exact number") {
  const Json roots = command_json("cost", {"sum(j = 1..n, sum(k = 1..sqrt(j), gcd(k, j)))"}, {"--at", "10"});
  CHECK(roots["literal"]["gcd"]["bound"] == true);
  CHECK(roots["literal"]["gcd"]["value"] == "19");  // 3*1 + 5*2 + 2*3
  const Json divisors = command_json("cost", {"sum(j = 1..n, sum(d | j, gcd(d, n)))"}, {"--at", "10"});
  CHECK(divisors["literal"]["gcd"]["bound"] == true);
  CHECK(divisors["literal"]["gcd"]["value"] == "27");  // A006218
}

TEST_CASE("on random nests the predicted counts are those that the engines perform") {
  Dice dice(11);
  int exact_forms = 0;
  int bounds = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string text = "f(n) = " + random_nest(dice, {"n"}, round % 3 != 0);
    const Program program = program_of(text);
    for (const Engine engine : {Engine::Literal, Engine::Incremental}) {
      for (const std::int64_t n : {dice.between(0, 3), dice.between(4, 9)}) {
        INFO(text, " at ", n, ", ", std::string(name_of(engine)));
        Context context({});
        const std::vector<Value> point{n};
        const Outcome performed = Evaluator(program, entry_of(program), {engine, 1, true}, context).outcome(point);
        for (const auto& line : cost_of(program, engine, point, context).operators) {
          const OperatorCost& predicted = line.second;
          const auto count = static_cast<std::int64_t>((*performed.counts)[line.first]);
          INFO(std::string(builtin(line.first).name), ": ", count);
          REQUIRE(predicted.value == Rational(count));
          const std::optional<Value> closed = closed_value(predicted.total, n, context);
          if (!closed) continue;
          INFO(to_text(predicted.total.formula));
          REQUIRE(holds(predicted.total.is_bound ? Op::GreaterEqual : Op::Equal, *closed, count, context));
          ++(predicted.total.is_bound ? bounds : exact_forms);
        }
      }
    }
  }
  CHECK(exact_forms > 300);
  CHECK(bounds > 20);
}

TEST_CASE("the forward-count model tells which schedules are minimal") {
  const auto model = [](const std::string& source, const std::vector<std::string>& options = {}) {
    return command_json("cost", {source}, options)["forward_count"];
  };
  CHECK(model("@alpay")["asymptotically_minimal"] == true);
  CHECK(model("@alpay")["flips_at"] == "prime(x + 1)");
  CHECK(model("@alpay-sq")["asymptotically_minimal"] == false);
  CHECK(model("@willans")["fits"] == true);
  CHECK(model("@willans")["asymptotically_minimal"] == false);
  CHECK(model("@mills")["fits"] == false);
  CHECK(model("@alpay", {"--let", "U(x) = 2x + 2"})["long_enough"] == false);
  CHECK(holds_text_in(model("1 + sum(i = 1..n^2, 2*[i < prime(n)])"), "not 0 or 1"));
  CHECK(holds_text_in(model("1 + sum(i = 1..n^2 + 9, [i < prime(n) or i == 7])"), "rise"));
  CHECK(holds_text_in(model("1 + sum(i = 1..n^2 + 9, [i < 2n])"), "flip is not at the prime 3"));
}

TEST_CASE("a limit that is itself a sum is counted by a run") {
  const Json cost = command_json("cost", {"sum(k = floor(sum(j = 1..2, j)/2)..n, gcd(k, n))"}, {"--at", "5"});
  CHECK(cost["literal"]["gcd"]["value"] == "5");
}

}  // namespace sigfold
