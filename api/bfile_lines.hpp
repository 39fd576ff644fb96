// The rows of `eval` as the lines of an OEIS b-file.
#pragma once

#include "api/commands/eval.hpp"

namespace sigfold {

class BFileLines {
 public:
  /// Fails unless the formula has exactly one parameter.
  BFileLines(const EvalHeading& heading, const Limits& limits);

  /// "index term", with a line end. Fails unless both are integers, and the index follows the one before.
  std::string line_for(const EvalRow& row);

 private:
  Limits limits_;
  std::optional<Rational> next_index_;
};

}  // namespace sigfold
