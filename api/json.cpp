// Prints JSON, and gives diagnostics their form in it.
#include "api/json.hpp"

#include <array>

#include "api/session.hpp"

namespace sigfold {

std::string compact(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

std::string pretty(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

Json json_of(const std::vector<Binding>& bindings) {
  Json json = Json::object();
  for (const Binding& binding : bindings) json[binding.name] = binding.value;
  return json;
}

Json json_of(const Diagnostic& diagnostic) {
  constexpr std::array<std::string_view, 6> kKinds = {"note",      "bad_input", "undefined",
                                                      "undecided", "limit",     "stopped"};
  Json json{{"kind", kKinds.at(static_cast<std::size_t>(diagnostic.problem))}, {"message", diagnostic.message}};
  if (diagnostic.span.source) {
    const Location location = locate(diagnostic.span);
    json["file"] = diagnostic.span.source->name;
    json["line"] = location.line;
    json["column"] = location.column;
  }
  if (!diagnostic.frames.empty()) json["at"] = json_of(diagnostic.frames.front().bindings);
  if (!diagnostic.hint.empty()) json["hint"] = diagnostic.hint;
  return json;
}

std::string json_text(const Diagnostic& diagnostic) { return compact(json_of(diagnostic)); }

}  // namespace sigfold
