// Aligns columns, and escapes cells as each format demands.
#include "cli/render/table.hpp"

#include <algorithm>

#include "api/session.hpp"
#include "api/wording/printable.hpp"
#include "cli/render/colour.hpp"

namespace sigfold {
namespace {

bool is_number(std::string_view cell) {
  if (cell.starts_with('-')) cell.remove_prefix(1);
  return !cell.empty() && cell.find_first_not_of("0123456789./") == std::string_view::npos;
}

std::string csv_cell(const std::string& cell) {
  std::string text = printable(cell);
  // A spreadsheet would run a cell that begins like a formula.
  const std::size_t first = text.find_first_not_of(' ');
  const bool looks_active =
      first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos;
  if (looks_active && !is_number(text.substr(0, text.find("...*10^")))) text.insert(0, "'");
  if (text.find_first_of(",;\"") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string markdown_cell(const std::string& cell) {
  std::string text;
  for (const char c : printable(cell)) {
    if (std::string_view("\\`*_[]<>|&$~").find(c) != std::string_view::npos) text += '\\';
    text += c;
  }
  return text;
}

std::string latex_cell(const std::string& cell) {
  if (is_number(cell)) return "$" + cell + "$";
  // After `\\`, a row must not begin with something that reads as that command's option.
  return (cell.starts_with('[') || cell.starts_with('*') ? "{}" : "") + printable_in_latex(cell);
}

std::string joined(Row cells, std::string (*escape)(const std::string&), std::string_view separator) {
  std::transform(cells.begin(), cells.end(), cells.begin(), escape);
  return join(cells, separator);
}

}  // namespace

TableLayout::TableLayout(Format format, std::vector<Column> columns, bool colour)
    : format_(format), columns_(std::move(columns)), colour_(colour) {
  for (Column& column : columns_) column.width = std::max(column.width, display_width(column.title));
}

std::string TableLayout::aligned(const Row& cells) const {
  std::string text;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string cell = printable(cells[i]);
    const std::string padding(columns_[i].width - std::min(columns_[i].width, display_width(cell)), ' ');
    text += (i > 0 ? "  " : "") + (columns_[i].align_right ? padding + cell : cell + padding);
  }
  text.erase(text.find_last_not_of(' ') + 1);
  return text;
}

std::string TableLayout::opening() const {
  Row titles;
  std::string rule = "|";
  std::string alignments;
  for (const Column& column : columns_) {
    titles.push_back(column.title);
    rule += column.align_right ? "--:|" : "---|";
    alignments += column.align_right ? 'r' : 'l';
  }
  if (format_ == Format::Plain) return {};
  if (format_ == Format::Csv) return line(titles);
  if (format_ == Format::Markdown) return line(titles) + rule + "\n";
  if (format_ == Format::Latex) return "\\begin{tabular}{" + alignments + "}\n\\hline\n" + line(titles) + "\\hline\n";
  return painted(aligned(titles), Colour::Bold, colour_) + "\n";
}

std::string TableLayout::line(const Row& cells) const {
  if (format_ == Format::Plain) return printable(cells.front()) + "\n";
  if (format_ == Format::Csv) return joined(cells, csv_cell, ",") + "\n";
  if (format_ == Format::Markdown) return "| " + joined(cells, markdown_cell, " | ") + " |\n";
  if (format_ == Format::Latex) return joined(cells, latex_cell, " & ") + " \\\\\n";
  return aligned(cells) + "\n";
}

std::string TableLayout::closing() const { return format_ == Format::Latex ? "\\hline\n\\end{tabular}\n" : ""; }

std::string render_table(Format format, std::vector<Column> columns, const std::vector<Row>& rows, bool colour) {
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) columns[i].width = std::max(columns[i].width, display_width(row[i]));
  }
  const TableLayout layout(format, std::move(columns), colour);
  std::string text = layout.opening();
  for (const Row& row : rows) text += layout.line(row);
  return text + layout.closing();
}

}  // namespace sigfold
