// `sigfold lift`: takes L from the last argument, and prints the lifted prime.
#include "api/commands/lift.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string lift_text(const LiftResult& result) {
  return fmt::format("P* = {}({}) = {}\nP* is {}prime, by a test that does not use the formula\nP* {} {}\n",
                     result.entry, result.record, result.value, result.is_prime ? "" : "not ",
                     result.exceeds ? ">" : "does not exceed", result.record);
}

int run_lift(const Invocation& invocation) {
  const Options& options = invocation.options;
  if (options.sources.size() != 2 || options.sources.back().is_formula) {
    fail(Problem::BadInput, "lift needs a source and a number L", {}, "for example `sigfold lift @alpay 100`");
  }
  const LiftRequest request{.input = input_for(options.sources.front(), options),
                            .options = options.reading,
                            .record = options.sources.back().text,
                            .engine = options.engine};
  const LiftResult result = answer(request, invocation.session);
  if (options.format == Format::JsonText) {
    invocation.console.write(json_text(result));
  } else {
    invocation.console.write(options.format == Format::Plain ? result.value + "\n" : lift_text(result));
  }
  return result.is_prime && result.exceeds ? 0 : 1;
}

}  // namespace

Command lift_command() {
  return {"lift",
          "Lift a record L to the prime f(L), and confirm it",
          {"@alpay 100", "@alpay 10^9"},
          {Flag::Engine, Flag::Threads},
          {Format::Table, Format::Plain, Format::JsonText},
          run_lift};
}

}  // namespace sigfold
