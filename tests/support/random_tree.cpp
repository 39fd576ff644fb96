// Trees with every kind of node, for the printers and the readers.

#include "ast/binders.hpp"
#include "grammar/prelude.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

using Variables = std::vector<std::string>;

template <class Operand>
Expr random_chain(Dice& dice, const std::vector<Op>& links, Operand operand) {
  std::vector<Expr> operands{operand()};
  std::vector<Op> chosen;
  do {
    chosen.push_back(dice.pick(links));
    operands.push_back(operand());
  } while (dice.one_in(3));
  return make_chain(std::move(operands), std::move(chosen));
}

Expr random_condition(Dice& dice, int depth, const Variables& variables) {
  const auto condition = [&] { return random_condition(dice, depth - 1, variables); };
  switch (depth <= 0 ? 3 : dice.between(0, 5)) {
    case 0: return random_chain(dice, {Op::Or}, condition);
    case 1: return random_chain(dice, {Op::And}, condition);
    case 2: return make_apply(Op::Not, {condition()});
    default:
      return random_chain(
          dice, {Op::Equal, Op::NotEqual, Op::Less, Op::LessEqual, Op::Greater, Op::GreaterEqual, Op::Divides},
          [&] { return random_tree(dice, depth - 1, variables); });
  }
}

Expr random_leaf(Dice& dice, const Variables& variables) {
  switch (dice.between(0, 11)) {
    case 0: return make_apply(dice.pick<Op>({Op::Pi, Op::E}), {});
    case 1: return make_number("1.25");
    case 2: return make_known_digits("2.920");
    case 3:
    case 4:
    case 5: return make_integer(dice.between(0, 30));
    default: return make_variable(dice.pick(variables));
  }
}

Expr random_function(Dice& dice, int depth, const Variables& variables) {
  std::vector<Op> functions;
  for (const Builtin& entry : builtins()) {
    if (entry.notation == Notation::Function && entry.op != Op::If) functions.push_back(entry.op);
  }
  const Builtin& function = builtin(dice.pick(functions));
  std::vector<Expr> operands;
  while (operands.size() < function.min_arity || (operands.size() < function.max_arity && dice.one_in(3))) {
    operands.push_back(random_tree(dice, depth - 1, variables));
  }
  return make_apply(function.op, std::move(operands));
}

Expr random_prelude_call(Dice& dice, int depth, const Variables& variables) {
  const Definition& definition = prelude()[static_cast<std::size_t>(dice.between(0, std::ssize(prelude()) - 1))];
  std::vector<Expr> arguments;
  while (arguments.size() < definition.parameters.size()) arguments.push_back(random_tree(dice, depth - 1, variables));
  return call_in_prelude(definition, std::move(arguments), {});
}

Expr random_binder(Dice& dice, int depth, const Variables& variables) {
  IndexRange range;
  range.over = dice.pick<Kind>({Kind::Range, Kind::Range, Kind::Range, Kind::Range, Kind::Divisors, Kind::Divisors,
                                Kind::Primes, Kind::PrimeFactors, Kind::Onward});
  range.index = dice.pick<std::string>({"j", "k", "d"});
  range.limits.push_back(random_tree(dice, depth - 2, variables));
  if (range.over == Kind::Range || range.over == Kind::Primes)
    range.limits.push_back(random_tree(dice, depth - 2, variables));
  Variables inner = variables;
  inner.push_back(range.index);
  if (range.over == Kind::Onward || dice.one_in(4))
    range.conditions.push_back(random_condition(dice, depth - 2, inner));
  if (range.over == Kind::Onward) return make_search(std::move(range), {});
  const Op op = dice.pick<Op>({Op::Sum, Op::Sum, Op::Product, Op::Product, Op::Min, Op::Max, Op::Gcd, Op::Lcm});
  return make_fold(op, std::move(range), random_tree(dice, depth - 1, inner), {});
}

}  // namespace

Expr random_tree(Dice& dice, int depth, const Variables& variables) {
  if (depth <= 0) return random_leaf(dice, variables);
  const auto operand = [&] { return random_tree(dice, depth - static_cast<int>(dice.between(1, 2)), variables); };
  switch (dice.between(0, 10)) {
    case 0:
    case 1: return random_chain(dice, {Op::Add, Op::Subtract}, operand);
    case 2:
    case 3: return random_chain(dice, {Op::Multiply, Op::Divide, Op::Mod}, operand);
    case 4: return make_apply(Op::Power, {operand(), operand()});
    case 5: return make_apply(dice.pick<Op>({Op::Negate, Op::Negate, Op::Factorial, Op::DoubleFactorial}), {operand()});
    case 6: return make_apply(Op::Iverson, {random_condition(dice, depth - 1, variables)});
    case 7: return make_apply(Op::If, {random_condition(dice, depth - 2, variables), operand(), operand()});
    case 8: return random_binder(dice, depth, variables);
    default: return (dice.one_in(10) ? random_prelude_call : random_function)(dice, depth, variables);
  }
}

}  // namespace sigfold
