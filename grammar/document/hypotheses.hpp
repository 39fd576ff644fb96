// The ranges and conditions under which a paper states something.

#pragma once

#include "grammar/document/paper.hpp"

namespace sigfold::document {

/// The conditions under which a paper states something.
struct Hypotheses {
  Domain domain;
  bool is_assumed = false;  ///< some of them come from the prose
  bool speaks_of_reals = false;
  std::string doubt;  ///< why there may be more to them; empty if there is no such reason
};

/// Gathers what is said of the variables beside the assertion, in its sentence, and earlier in its theorem or
/// paragraph. `functions` are the names that it calls.
Hypotheses hypotheses_of(const Paper& paper, const Assertion& assertion, const std::vector<std::string>& variables,
                         const NameSet& functions, Names& names);

/// The first of the variables, or of those in the domain, that has no least value there. Else "".
std::string first_unbounded(const Domain& domain, std::vector<std::string> variables);

/// The least value that the domain allows, if it states one as a number.
std::optional<std::int64_t> least_value(const Domain& domain, const std::string& variable);

}  // namespace sigfold::document
