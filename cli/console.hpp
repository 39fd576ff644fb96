// The two streams of the program, kept well formed through failures and interruptions.
#pragma once

#include <cstdio>
#include <mutex>
#include <string>

#include "api/session.hpp"

namespace sigfold {

/// A failure, rendered for both streams. Writing it needs no memory.
struct RenderedFailure {
  std::string text;
  std::string json;
  int exit_code = 0;
};

/// Standard output for results, standard error for everything else. Safe to use from the watching thread too.
class Console {
 public:
  Console(std::FILE* out, std::FILE* err);

  void write(std::string_view text);
  void write_aside(std::string_view text);
  void report(const Diagnostic& diagnostic);

  /// Sends on what was written. Returns false if the output cannot take it.
  bool flush();
  [[noreturn]] void fail_to_write() const;

  /// Shows a passing line on standard error, if that is a terminal. Any other output wipes it first.
  void show_progress(std::string_view line);

  /// From now on a failure is also told on standard output, in the one JSON document that goes there.
  void tell_failures_in_json();

  /// Begins a table that is written row by row. It gets its `closing` even if the command fails.
  void open_table(std::string_view opening, std::string closing);
  /// The same for a JSON object whose last member is a list. `opening` ends with the `[`.
  void open_json_list(std::string_view opening);
  void close_output();

  [[nodiscard]] RenderedFailure rendered(const Diagnostic& failure) const;
  /// Leaves the output well formed, tells of the failure that ends the command, and returns the exit code.
  int end_with(const RenderedFailure& failure);
  /// The same, but ends the process at once.
  [[noreturn]] void abandon(const RenderedFailure& failure);

  [[nodiscard]] bool shows_progress() const { return errors_are_terminal_; }
  [[nodiscard]] bool output_has_colour() const { return output_colour_; }

 private:
  enum class Output : std::uint8_t { Empty, OpenJsonList, Other };

  void wipe_progress();
  bool output_is_sound();

  std::FILE* out_;
  std::FILE* err_;
  bool output_is_terminal_;
  bool errors_are_terminal_;
  bool output_colour_;
  bool error_colour_;
  std::recursive_mutex mutex_;
  bool progress_shown_ = false;
  int write_failure_ = 0;  ///< the errno, which belongs to whichever thread met it first
  bool tells_failures_in_json_ = false;
  Output output_ = Output::Empty;
  std::string closing_;
};

/// 0 for a note, 2 for bad input or an undefined value, 3 for the rest.
int exit_code_for(Problem problem);

}  // namespace sigfold
