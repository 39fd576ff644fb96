// sigfold_generated FIRST COUNT: checks the programs of that many seeds from the first, and prints each fault.

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "eval/engine/large_stack.hpp"
#include "tests/soundness/generator.hpp"
#include "tests/soundness/shrink.hpp"

namespace sigfold::soundness {
namespace {

/// What to print should the process die, which a signal handler cannot be handed in any other way.
const std::string* last_words = nullptr;

void die(int signal) {
  const std::string_view cause = signal == SIGALRM ? "hang" : "crash";
  for (const std::string_view part : {cause, std::string_view(*last_words)}) {
    if (write(STDOUT_FILENO, part.data(), part.size()) < 0) break;
  }
  std::_Exit(1);
}

int check_seeds(std::uint64_t first, std::uint64_t count) {
  constexpr unsigned kSecondsUntilHung = 60;
  Coverage coverage;
  std::uint64_t faults = 0;
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    const std::string text = generated_program(seed);
    const std::string heading = fmt::format(" at seed {}:\n{}\n", seed, text);
    last_words = &heading;
    alarm(kSecondsUntilHung);
    const std::optional<std::string> report = report_on(text, coverage);
    alarm(0);
    if (!report) continue;
    ++faults;
    fmt::print("fault at seed {}: {}\n", seed, *report);
    static_cast<void>(std::fflush(stdout));
  }
  coverage["programs"] = count;
  for (const auto& [check, times] : coverage) fmt::print("checked\t{}\t{}\n", check, times);
  return faults == 0 ? 0 : 1;
}

}  // namespace
}  // namespace sigfold::soundness

int main(int argc, char** argv) {
  if (argc != 3) {
    static_cast<void>(std::fputs("usage: sigfold_generated FIRST COUNT\n", stderr));
    return 2;
  }
  for (const int signal : {SIGALRM, SIGSEGV, SIGABRT, SIGFPE})
    static_cast<void>(std::signal(signal, sigfold::soundness::die));
  constexpr int kDecimal = 10;
  int exit_code = 0;
  sigfold::run_on_large_stack({}, [&] {
    exit_code = sigfold::soundness::check_seeds(std::strtoull(argv[1], nullptr, kDecimal),
                                                std::strtoull(argv[2], nullptr, kDecimal));
  });
  return exit_code;
}
