// Tables for a terminal, a spreadsheet, Markdown and LaTeX.
#pragma once

#include <string>
#include <vector>

#include "cli/format.hpp"

namespace sigfold {

struct Column {
  std::string title;
  bool align_right = false;
  std::size_t width = 0;  ///< at least this wide in a terminal table
};

using Row = std::vector<std::string>;

/// Lays out rows one at a time. Cells stay text in every format. JSON and b-files are not laid out here.
class TableLayout {
 public:
  TableLayout(Format format, std::vector<Column> columns, bool colour);

  [[nodiscard]] std::string opening() const;
  [[nodiscard]] std::string line(const Row& cells) const;
  [[nodiscard]] std::string closing() const;

 private:
  [[nodiscard]] std::string aligned(const Row& cells) const;

  Format format_;
  std::vector<Column> columns_;
  bool colour_;
};

/// A whole table, with columns as wide as their cells.
std::string render_table(Format format, std::vector<Column> columns, const std::vector<Row>& rows, bool colour);

}  // namespace sigfold
