#include <fmt/format.h>

#include <algorithm>

#include "ast/print/text.hpp"
#include "cli/at.hpp"
#include "cli/render/findings.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

struct CostReport {
  Anatomy anatomy;
  std::vector<std::pair<Engine, EngineCost>> engines;
  std::optional<ForwardCount> model;
  std::optional<LinearPlusPeriodic> periodicity;
  std::string point;  ///< "x = 20, where U = 100"
};

CostReport cost_report(const Program& program, const Invocation& invocation) {
  Context& context = invocation.context;
  CostReport report{anatomy_of(program, context.limits)};
  std::optional<std::vector<Value>> point;
  if (!invocation.options.at.empty() || report.anatomy.parameters.empty()) {
    const Points points = points_for(program, entry_of(program), invocation);
    if (points.size() != 1)
      fail(Problem::BadInput, "cost takes one point in --at", {}, "`eval --count` counts over a range");
    points.at(0, point.emplace());
    Definition schedule =
        function_of(report.anatomy.parameters,
                    report.anatomy.schedule ? make_apply(Op::Floor, {report.anatomy.schedule}) : make_integer(0));
    Definition domain = entry_of(program);
    domain.body = make_integer(0);
    domain.recursive = false;
    Evaluator(program, domain, {}, context).value(*point);
    std::vector<Binding> bindings;
    for (std::size_t i = 0; i < point->size(); ++i)
      bindings.push_back({domain.parameters[i], describe((*point)[i], context)});
    if (report.anatomy.schedule)
      bindings.push_back({"U", describe(Evaluator(program, schedule, {}, context).value(*point), context)});
    report.point = to_string(bindings);
  }
  for (const Engine engine : {Engine::Literal, Engine::Incremental})
    report.engines.emplace_back(engine, cost_of(program, engine, point, context));
  report.model = forward_count_of(program, report.anatomy, context);
  report.periodicity = linear_plus_periodic(program, report.anatomy, context);
  return report;
}

Json count_json(const ClosedCount& count) {
  return {{"closed_form", count.formula ? Json(to_text(count.formula)) : Json()},
          {"bound", count.is_bound},
          {"holds_for", to_text(count.holds_for)}};
}

Json cost_json(const CostReport& report) {
  const Size size = size_of(report.anatomy);
  const Expr& schedule = report.anatomy.schedule;
  Json json{{"size",
             {{"nodes", size.nodes}, {"depth", size.depth}, {"nesting", size.nesting}, {"operators", Json::object()}}},
            {"schedule", schedule ? Json{{"formula", to_text(schedule)},
                                         {"growth", class_text(growth_of(schedule, report.anatomy.parameters))}}
                                  : Json()}};
  for (const auto& [op, count] : size.by_operator) json["size"]["operators"][std::string(builtin(op).name)] = count;
  for (const auto& [engine, cost] : report.engines) {
    Json operators = Json::object();
    for (const auto& [op, entry] : cost.operators) {
      Json& line = operators[std::string(builtin(op).name)] = count_json(entry.total);
      if (entry.value) line["value"] = entry.value->to_string();
      for (const auto& [place, part] : entry.parts)
        line["parts"].emplace_back(Json{{"for_each", place}}).update(count_json(part));
    }
    json[std::string(name_of(engine))] = operators;
    json["growth"][std::string(name_of(engine))] = growth_text(cost);
  }
  json["forward_count"] = model_json(report.model);
  if (report.periodicity) json["linear_plus_periodic"] = periodicity_json(*report.periodicity);
  return json;
}

std::string counts_table(const CostReport& report, const std::string& format, bool colour) {
  std::vector<Row> rows;
  for (const auto& [engine, cost] : report.engines) {
    const std::size_t first = rows.size();
    for (const auto& [op, entry] : cost.operators) {
      const std::string name(builtin(op).name);
      const std::string shown = format != "table" || rows.size() == first ? std::string(name_of(engine)) : "";
      rows.push_back({shown, name, count_text(entry.total), entry.value ? entry.value->to_string() : ""});
      // Only the operators that the formulas are about get a line for each loop.
      if (entry.parts.size() < 2 || op < Op::Floor) continue;
      for (const auto& [place, part] : entry.parts) {
        rows.push_back({format == "table" ? "" : shown,
                        (format == "table" ? "  " : name + ", ") + (place.empty() ? "outside" : "each " + place),
                        count_text(part), ""});
      }
    }
  }
  std::vector<Column> columns{
      {"engine"}, {"operator"}, {"count"}, {report.point.empty() ? "value" : "at " + report.point, true}};
  if (std::all_of(rows.begin(), rows.end(), [](const Row& row) { return row.back().empty(); })) {
    columns.pop_back();
    for (Row& row : rows) row.pop_back();
  }
  return render_table(format, columns, rows, colour);
}

std::string cost_text(const CostReport& report, bool colour) {
  const Size size = size_of(report.anatomy);
  std::vector<std::string> operators;
  for (const auto& [op, count] : size.by_operator) operators.push_back(fmt::format("{} {}", count, builtin(op).name));
  std::string text = fmt::format("size: {}, depth {}, sums nested {} deep\noperators: {}\n",
                                 counted(size.nodes, "node"), size.depth, size.nesting, join(operators, ", "));
  if (const Expr& schedule = report.anatomy.schedule) {
    text += fmt::format("schedule: U = {}; its growth: {}\n", abbreviate(to_text(schedule), 200),
                        class_text(growth_of(schedule, report.anatomy.parameters)));
  }
  text += "\n" + counts_table(report, "table", colour) + "\n";
  for (const auto& [engine, cost] : report.engines)
    text += fmt::format("growth of all {} operations: {}\n", name_of(engine), growth_text(cost));
  text += join(model_lines(report.model), "\n") + "\n";
  return report.periodicity
             ? text + "palette: " + periodicity_text(*report.periodicity, report.anatomy.parameters[0]) + "\n"
             : text;
}

/// Why counts that --at asks for are missing.
std::vector<Diagnostic> missing_values(const CostReport& report, const Options& options) {
  std::vector<Diagnostic> errors;
  for (const auto& [engine, cost] : report.engines) {
    if (cost.no_values.empty() || options.at.empty()) continue;
    errors.push_back({Problem::Limit,
                      fmt::format("the exact {} counts need a run, and {}", name_of(engine), cost.no_values),
                      {},
                      "raise --max-steps"});
  }
  return errors;
}

int run_cost(const Invocation& invocation) {
  const CostReport report = cost_report(load_single_source(invocation), invocation);
  const std::vector<Diagnostic> errors = missing_values(report, invocation.options);
  const std::string& format = invocation.options.format;
  Console& console = invocation.console;
  if (format == "json") {
    Json json = cost_json(report);
    if (!errors.empty()) json["error"] = json_of(errors.front());
    console.write(pretty(json));
  } else {
    console.write(format == "table" ? cost_text(report, console.output_has_colour())
                                    : counts_table(report, format, false));
  }
  for (const Diagnostic& error : errors) console.report(error);
  return errors.empty() ? 0 : exit_code_for(Problem::Limit);
}

}  // namespace

Command cost_command() {
  return {"cost",
          "Count a formula's operations in closed form",
          {"@alpay", "@alpay --at 20 --format json"},
          {"--at", "--threads"},
          {"table", "csv", "json", "markdown", "latex"},
          run_cost};
}

}  // namespace sigfold
