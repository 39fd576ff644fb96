#pragma once

#include <map>
#include <span>

#include "ast/program.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

/// The length of the longest of the arguments that are rational.
std::int64_t bits_of(std::span<const Value> arguments);

/// Whether it is proved that a rule of one parameter, at every integer from `first` on, calls itself at a greater one.
/// That stops a(n) = a(prime(n)) before its terms grow dear.
bool always_rises(const Definition& definition, std::int64_t first, const Program& program);

/// How a deep recursion stands at one of its calls. Whether it will end cannot be decided in general, so it is judged
/// by whether it comes nearer to anything that could end it: a base case, zero, or the turn of a comparison in its
/// rule.
struct Heading {
  /// By definition. They are whole numbers, so that none can shrink for ever; nothing where one cannot be computed.
  std::map<const Definition*, std::vector<std::optional<Rational>>> distances;
  std::int64_t first_bits = 0;  ///< of the outermost call's arguments
  std::int64_t aimless = 0;     ///< the stretches on the way here in which no distance shrank; long numbers count extra
};

/// The arguments of the innermost call of each definition that is under way.
using CallsUnderWay = std::map<const Definition*, std::vector<Value>>;

/// The heading one stretch of calls further down.
Heading heading_after(const Heading& before, const CallsUnderWay& calls, const Program& program);

}  // namespace sigfold
