// The JSON that a command prints.

#pragma once

#include "api/json.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

/// What a command prints as JSON. Each source is `@name`, an absolute path, or a formula's text.
inline Json command_json(const std::string& command, const std::vector<std::string>& sources,
                         const std::vector<std::string>& options = {}) {
  std::vector<std::string> arguments{command, "--format", "json"};
  for (const std::string& source : sources) {
    if (!source.starts_with('@') && !source.starts_with('/')) arguments.emplace_back("-e");
    arguments.push_back(source);
  }
  arguments.insert(arguments.end(), options.begin(), options.end());
  const Run result = run(arguments);
  INFO(result.err);
  REQUIRE(Json::accept(result.out));
  return Json::parse(result.out);
}

inline bool holds_text_in(const Json& json, std::string_view part) { return holds_text(compact(json), part); }

}  // namespace sigfold
