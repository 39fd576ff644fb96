// Opens the table at the first row, and again after each trace.
#include "cli/outcome_writer.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <utility>

namespace sigfold {
namespace {

std::string render_trace(const Trace& trace, Format format, bool colour) {
  std::vector<Column> columns;
  for (const std::string& title : trace.titles) columns.push_back({title, true});
  columns.push_back({format == Format::Table ? "" : "note"});
  std::vector<Row> rows;
  for (const TraceRow& row : trace.rows) {
    if (row.after_gap) rows.emplace_back(trace.titles.size(), "...").emplace_back();
    rows.emplace_back(row.cells).emplace_back(row.flips ? (format == Format::Table ? "<- flip" : "flip") : "");
  }
  return render_table(format, std::move(columns), rows, colour) + "\n";
}

bool shows_values_alone(const Options& options, const EvalHeading& heading) {
  // A table of one constant is just that constant.
  const bool is_one_constant = heading.entry().parameters.empty() && !options.count && !options.trace;
  return options.format == Format::Plain || (options.format == Format::Table && is_one_constant);
}

std::vector<Column> columns_for(const EvalHeading& heading) {
  constexpr std::size_t kWidthOfValues = 6;
  constexpr std::size_t kWidthOfCounts = 10;
  const std::vector<std::string>& parameters = heading.entry().parameters;
  std::vector<Column> columns;
  for (std::size_t i = 0; i < parameters.size(); ++i)
    columns.push_back({parameters[i], true, heading.argument_width(i)});
  columns.push_back({heading.value_title(), false, heading.counted().empty() ? 0 : kWidthOfValues});
  for (const Op op : heading.counted()) columns.push_back({std::string(builtin(op).name), true, kWidthOfCounts});
  return columns;
}

}  // namespace

OutcomeWriter::OutcomeWriter(const Invocation& invocation, const EvalHeading& heading)
    : console_(invocation.console),
      format_(invocation.options.format),
      is_plain_(shows_values_alone(invocation.options, heading)),
      layout_(format_, columns_for(heading), console_.output_has_colour()) {
  if (format_ == Format::BFile) bfile_.emplace(heading, invocation.options.limits);
  // An error at the first point still has `results` beside it.
  if (format_ == Format::JsonText) {
    console_.open_json_list(json_opening(heading));
    opened_ = true;
  }
}

void OutcomeWriter::write(const EvalRow& row) {
  if (is_plain_ || bfile_) return write_bare(row);
  const bool is_first = !std::exchange(has_written_, true);
  if (format_ == Format::JsonText) return console_.write((is_first ? "\n  " : ",\n  ") + json_text(row));
  if (row.trace != nullptr) {
    close();
    console_.write((is_first ? "" : "\n") + render_trace(*row.trace, format_, console_.output_has_colour()));
  }
  open();
  Row cells = row.argument_texts();
  cells.push_back(row.value_text());
  for (const Op op : row.heading.counted()) cells.push_back(std::to_string(row.count_of(op)));
  console_.write(layout_.line(cells));
}

void OutcomeWriter::open() {
  if (!std::exchange(opened_, true)) console_.open_table(layout_.opening(), layout_.closing());
}

void OutcomeWriter::close() {
  if (std::exchange(opened_, false)) console_.close_output();
}

void OutcomeWriter::write_bare(const EvalRow& row) {
  if (row.trace != nullptr) console_.write_aside(render_trace(*row.trace, Format::Table, false));
  if (bfile_) {
    console_.write(bfile_->line_for(row));
  } else {
    write_plain_line(row);
  }
  if (row.heading.counted().empty()) return;
  std::vector<std::string> counts;
  for (const Op op : row.heading.counted()) counts.push_back(fmt::format("{} {}", builtin(op).name, row.count_of(op)));
  console_.write_aside(join(counts, ", ") + "\n");
}

void OutcomeWriter::write_plain_line(const EvalRow& row) {
  const std::optional<std::int64_t> small = row.small_value();
  if (!small) return console_.write(row.value_text() + '\n');
  // Most of the time of a long run of small values goes into printing them.
  std::array<char, 24> line{};
  char* end = std::to_chars(line.begin(), line.end() - 1, *small).ptr;
  *end = '\n';
  console_.write({line.begin(), end + 1});
}

}  // namespace sigfold
