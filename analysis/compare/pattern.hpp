// Says how a wrong formula is wrong, so that its author can mend it.
#pragma once

#include "analysis/compare/sample.hpp"

namespace sigfold {

/// How two sequences that should be equal differ.
struct Discrepancy {
  enum class Kind : std::uint8_t { NoPattern, Constant, Shift, Factor, FirstIndices };
  Kind kind = Kind::NoPattern;
  std::string text;  ///< empty if there is no simple pattern
};

/// `left` and `right` are what the text calls the two.
Discrepancy pattern_between(const Sample& first, const Sample& second, const std::string& variable,
                            std::string_view left, std::string_view right, Context& context);

/// If the function would give `expected` at the point with a longer outermost sum, says how long it has to be.
std::string short_schedule_in(const Program& program, const Definition& function, std::span<const Value> point,
                              const Value& expected, const Context& outer);

}  // namespace sigfold
