// Formulas with small changes, which the rules must not take for the original.

#include "ast/print/text.hpp"
#include "ast/traverse.hpp"
#include "tests/support/differential.hpp"

namespace sigfold {
namespace {

Expr with_another_idiom(const Node& gcd_or_mod, Dice& dice) {
  const std::string idiom =
      dice.pick<std::string>({"floor(gcd(a, b)/a)", "floor(b/a) - floor((b - 1)/a)", "0^(b mod a)", "1 - sign(b mod a)",
                              "floor(cos(pi*b/a)^2)", "1 - ceil(b/a - floor(b/a))"});
  const std::vector<std::string> names = free_variables(std::make_shared<const Node>(gcd_or_mod));
  return substitute(expr_of(idiom), {{"a", make_variable(dice.pick(names))}, {"b", make_variable(dice.pick(names))}});
}

/// The kinds of slip that authors make: a limit or a constant off by one, a sign, another rounding, another idiom.
Expr with_a_slip(const Expr& node, Dice& dice) {
  if (is_apply(*node, Op::Floor) && dice.one_in(2) && !free_variables(node).empty())
    return with_another_idiom(*node, dice);
  if (is_apply(*node, Op::Floor)) return make_apply(Op::Ceil, node->operands);
  if (is_chain(*node, Level::Sum) && dice.one_in(2)) {
    std::vector<Op> links = node->links;
    links.back() = links.back() == Op::Add ? Op::Subtract : Op::Add;
    return make_chain(node->operands, links);
  }
  if (is_condition(*node)) return make_apply(Op::Not, {node});
  if (dice.one_in(3)) return make_binary(dice.pick<Op>({Op::Multiply, Op::Divide}), node, make_integer(2));
  return make_binary(dice.pick<Op>({Op::Add, Op::Subtract}), node, make_integer(1));
}

Program mutant_of(const std::string& name, Dice& dice) {
  Program program = narrowed_to_entry(program_of(name));
  Expr& body = program.definitions[static_cast<std::size_t>(dice.between(1, std::ssize(program.definitions)) - 1)].body;
  std::int64_t countdown = dice.between(1, static_cast<std::int64_t>(body->size));
  const auto mutate = [&](const Expr& node, const auto& self) -> Expr {
    if (--countdown == 0) return with_a_slip(node, dice);
    return map_operands(node, [&](const Expr& operand) { return self(operand, self); });
  };
  body = mutate(body, mutate);
  return program_of(to_text(program));
}

}  // namespace

TEST_CASE("on mutants of the catalogue the fast engine gives the reference interpreter's values and errors") {
  const std::vector<std::string> names{"@alpay",        "@alpay-gcdfree", "@willans", "@willans-count", "@minac",
                                       "@hardy-wright", "@wilson",        "@jones",   "@regimbal",      "@ruiz",
                                       "@ruiz-sondow",  "@tsangaris",     "@pillai",  "@totient-floor"};
  Dice dice(5);
  int compared = 0;
  int with_errors = 0;
  for (int round = 0; round < 140; ++round) {
    const Program program = mutant_of(dice.pick(names), dice);
    INFO(to_text(program));
    Context context({});
    const Axis points{{domain_start(program, entry_of(program), context), 3}, {5}};
    const std::optional<std::string> expected = reference_transcript(program, points);
    if (!expected) continue;
    ++compared;
    with_errors += holds_text(*expected, "error") ? 1 : 0;
    REQUIRE(engine_transcript(program, points, {Engine::Fast}) == *expected);
  }
  CHECK(with_errors > 5);
  CHECK(compared - with_errors > 70);
}

}  // namespace sigfold
