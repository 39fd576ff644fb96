// Sets up what belongs to the whole process, and runs the command line.
#include <csignal>

#include "cli/command.hpp"

namespace {

/// The handler for exhausted memory takes no context, so this is the one way from it to the console.
struct Terminal {
  sigfold::Console console{stdout, stderr};
  sigfold::RenderedFailure no_memory =
      console.rendered({sigfold::Problem::Limit, "the memory is exhausted", {}, "lower --max-bits"});
};

Terminal& terminal() {
  static Terminal only;
  return only;
}

void end_without_memory() { terminal().console.abandon(terminal().no_memory); }

}  // namespace

int main(int argc, char** argv) {
  sigfold::when_memory_runs_out(end_without_memory);
  // A closed pipe ends the program quietly, even under a parent that ignores the signal.
  static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
  return sigfold::run_command_line({argv + 1, argv + argc}, terminal().console);
}
