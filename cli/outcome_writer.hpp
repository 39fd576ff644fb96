// Prints the rows of `eval` as they come, in the chosen format.
#pragma once

#include "api/bfile_lines.hpp"
#include "cli/command.hpp"
#include "cli/render/table.hpp"

namespace sigfold {

/// Counts and traces go to standard error if the format has no room for them.
class OutcomeWriter {
 public:
  OutcomeWriter(const Invocation& invocation, const EvalHeading& heading);

  void write(const EvalRow& row);

  /// Ends the table. After an error the console does that.
  void close();

 private:
  void open();
  void write_bare(const EvalRow& row);
  void write_plain_line(const EvalRow& row);

  Console& console_;
  Format format_;
  bool is_plain_;
  TableLayout layout_;
  std::optional<BFileLines> bfile_;
  bool opened_ = false;
  bool has_written_ = false;
};

}  // namespace sigfold
