// `sigfold cost`: a table of counts, with the size above it and the growth below.
#include "api/commands/cost.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/wording/findings.hpp"
#include "cli/command.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string counts_table(const CostResult& result, Format format, bool colour) {
  std::vector<Row> rows;
  for (const auto& [engine, cost] : result.engines) {
    const std::size_t first = rows.size();
    for (const auto& [op, entry] : cost.operators) {
      const std::string name(builtin(op).name);
      const std::string shown = format != Format::Table || rows.size() == first ? std::string(engine) : "";
      rows.push_back({shown, name, count_text(entry.total), exact_count_text(entry)});
      // Only the operators that the formulas are about get a line for each loop.
      if (entry.parts.size() < 2 || builtin(op).notation != Notation::Function || op == Op::If) continue;
      for (const auto& [place, part] : entry.parts) {
        rows.push_back({format == Format::Table ? "" : shown,
                        (format == Format::Table ? "  " : name + ", ") + (place.empty() ? "outside" : "each " + place),
                        count_text(part), ""});
      }
    }
  }
  std::vector<Column> columns{
      {"engine"}, {"operator"}, {"count"}, {result.point.empty() ? "value" : "at " + result.point, true}};
  if (std::all_of(rows.begin(), rows.end(), [](const Row& row) { return row.back().empty(); })) {
    columns.pop_back();
    for (Row& row : rows) row.pop_back();
  }
  return render_table(format, columns, rows, colour);
}

std::string cost_text(const CostResult& result, bool colour) {
  const Size& size = result.size;
  std::vector<std::string> operators;
  for (const auto& [op, count] : size.by_operator) operators.push_back(fmt::format("{} {}", count, builtin(op).name));
  std::string text = fmt::format("size: {}, depth {}, sums nested {} deep\noperators: {}\n",
                                 counted(size.nodes, "node"), size.depth, size.nesting, join(operators, ", "));
  if (const Expr& schedule = result.anatomy.schedule) {
    text +=
        fmt::format("schedule: U = {}; its growth: {}\n", abbreviate(to_text(schedule), 200), result.schedule_growth);
  }
  text += "\n" + counts_table(result, Format::Table, colour) + "\n";
  for (const auto& [engine, cost] : result.engines)
    text += fmt::format("growth of all {} operations: {}\n", engine, growth_text(cost));
  text += join(model_lines(result.model), "\n") + "\n";
  return result.periodicity
             ? text + "palette: " + periodicity_text(*result.periodicity, result.anatomy.parameters[0]) + "\n"
             : text;
}

int run_cost(const Invocation& invocation) {
  const Options& options = invocation.options;
  const CostResult result = answer(CostRequest{single_input(options), options.reading, options.at}, invocation.session);
  Console& console = invocation.console;
  if (options.format == Format::JsonText) {
    console.write(json_text(result));
  } else {
    console.write(options.format == Format::Table ? cost_text(result, console.output_has_colour())
                                                  : counts_table(result, options.format, false));
  }
  for (const Diagnostic& error : result.errors) console.report(error);
  return result.errors.empty() ? 0 : exit_code_for(Problem::Limit);
}

}  // namespace

Command cost_command() {
  return {"cost",
          "Count a formula's operations in closed form",
          {"@alpay", "@alpay --at 20 --format json"},
          {Flag::Points, Flag::Threads},
          {Format::Table, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
          run_cost};
}

}  // namespace sigfold
