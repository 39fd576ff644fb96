// The sources on the command line, as the inputs of a request.
#pragma once

#include "api/inputs.hpp"
#include "cli/options.hpp"

namespace sigfold {

/// In the order in which they were given. Several formulas are called -e1, -e2, and so on.
std::vector<Input> all_inputs(const Options& options);

/// These fail if there are too few or too many.
std::vector<Input> one_or_more_inputs(const Options& options);
Input single_input(const Options& options);

/// Splits SOURCE:NAME, unless a file has that whole name.
Input input_for(const SourceArgument& source, const Options& options);

}  // namespace sigfold
