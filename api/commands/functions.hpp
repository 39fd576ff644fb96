// `list --functions`: every function of the language, with its domain and an example that is computed.
#pragma once

#include <string>
#include <vector>

#include "api/session.hpp"

namespace sigfold {

struct FunctionsRequest {};

struct ListedFunction {
  std::string section;
  std::string call;  ///< with its parameters: `valuation(x, p)`
  std::string meaning;
  std::string domain;
  std::string example;  ///< a call
  std::string value;    ///< of the example
};

struct FunctionsResult {
  std::vector<ListedFunction> functions;  ///< section by section
};

FunctionsResult answer(const FunctionsRequest& request, const Session& session);

std::string json_text(const FunctionsResult& result);

}  // namespace sigfold
