// Witnesses, the forward-count model and periodicity as JSON. The keys are released, and stay.
#include "api/findings_json.hpp"

#include <fmt/format.h>

#include "api/wording/findings.hpp"
#include "ast/print/text.hpp"

namespace sigfold {

Json witnesses_json(const Signature& signature, bool with_places) {
  Json witnesses = Json::object();
  for (std::size_t i = 0; i < kCoordinateNames.size(); ++i) {
    const Expr& witness = signature.witnesses.at(i);
    if (!witness) continue;
    const Location place = locate(witness->span);
    Json& entry = witnesses[std::string(kCoordinateNames.at(i))] = {
        {"expression", to_text(witness)}, {"line", place.line}, {"column", place.column}};
    if (with_places && witness->span.source) entry["file"] = witness->span.source->name;
  }
  return witnesses;
}

Json model_json(const std::optional<ForwardCount>& model) {
  Json json{{"recognised", model.has_value()}, {"fits", model && model->violation.empty()}};
  if (!model) return json;
  json["tested"] = {{"from", model->first.to_string()}, {"to", model->last.to_string()}};
  if (!model->violation.empty()) {
    json["counterexample"] = model->violation;
    return json;
  }
  const std::optional<bool> minimal = is_asymptotically_minimal(*model);
  json["flips_at"] = fmt::format("prime({})", shifted_text(model->variable, model->shift));
  json["long_enough"] = !model->too_short_at && !model->falls_behind;
  json["slack"] = {{"at", model->bounds_last.to_string()}, {"value", model->slack.to_string()}};
  json["ratio_to_least"] = model->against_least ? Json(model->against_least->text) : Json();
  json["asymptotically_minimal"] = minimal ? Json(*minimal) : Json();
  return json;
}

Json periodicity_json(const LinearPlusPeriodic& finding) {
  return {{"slope", finding.slope.to_string()},
          {"period", finding.period.to_string()},
          {"first_failure", finding.fails_at.to_string()}};
}

}  // namespace sigfold
