// Evaluates the formula at the record, and tests the value for primality and size.
#include "api/commands/lift.hpp"

#include <fmt/format.h>

#include "api/json.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/primes.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

Value read_record(const std::string& text, Context& context) {
  Value record = evaluate_constant(read_constant("L", text, context.limits), context);
  if (!record.is_integer() || record.rational() < 2) {
    fail(Problem::BadInput, fmt::format("L must be an integer of at least 2, not {}", describe(record, context)));
  }
  return record;
}

}  // namespace

LiftResult answer(const LiftRequest& request, const Session& session) {
  Context& context = session.context;
  const Value record = read_record(request.record, context);
  const ProgramPtr program = read_input(request.input, request.options, session);
  const Definition& entry = entry_of(*program);
  if (entry.parameters.size() != 1)
    fail(Problem::BadInput, "lift needs a formula of exactly one parameter", entry.span);

  const Outcome lifted =
      Evaluator(*program, entry, {request.engine, session.threads}, context, false).outcome({&record, 1});
  LiftResult result{entry.name, record.rational().to_string(), text_of(lifted)};
  const Rational whole = floor(lifted.value, context);
  result.is_prime = holds(Op::Equal, lifted.value, whole, context) && is_prime(whole, context);
  result.exceeds = holds(Op::Greater, lifted.value, record, context);
  return result;
}

std::string json_text(const LiftResult& result) {
  return pretty(
      {{"L", result.record}, {"value", result.value}, {"is_prime", result.is_prime}, {"exceeds", result.exceeds}});
}

}  // namespace sigfold
