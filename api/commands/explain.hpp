// `explain`: the steps by which a formula reaches its normal form, and the list of all rules.
#pragma once

#include "analysis/form/explanation.hpp"
#include "api/inputs.hpp"
#include "ast/print/text.hpp"

namespace sigfold {

struct ExplainRequest {
  Input input;
  InputOptions options;
};

struct ExplainResult {
  Explanation explanation;
};

ExplainResult answer(const ExplainRequest& request, const Session& session);

std::string json_text(const ExplainResult& result);

/// Paragraphs for the body of a LaTeX document.
std::string latex_text(const ExplainResult& result);

/// "n >= 1", or "n/2 is an integer"
std::string condition_text(const ExplainedCondition& condition);

struct RulesRequest {};

struct RulesResult {
  std::vector<RuleFamily> families;  ///< in the order in which they are tried
};

RulesResult answer(const RulesRequest& request, const Session& session);

std::string json_text(const RulesResult& result);

}  // namespace sigfold
