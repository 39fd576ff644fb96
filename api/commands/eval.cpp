// Finds the points of a request, runs the evaluator over them, and gives its outcomes their text.
#include "api/commands/eval.hpp"

#include <fmt/format.h>

#include "api/json.hpp"
#include "ast/print/text.hpp"
#include "eval/engine/reference.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

void require_arguments(std::size_t count, const Definition& entry) {
  if (entry.parameters.size() == count) return;
  fail(Problem::BadInput,
       fmt::format("the formula takes {}, not {}", counted(entry.parameters.size(), "argument"), count), entry.span);
}

Points requested_points(const EvalRequest& request, const Program& program, Context& context) {
  const Definition& entry = entry_of(program);
  if (const auto* range = std::get_if<IntegerRange>(&request.at)) {
    require_arguments(1, entry);
    return {{Axis{stretch_between(range->least, range->most, context)}}, context};
  }
  if (const auto* point = std::get_if<OnePoint>(&request.at)) {
    require_arguments(point->arguments.size(), entry);
    std::vector<Axis> axes;
    for (const std::string& argument : point->arguments) {
      const Value value = evaluate_constant(read_constant("<argument>", argument, context.limits), context);
      axes.push_back({Stretch{value}});
    }
    return {std::move(axes), context};
  }
  return points_for(program, entry, std::get<PointTexts>(request.at), context);
}

Json trace_json(const Trace& trace) {
  Json rows = Json::array();
  for (const TraceRow& row : trace.rows)
    rows.push_back({{"cells", row.cells}, {"after_gap", row.after_gap}, {"flip", row.flips}});
  return {{"columns", trace.titles}, {"rows", rows}};
}

}  // namespace

EvalHeading::EvalHeading(const Definition& entry, const Points& points, std::vector<Op> counted, std::int64_t digits,
                         const Limits& limits)
    : entry_(entry), points_(points), counted_(std::move(counted)), digits_(digits), scratch_(limits) {}

std::string EvalHeading::value_title() const { return entry_.bare ? "value" : to_text(head_of(entry_)); }

std::size_t EvalHeading::argument_width(std::size_t parameter) const {
  std::size_t width = 0;
  for (const auto& [first, count] : points_.axes()[parameter]) {
    const Value last = count == 1 ? first : first.rational() + static_cast<std::int64_t>(count - 1);
    width = std::max({width, argument_text(first).size(), argument_text(last).size()});
  }
  return width;
}

std::string EvalHeading::argument_text(const Value& argument) const { return to_string(argument, digits_, scratch_); }

std::vector<std::string> EvalRow::argument_texts() const {
  std::vector<std::string> texts;
  for (const Value& argument : point) texts.push_back(heading.argument_text(argument));
  return texts;
}

std::string EvalRow::value_text() const { return text_of(outcome); }

std::uint64_t EvalRow::count_of(Op counted) const { return (*outcome.counts)[counted]; }

EvalResult answer(const EvalRequest& request, const Session& session, const EvalSink& sink) {
  Context& context = session.context;
  const ProgramPtr program = read_input(request.input, request.options, session);
  const Definition& entry = entry_of(*program);
  const Points points = requested_points(request, *program, context);
  const Engine engine = request.count && request.engine == Engine::Fast ? Engine::Incremental : request.engine;
  const EvaluationOptions options{engine, session.threads, request.count, request.digits};
  Evaluator evaluator(*program, entry, options, context, points.size() > 1);
  const EvalHeading heading(entry, points, request.count ? evaluator.counted_operators() : std::vector<Op>{},
                            request.digits, context.limits);
  if (sink.begin) sink.begin(heading);
  if (request.trace) {
    for (PointCursor cursor(points, 0); cursor.number() < points.size(); cursor.advance()) {
      const Outcome outcome = evaluator.outcome(cursor.point());
      const Trace trace = trace_at(*program, entry, cursor.point(), options, context);
      sink.row({heading, cursor.point(), outcome, &trace});
    }
  } else {
    evaluator.evaluate(points, [&](std::span<const Value> point, const Outcome& outcome) {
      sink.row({heading, point, outcome});
    });
  }
  return {points.size()};
}

std::string json_opening(const EvalHeading& heading) {
  return fmt::format("{{\"entry\": {}, \"results\": [", compact(heading.entry().name));
}

std::string json_text(const EvalRow& row) {
  const std::vector<std::string> arguments = row.argument_texts();
  Json at = Json::object();
  for (std::size_t i = 0; i < arguments.size(); ++i) at[row.heading.entry().parameters[i]] = arguments[i];
  Json json{{"at", at}, {"value", row.value_text()}};
  if (row.outcome.counts) json["counts"] = {{"gcd", "0"}, {"floor", "0"}};
  for (const Op op : row.heading.counted())
    json["counts"][std::string(builtin(op).name)] = std::to_string(row.count_of(op));
  if (row.trace != nullptr) json["trace"] = trace_json(*row.trace);
  return compact(json);
}

}  // namespace sigfold
