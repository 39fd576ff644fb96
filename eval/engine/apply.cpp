// Checks the arguments of a built-in against its domain, and has its record compute the value.

#include "eval/engine/apply.hpp"

#include <algorithm>
#include <numbers>

#include "ast/diagnostic.hpp"
#include "eval/functions/record.hpp"
#include "eval/number/interval.hpp"

namespace sigfold {
namespace {

Value compute(const Record& record, Arguments arguments, Context& context) {
  if (record.value.stated != kFromPrimePowers) return record.value.stated(arguments, context);
  return from_prime_powers(record.prime_powers.value(), arguments.exact(0),
                           arguments.size() > 1 ? arguments.exact(1) : 1, context);
}

/// The slow way, for arguments that are many, or do not plainly fit.
Value apply_to_copies(Op op, std::vector<Value> values, Context& context) {
  const Record& record = record_of(op);
  std::vector<const Value*> pointers;
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = made_to_fit(values[i], record.domain.stated.at(i), builtin(op).symbol, context);
    pointers.push_back(&values[i]);
  }
  return compute(record, Arguments(pointers), context);
}

template <std::size_t Count>
Value apply_in_place(Op op, const std::array<const Value*, Count>& values, Context& context) {
  const Record& record = record_of(op);
  const FunctionDomain& domain = record.domain.stated;
  if constexpr (Count < FunctionDomain::kMostParameters) {
    if (const std::optional<std::int64_t>& stand_in = domain.parameters[Count].if_left_out) {
      const Value usual = *stand_in;
      std::array<const Value*, Count + 1> completed{};
      std::ranges::copy(values, completed.begin());
      completed.back() = &usual;
      return apply_in_place(op, completed, context);
    }
  }
  bool all_fit = true;
  for (std::size_t i = 0; i < Count; ++i) all_fit = all_fit && fits(*values[i], domain.at(i));
  if (all_fit) return compute(record, Arguments(values), context);
  std::vector<Value> copies;
  for (const Value* value : values) copies.push_back(*value);
  return apply_to_copies(op, std::move(copies), context);
}

}  // namespace

Value apply(Op op, const Value& left, const Value& right, Context& context) {
  const std::array values{&left, &right};
  // Arithmetic on long numbers comes this way, and has nothing to check.
  const Record& record = record_of(op);
  if (record.domain.stated.takes_any_reals) return record.value.stated(Arguments(values), context);
  return apply_in_place(op, values, context);
}

Value apply(Op op, std::span<const Value> operands, Context& context) {
  if (operands.size() == 1) return apply_in_place(op, std::array{operands.data()}, context);
  if (operands.size() != 2 && !builtin(op).folds)
    return apply_to_copies(op, {operands.begin(), operands.end()}, context);
  Value result = apply(op, operands[0], operands[1], context);
  for (const Value& next : operands.subspan(2)) result = apply(op, result, next, context);
  return result;
}

Value literal_value(const Node& node, Context& context) {
  if (node.word) return *node.word;
  context.check_bits(static_cast<double>(node.text.size()) * std::numbers::ln10 / std::numbers::ln2);
  context.spend(node.text.size());
  return node.kind == Kind::Number ? Rational::from_decimal(node.text) : from_known_digits(node.text);
}

}  // namespace sigfold
