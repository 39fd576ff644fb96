#include <gmp.h>

#include <csignal>
#include <cstdlib>

#include "cli/command.hpp"
#include "eval/number/flint.h"

namespace {

/// The allocators of GMP and FLINT take no context, so this is the one way from them to the console.
struct Terminal {
  sigfold::Console console{stdout, stderr};
  sigfold::RenderedFailure no_memory =
      console.rendered({sigfold::Problem::Limit, "the memory is exhausted", {}, "lower --max-bits"});
};

Terminal& terminal() {
  static Terminal only;
  return only;
}

/// GMP and FLINT abort when an allocation fails, and cannot be unwound. So the program ends here, in good order.
void* or_exit(void* memory) {
  if (memory == nullptr) terminal().console.abandon(terminal().no_memory);
  return memory;
}

void* allocate(std::size_t size) { return or_exit(std::malloc(std::max<std::size_t>(size, 1))); }
void* allocate_zeroed(std::size_t count, std::size_t size) {
  return or_exit(std::calloc(std::max<std::size_t>(count, 1), size));
}
void* reallocate(void* memory, std::size_t size) {
  return or_exit(std::realloc(memory, std::max<std::size_t>(size, 1)));
}

}  // namespace

int main(int argc, char** argv) {
  __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, std::free);
  mp_set_memory_functions(
      allocate, [](void* memory, std::size_t, std::size_t size) { return reallocate(memory, size); }, nullptr);
  // A closed pipe ends the program quietly, even under a parent that ignores the signal.
  static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
  return sigfold::run_command_line({argv + 1, argv + argc}, terminal().console);
}
