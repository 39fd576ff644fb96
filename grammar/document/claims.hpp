// The claims of a paper, from its statements and its tables.

#pragma once

#include "grammar/document/glossary.hpp"

namespace sigfold::document {

/// What a paper asserts and what of that cannot be tested. Claims may still call an undefined name that has candidates.
struct CollectedClaims {
  std::vector<Claim> claims;
  std::vector<PassedOver> passed_over;
  std::vector<Diagnostic> notes;
  std::map<std::string, Domain> ranges;  ///< where each defined name is said to be good, over its parameters
};

CollectedClaims collect_claims(const Paper& paper, const Glossary& glossary, Names& names);

/// Adds a claim for each row of a table whose first row runs over a variable, or alike for columns.
void collect_table(TokenView table, const Paper& paper, const Glossary& glossary, Names& names,
                   CollectedClaims& collected);

/// Gives up unless every name that the expression calls can be evaluated.
void require_defined(const Expr& expr, const Glossary& glossary, const Names& names);

/// The least argument for which the paper defines the function that is called, if it says.
std::optional<std::int64_t> least_argument(const Node& call, const Glossary& glossary);

}  // namespace sigfold::document
