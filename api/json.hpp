// The JSON type of api/. Front ends get text from `json_text`, and need not include this.
#pragma once

#include <nlohmann/json.hpp>

#include "ast/diagnostic.hpp"

namespace sigfold {

using Json = nlohmann::ordered_json;

/// One line, or indented lines with a final line end. Broken UTF-8 in a file name is replaced rather than refused.
std::string compact(const Json& json);
std::string pretty(const Json& json);

Json json_of(const std::vector<Binding>& bindings);
Json json_of(const Diagnostic& diagnostic);

}  // namespace sigfold
