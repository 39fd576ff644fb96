#pragma once

#include "cli/command.hpp"
#include "cli/render/json.hpp"
#include "cli/render/table.hpp"
#include "eval/trace.hpp"

namespace sigfold {

/// Writes outcomes as they come, in the chosen format. Counts and traces go to standard error if the format has
/// no room for them.
class OutcomeWriter {
 public:
  OutcomeWriter(const Invocation& invocation, const Definition& entry, const Points& points, std::vector<Op> counted);

  void write(std::span<const Value> point, const Outcome& outcome, const Trace* trace = nullptr);

  /// Ends the table. After an error the console does that.
  void close();

 private:
  std::string argument_text(const Value& argument) { return to_string(argument, digits_, scratch_); }
  std::vector<Column> columns(const Points& points);
  void open();
  void write_bare(std::span<const Value> point, const Outcome& outcome, const Trace* trace);
  void write_plain_line(const Outcome& outcome);
  void write_bfile_line(const Value& index, const std::string& value);
  [[nodiscard]] Json json_for(const Row& arguments, const Outcome& outcome, const Trace* trace) const;

  Console& console_;
  Context scratch_;
  std::int64_t digits_;
  const Definition& entry_;
  std::vector<Op> counted_;
  std::string format_;
  bool is_plain_;
  TableLayout layout_;
  bool opened_ = false;
  bool has_written_ = false;
  std::optional<Rational> next_index_;
};

}  // namespace sigfold
