// Runs a command in a session, under the watcher, and ends the output well whatever happens.
#include "cli/command.hpp"

#include "cli/arguments.hpp"
#include "cli/watcher.hpp"

namespace sigfold {
namespace {

/// Returns the exit code of the work, or of its failure.
int run_to_end(Console& console, const std::function<int()>& work) {
  int exit_code = 0;
  const std::optional<Diagnostic> failure = failure_in([&] { exit_code = work(); });
  return failure ? console.end_with(console.rendered(*failure)) : exit_code;
}

int flushed(Console& console, int exit_code) {
  if (!console.flush()) console.fail_to_write();
  return exit_code;
}

int run_parsed(const ParsedArguments& parsed, Console& console) {
  if (!parsed.command) {
    console.write(parsed.text);
    return flushed(console, 0);
  }
  Control control;
  control.is_watched = console.shows_progress();
  const Watcher watcher(console, control, parsed.options.timeout);
  // The output is ended while the watcher still takes Ctrl-C, so that a second one cannot cut it short.
  return run_to_end(console, [&] {
    int exit_code = 0;
    const Options& options = parsed.options;
    const auto report = [&](const Diagnostic& note) { console.report(note); };
    run_session({options.limits, options.threads, report}, control, [&](const Session& session) {
      exit_code = parsed.command->run({options, console, session});
    });
    return flushed(console, exit_code);
  });
}

}  // namespace

int run_command_line(const std::vector<std::string>& arguments, Console& console) {
  if (asks_for_json(arguments)) console.tell_failures_in_json();
  return run_to_end(console, [&] { return run_parsed(parse_arguments(arguments), console); });
}

}  // namespace sigfold
