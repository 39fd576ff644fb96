// Runs the test suites.

#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include "eval/engine/large_stack.hpp"

int main(int argc, char** argv) {
  int exit_code = 0;
  sigfold::run_on_large_stack({}, [&] { exit_code = doctest::Context(argc, argv).run(); });
  return exit_code;
}
