// What a formula is made of as written: its families of operators, their counts, and its size.
#pragma once

#include <array>
#include <map>

#include "ast/limits.hpp"
#include "ast/program.hpp"

namespace sigfold {

constexpr std::array<std::string_view, 6> kCoordinateNames = {"Trig", "Fact", "Pow", "Log", "Gcd", "VarDiv"};

/// How often each built-in is written.
using Palette = std::map<Op, std::size_t>;

/// The entry with its calls inlined, as every analysis of form sees it.
struct Anatomy {
  std::vector<Expr> trees;  ///< the entry's body first, then base cases and the recurrences that it calls
  Expr outer_sum;           ///< null if there is none
  Expr schedule;
  std::vector<std::string> parameters;
};

Anatomy anatomy_of(const Program& program, const Limits& limits);

struct Signature {
  std::array<Expr, kCoordinateNames.size()> witnesses;  ///< null where the coordinate is 0
  Palette palette;                                      ///< the schedule left out
  Palette schedule_palette;
  Expr prime_call;  ///< a use of prime, primepi or isprime, if there is one
};

Signature signature_of(const Anatomy& anatomy);
std::vector<int> tuple_of(const Signature& signature);

/// The size as written, with calls inlined and the schedule counted.
struct Size {
  std::size_t nodes = 0;
  std::size_t depth = 0;
  std::size_t nesting = 0;  ///< of sums and products
  Palette by_operator;
};

Size size_of(const Anatomy& anatomy);

}  // namespace sigfold
