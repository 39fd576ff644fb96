// Writes under one lock, wipes the progress line, and closes an open table or JSON list after a failure.
#include "cli/console.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "cli/render/diagnostic.hpp"

namespace sigfold {
namespace {

bool colour_is_wanted() {
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (no_colour == nullptr || *no_colour == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void put(std::FILE* file, std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), file)); }

}  // namespace

Console::Console(std::FILE* out, std::FILE* err)
    : out_(out),
      err_(err),
      output_is_terminal_(isatty(fileno(out)) != 0),
      errors_are_terminal_(isatty(fileno(err)) != 0),
      output_colour_(output_is_terminal_ && colour_is_wanted()),
      error_colour_(errors_are_terminal_ && colour_is_wanted()) {}

void Console::wipe_progress() {
  if (progress_shown_) put(err_, "\r\033[K");
  progress_shown_ = false;
}

bool Console::output_is_sound() {
  if (write_failure_ == 0 && std::ferror(out_) != 0) write_failure_ = errno != 0 ? errno : EIO;
  return write_failure_ == 0;
}

void Console::write(std::string_view text) {
  const std::lock_guard lock(mutex_);
  if (output_is_terminal_) wipe_progress();
  if (output_ == Output::Empty) output_ = Output::Other;
  if (std::fwrite(text.data(), 1, text.size(), out_) < text.size()) output_is_sound();
  if (write_failure_ != 0) fail_to_write();
}

bool Console::flush() {
  const std::lock_guard lock(mutex_);
  static_cast<void>(std::fflush(out_));
  return output_is_sound();
}

void Console::write_aside(std::string_view text) {
  const std::lock_guard lock(mutex_);
  wipe_progress();
  flush();
  put(err_, text);
}

void Console::report(const Diagnostic& diagnostic) { write_aside(render_diagnostic(diagnostic, error_colour_)); }

void Console::show_progress(std::string_view line) {
  const std::lock_guard lock(mutex_);
  if (!errors_are_terminal_) return;
  wipe_progress();
  put(err_, line);
  progress_shown_ = !line.empty();
}

void Console::tell_failures_in_json() {
  const std::lock_guard lock(mutex_);
  tells_failures_in_json_ = true;
}

void Console::open_table(std::string_view opening, std::string closing) {
  const std::lock_guard lock(mutex_);
  write(opening);
  closing_ = std::move(closing);
}

void Console::open_json_list(std::string_view opening) {
  const std::lock_guard lock(mutex_);
  open_table(opening, "\n]}\n");
  output_ = Output::OpenJsonList;
}

void Console::close_output() {
  const std::lock_guard lock(mutex_);
  output_ = Output::Other;
  write(std::exchange(closing_, {}));
}

RenderedFailure Console::rendered(const Diagnostic& failure) const {
  return {render_diagnostic(failure, error_colour_), json_text(failure), exit_code_for(failure.problem)};
}

int Console::end_with(const RenderedFailure& failure) {
  const std::lock_guard lock(mutex_);
  wipe_progress();
  // After a finished document, a second would make the output unreadable.
  if (output_ == Output::OpenJsonList || (output_ == Output::Empty && tells_failures_in_json_)) {
    put(out_, output_ == Output::Empty ? "{\"error\": " : "\n], \"error\": ");
    put(out_, failure.json);
    put(out_, "}\n");
  } else {
    put(out_, closing_);
  }
  output_ = Output::Other;
  closing_.clear();
  write_aside(failure.text);
  return failure.exit_code;
}

void Console::abandon(const RenderedFailure& failure) {
  // The lock is never given back, so that no other thread writes after the end.
  const std::lock_guard lock(mutex_);
  std::_Exit(end_with(failure));
}

int exit_code_for(Problem problem) {
  if (problem == Problem::Note) return 0;
  return problem == Problem::BadInput || problem == Problem::Undefined ? 2 : 3;
}

void Console::fail_to_write() const {
  fail(Problem::BadInput, "cannot write the output: " + std::generic_category().message(write_failure_));
}

}  // namespace sigfold
