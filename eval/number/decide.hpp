// Signs, floors and digits of real numbers.

#pragma once

#include <optional>

#include "eval/number/real.hpp"

namespace sigfold {

// Each answer here is proved: by balls at rising precision, or by exact arithmetic where the balls keep straddling.
// What neither settles fails as undecided.

int sign_of(const RealPtr& real, Context& context);
Rational floor_of(const RealPtr& real, Context& context);

/// The rational that the real is in disguise, such as sqrt(2)*sqrt(8). Nothing is no proof that it is irrational.
std::optional<Rational> unmask(const RealPtr& real, Context& context);

/// A ball of a real that is not zero, with that many correct leading bits.
Ball accurate_ball(const Real& real, std::int64_t bits, Context& context);

}  // namespace sigfold
