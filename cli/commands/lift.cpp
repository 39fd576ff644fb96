#include <fmt/format.h>

#include "cli/render/json.hpp"
#include "cli/sources.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/primes.hpp"
#include "eval/reference.hpp"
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

int run_lift(const Invocation& invocation) {
  Context& context = invocation.context;
  Options options = invocation.options;
  if (options.sources.size() != 2 || options.sources.back().is_formula) {
    fail(Problem::BadInput, "lift needs a source and a number L", {}, "for example `sigfold lift @alpay 100`");
  }
  const Value record = read_record(options.sources.back().text, context);
  options.sources.pop_back();
  const Program program = load_single_source({options, invocation.console, context});
  const Definition& entry = entry_of(program);
  if (entry.parameters.size() != 1)
    fail(Problem::BadInput, "lift needs a formula of exactly one parameter", entry.span);

  const Outcome lifted = Evaluator(program, entry, evaluation_options(options), context, false).outcome({&record, 1});
  const std::string value = text_of(lifted);
  const Rational whole = floor(lifted.value, context);
  const bool is_a_prime = holds(Op::Equal, lifted.value, whole, context) && is_prime(whole, context);
  const bool exceeds = holds(Op::Greater, lifted.value, record, context);
  const std::string limit = record.rational().to_string();
  if (options.format == "json") {
    invocation.console.write(pretty({{"L", limit}, {"value", value}, {"is_prime", is_a_prime}, {"exceeds", exceeds}}));
  } else if (options.format == "plain") {
    invocation.console.write(value + "\n");
  } else {
    invocation.console.write(
        fmt::format("P* = {}({}) = {}\nP* is {}prime, by a test that does not use the formula\nP* {} {}\n", entry.name,
                    limit, value, is_a_prime ? "" : "not ", exceeds ? ">" : "does not exceed", limit));
  }
  return is_a_prime && exceeds ? 0 : 1;
}

}  // namespace

Command lift_command() {
  return {"lift",
          "Lift a record L to the prime f(L), and confirm it",
          {"@alpay 100", "@alpay 10^9"},
          {"--engine", "--threads"},
          {"table", "plain", "json"},
          run_lift};
}

}  // namespace sigfold
