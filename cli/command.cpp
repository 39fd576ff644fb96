#include "cli/command.hpp"

#include "cli/arguments.hpp"
#include "cli/watcher.hpp"
#include "eval/failure.hpp"
#include "eval/large_stack.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

/// Returns the exit code of the work, or of its failure.
int run_to_end(Console& console, const std::function<int()>& work) {
  try {
    return work();
  } catch (...) {
    return console.end_with(console.rendered(current_failure()));
  }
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
    run_on_large_stack(parsed.options.limits, [&] {
      set_prime_counting_threads(evaluation_options(parsed.options).threads);
      Context context(parsed.options.limits, &control);
      exit_code = parsed.command->run({parsed.options, console, context});
    });
    return flushed(console, exit_code);
  });
}

}  // namespace

EvaluationOptions evaluation_options(const Options& options) {
  Engine engine = options.engine == "literal" ? Engine::Literal : Engine::Incremental;
  if (options.engine == "fast" && !options.count) engine = Engine::Fast;
  return {engine, options.threads > 0 ? options.threads : available_cores(), options.count, options.digits};
}

int run_command_line(const std::vector<std::string>& arguments, Console& console) {
  if (asks_for_json(arguments)) console.tell_failures_in_json();
  return run_to_end(console, [&] { return run_parsed(parse_arguments(arguments), console); });
}

}  // namespace sigfold
