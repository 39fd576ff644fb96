#include "cli/outcome_writer.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>

#include "ast/print/text.hpp"

namespace sigfold {
namespace {

std::string render_trace(const Trace& trace, const std::string& format, bool colour) {
  std::vector<Column> columns;
  for (const std::string& title : trace.titles) columns.push_back({title, true});
  columns.push_back({format == "table" ? "" : "note"});
  std::vector<Row> rows;
  for (const TraceRow& row : trace.rows) {
    if (row.after_gap) rows.emplace_back(trace.titles.size(), "...").emplace_back();
    rows.emplace_back(row.cells).emplace_back(row.flips ? (format == "table" ? "<- flip" : "flip") : "");
  }
  return render_table(format, std::move(columns), rows, colour) + "\n";
}

Json trace_json(const Trace& trace) {
  Json rows = Json::array();
  for (const TraceRow& row : trace.rows)
    rows.push_back({{"cells", row.cells}, {"after_gap", row.after_gap}, {"flip", row.flips}});
  return {{"columns", trace.titles}, {"rows", rows}};
}

}  // namespace

OutcomeWriter::OutcomeWriter(const Invocation& invocation, const Definition& entry, const Points& points,
                             std::vector<Op> counted)
    : console_(invocation.console),
      scratch_(invocation.context.limits),
      digits_(invocation.options.digits),
      entry_(entry),
      counted_(std::move(counted)),
      format_(invocation.options.format),
      // A table of one constant is just that constant.
      is_plain_(format_ == "plain" || (format_ == "table" && entry.parameters.empty() && !invocation.options.count &&
                                       !invocation.options.trace)),
      layout_(format_, columns(points), console_.output_has_colour()) {
  if (format_ == "bfile" && entry.parameters.size() != 1) {
    fail(Problem::BadInput, "a b-file needs a formula of exactly one parameter", entry.span);
  }
  // An error at the first point still has `results` beside it.
  if (format_ == "json") open();
}

void OutcomeWriter::write(std::span<const Value> point, const Outcome& outcome, const Trace* trace) {
  if (is_plain_ || format_ == "bfile") return write_bare(point, outcome, trace);
  const bool is_first = !std::exchange(has_written_, true);
  if (trace != nullptr && format_ != "json") {
    close();
    console_.write((is_first ? "" : "\n") + render_trace(*trace, format_, console_.output_has_colour()));
  }
  open();
  Row row;
  for (const Value& argument : point) row.push_back(argument_text(argument));
  if (format_ == "json") return console_.write((is_first ? "\n  " : ",\n  ") + compact(json_for(row, outcome, trace)));
  row.push_back(text_of(outcome));
  for (const Op op : counted_) row.push_back(std::to_string((*outcome.counts)[op]));
  console_.write(layout_.line(row));
}

std::vector<Column> OutcomeWriter::columns(const Points& points) {
  constexpr std::size_t kWidthOfValues = 6;
  constexpr std::size_t kWidthOfCounts = 10;
  std::vector<Column> columns;
  for (std::size_t i = 0; i < entry_.parameters.size(); ++i) {
    Column& column = columns.emplace_back(Column{entry_.parameters[i], true});
    for (const auto& [first, count] : points.axes()[i]) {
      const Value last = count == 1 ? first : first.rational() + static_cast<std::int64_t>(count - 1);
      column.width = std::max({column.width, argument_text(first).size(), argument_text(last).size()});
    }
  }
  columns.push_back({entry_.bare ? "value" : to_text(head_of(entry_)), false, counted_.empty() ? 0 : kWidthOfValues});
  for (const Op op : counted_) columns.push_back({std::string(builtin(op).name), true, kWidthOfCounts});
  return columns;
}

void OutcomeWriter::open() {
  if (std::exchange(opened_, true)) return;
  if (format_ == "json") {
    console_.open_json_list(fmt::format("{{\"entry\": {}, \"results\": [", compact(entry_.name)));
  } else {
    console_.open_table(layout_.opening(), layout_.closing());
  }
}

void OutcomeWriter::close() {
  if (std::exchange(opened_, false)) console_.close_output();
}

Json OutcomeWriter::json_for(const Row& arguments, const Outcome& outcome, const Trace* trace) const {
  Json at = Json::object();
  for (std::size_t i = 0; i < arguments.size(); ++i) at[entry_.parameters[i]] = arguments[i];
  Json result{{"at", at}, {"value", text_of(outcome)}};
  if (outcome.counts) result["counts"] = {{"gcd", "0"}, {"floor", "0"}};
  for (const Op op : counted_) result["counts"][std::string(builtin(op).name)] = std::to_string((*outcome.counts)[op]);
  if (trace != nullptr) result["trace"] = trace_json(*trace);
  return result;
}

void OutcomeWriter::write_bare(std::span<const Value> point, const Outcome& outcome, const Trace* trace) {
  if (trace != nullptr) console_.write_aside(render_trace(*trace, "table", false));
  if (is_plain_) {
    write_plain_line(outcome);
  } else {
    write_bfile_line(point.front(), text_of(outcome));
  }
  if (counted_.empty()) return;
  std::vector<std::string> counts;
  for (const Op op : counted_) counts.push_back(fmt::format("{} {}", builtin(op).name, (*outcome.counts)[op]));
  console_.write_aside(join(counts, ", ") + "\n");
}

void OutcomeWriter::write_plain_line(const Outcome& outcome) {
  if (!outcome.value.is_word()) return console_.write(text_of(outcome) + '\n');
  // Most of the time of a long run of small values goes into printing them.
  std::array<char, 24> line{};
  char* end = std::to_chars(line.begin(), line.end() - 1, outcome.value.word()).ptr;
  *end = '\n';
  console_.write({line.begin(), end + 1});
}

void OutcomeWriter::write_bfile_line(const Value& index, const std::string& value) {
  if (!index.is_integer() || value.find_first_of("./") != std::string::npos) {
    fail(Problem::BadInput, fmt::format("a b-file holds integers only, but at {} the value is {}", argument_text(index),
                                        abbreviate(value)));
  }
  if (next_index_ && *next_index_ != index.rational()) {
    fail(Problem::BadInput, "the indices of a b-file must be consecutive", {}, "give --at one range, such as 1..1000");
  }
  next_index_ = index.rational() + 1;
  console_.write(argument_text(index) + " " + value + "\n");
}

}  // namespace sigfold
