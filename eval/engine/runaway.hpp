// Telling that a recursion will not end: by a proof where there is one, and otherwise by where it is heading.
#pragma once

#include <map>
#include <span>

#include "ast/program.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

/// The length of the longest of the arguments that are rational.
std::int64_t bits_of(std::span<const Value> arguments);

enum class Course : std::uint8_t { Up, Down };

/// Whether it is proved that a rule of one parameter, called at `from`, goes on in that direction for ever. That stops
/// a(n) = a(prime(n)) before its terms grow dear, and a(n) = a(n - 2) where it steps past its base case.
bool recurs_for_ever(const Definition& definition, const Rational& from, Course course, const Program& program);

/// How a deep recursion stands at one of its calls. Whether it will end cannot be decided in general. It is taken to
/// run away if it keeps reaching greater numbers and heads for nothing that could end it: a base case, zero, the turn
/// of a comparison in its rule, or the wrap of a remainder.
struct Heading {
  /// By definition. They are whole numbers, so that none can shrink for ever; nothing where one cannot be computed.
  std::map<const Definition*, std::vector<std::optional<Rational>>> distances;
  std::int64_t first_bits = 0;  ///< of the outermost call's arguments
  std::int64_t highest = 0;     ///< of the arguments so far that are words
  std::int64_t lowest = 0;
  std::int64_t aimless = 0;  ///< the stretches on the way here that ran away; long numbers count extra
};

/// The arguments of the innermost call of each definition that is under way.
using CallsUnderWay = std::map<const Definition*, std::vector<Value>>;

/// The heading one stretch of calls further down. A distance counts only if it shrinks fast enough to end in time.
Heading heading_after(const Heading& before, const CallsUnderWay& calls, std::int64_t stretches_left,
                      const Program& program);

}  // namespace sigfold
