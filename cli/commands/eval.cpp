#include "cli/at.hpp"
#include "cli/outcome_writer.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

int run_eval(const Invocation& invocation) {
  const Program program = load_single_source(invocation);
  const Definition& entry = entry_of(program);
  const Points points = points_for(program, entry, invocation);
  const EvaluationOptions options = evaluation_options(invocation.options);
  Evaluator evaluator(program, entry, options, invocation.context, points.size() > 1);
  OutcomeWriter writer(invocation, entry, points, options.counting ? evaluator.counted_operators() : std::vector<Op>{});
  if (invocation.options.trace) {
    for (PointCursor cursor(points, 0); cursor.number() < points.size(); cursor.advance()) {
      const Outcome outcome = evaluator.outcome(cursor.point());
      const Trace trace = trace_at(program, entry, cursor.point(), options, invocation.context);
      writer.write(cursor.point(), outcome, &trace);
    }
  } else {
    evaluator.evaluate(points,
                       [&](std::span<const Value> point, const Outcome& outcome) { writer.write(point, outcome); });
  }
  writer.close();
  return 0;
}

}  // namespace

Command eval_command() {
  return {
      "eval",
      "Print exact values",
      {"@alpay --at 0..19", "-e 'sum(k = 1..n, 1/k)' --at 1,5,9", "@alpay:A --at i=1..9 --at x=3",
       "@alpay --let 'U(x) = 2x + 2' --format csv", "@alpay --at 20 --engine literal --count", "@alpay --at 3 --trace"},
      {"--at", "--digits", "--engine", "--threads", "--count", "--trace"},
      {"table", "plain", "bfile", "csv", "json", "markdown", "latex"},
      run_eval};
}

}  // namespace sigfold
