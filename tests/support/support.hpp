// What all the suites share.

#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "ast/diagnostic.hpp"
#include "ast/program.hpp"
#include "grammar/load.hpp"
#include "tests/support/dice.hpp"

namespace sigfold {

struct Run {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// The command line, run inside this process.
Run run(const std::vector<std::string>& arguments);

/// What `eval` prints for `@name` or a formula's text, on one line, and then "exit N" if it fails.
std::string values(const std::string& source, const std::string& at = {}, const std::vector<std::string>& options = {});

/// `@name`, or a formula's text.
Program program_of(const std::string& source);
Expr expr_of(const std::string& source);

/// Holds each step of the program's derivations against values, and fails the test that is running if one is wrong.
/// `run` and `program_of` do so with all but the plain catalogue, which has a test of its own. True if it passes.
bool audit_as_a_test(const Program& program);
bool audit_as_a_test(const Request& request);
void audit_sources_in(const std::vector<std::string>& arguments);

/// The message with which reading the text fails, or "" if it can be read.
std::string refusal_of(const std::string& text);

inline bool holds_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string repeated(const std::string& text, std::size_t count);

/// The primes below a limit by the sieve of Eratosthenes, as an oracle that shares nothing with the product.
std::vector<std::int64_t> sieved_primes(std::int64_t limit);

/// A folder that is removed with this object.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  /// Returns the path.
  [[nodiscard]] std::string write(const std::string& name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

/// Any well-formed tree over the variables, with every kind of node and no regard for its value.
Expr random_tree(Dice& dice, int depth, const std::vector<std::string>& variables);

}  // namespace sigfold
