// What the reader is told about a source: the conventions of its front end, and the user's choices.

#pragma once

#include <optional>
#include <set>
#include <string_view>

#include "grammar/math/box.hpp"

namespace sigfold::math {

/// A function that a name stands for.
struct NamedFunction {
  Op op = Op::Add;
  bool is_guess = false;  ///< authors give the name other meanings too, so the reading is noted
};

/// Where one notation differs from another in what the same symbols mean. Each front end has its own.
struct Conventions {
  /// The built-in that a name before a bracket stands for in this notation alone, unless the source defines the name.
  std::optional<NamedFunction> (*function_named)(const Box& name) = nullptr;
  /// How a function is read, if the authors in this notation differ on that. Else "".
  std::string_view (*caution_about)(Op function) = nullptr;
  std::string_view range_hint;     ///< how to write the range of a sum
  bool settles_not_equal = false;  ///< the front end has told `!=` from a factorial and an equals sign
};

/// What holds for all the mathematics of one source.
struct Style {
  Conventions conventions;
  bool square_is_floor = false;
  bool square_is_guessed = true;
  bool keeps_unknown_calls = false;   ///< a call of an undefined function is built, for the caller to judge
  bool letters_are_own = false;       ///< no letter, such as ω, stands for a function of the library
  bool refuses_real_indices = false;  ///< rather than take the x of a maximum or a set for an integer
  std::set<Op> unconfirmed_stacks;    ///< the functions whose brackets may mean something else in this source
};

}  // namespace sigfold::math
