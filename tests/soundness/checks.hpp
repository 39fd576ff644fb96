// The checks of soundness, other than the audit.

#pragma once

// Each of these holds one part of the product against the reference interpreter, and throws a `Fault` if they differ.

#include "tests/soundness/oracle.hpp"

namespace sigfold::soundness {

/// Every engine gives the entry's values and errors, and none makes a cheap point dear.
void check_engines(const Program& program, Coverage& coverage);

/// What is `proved` holds at every edge of its domain, and what is `refuted` fails at its counterexample.
void check_verdicts(const Program& program, Coverage& coverage);

/// Two definitions that are said to be one function agree at every edge.
void check_comparison(const Program& program, const std::string& first, const std::string& second, Coverage& coverage);

/// Each count in closed form is what the engine performs, or is at least that if it is called a bound.
void check_counts(const Program& program, Coverage& coverage);

/// The program with `f` as its entry.
Program read_program(const std::string& text);

/// The audit and all of the above, on a text of the shape that `generated_program` gives.
std::optional<Fault> fault_in(const std::string& text, Coverage& coverage);

}  // namespace sigfold::soundness
