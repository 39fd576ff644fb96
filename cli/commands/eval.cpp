// `sigfold eval`: sends the values to the outcome writer.
#include "api/commands/eval.hpp"

#include "cli/command.hpp"
#include "cli/outcome_writer.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

int run_eval(const Invocation& invocation) {
  const Options& options = invocation.options;
  const EvalRequest request{.input = single_input(options),
                            .options = options.reading,
                            .at = options.at,
                            .engine = options.engine,
                            .digits = options.digits,
                            .count = options.count,
                            .trace = options.trace};
  std::optional<OutcomeWriter> writer;
  const EvalSink sink{.begin = [&](const EvalHeading& heading) { writer.emplace(invocation, heading); },
                      .row = [&](const EvalRow& row) { writer->write(row); }};
  answer(request, invocation.session, sink);
  writer->close();
  return 0;
}

}  // namespace

Command eval_command() {
  return {
      "eval",
      "Print exact values",
      {"@alpay --at 0..19", "-e 'sum(k = 1..n, 1/k)' --at 1,5,9", "@alpay:A --at i=1..9 --at x=3",
       "@alpay --let 'U(x) = 2x + 2' --format csv", "@alpay --at 20 --engine literal --count", "@alpay --at 3 --trace"},
      {Flag::Points, Flag::Digits, Flag::Engine, Flag::Threads, Flag::Count, Flag::Trace},
      {Format::Table, Format::Plain, Format::BFile, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
      run_eval};
}

}  // namespace sigfold
