// The details that go with a counterexample.
#pragma once

#include "analysis/claims/claims.hpp"

namespace sigfold {

/// Fills in which link of a claim broke at a point, the values of its sides, and any pattern in the difference.
void explain_refutation(const Program& program, const Claim& claim, const std::vector<std::string>& variables,
                        std::span<const Value> point, const Rational& start, Verdict& verdict, const Context& outer);

}  // namespace sigfold
