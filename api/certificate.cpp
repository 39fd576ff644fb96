// Writes the fields of a certificate. Stored ones must still verify, so none may change its meaning.
#include "api/certificate.hpp"

#include <fmt/format.h>

#include "api/findings_json.hpp"
#include "api/wording/findings.hpp"
#include "ast/print/text.hpp"

namespace sigfold {
namespace {

constexpr std::string_view kCertificateKind = "sigfold certificate";

Json details_json(const StandaloneFormula& formula, Context& context) {
  const Profile& profile = formula.profile;
  Json values = Json::array();
  for (const std::optional<Value>& value : profile.sample.values)
    values.push_back(value ? Json(describe(*value, context)) : Json());
  return {{"name", formula.name},
          {"entry", formula.program.entry},
          {"signature", tuple_of(profile.signature)},
          {"witnesses", witnesses_json(profile.signature, false)},
          {"schedule", profile.anatomy.schedule ? Json(schedule_text(profile.anatomy)) : Json()},
          {"growth", profile.anatomy.schedule ? Json(class_text(profile.growth)) : Json()},
          {"first_index", profile.sample.first.to_string()},
          {"values", values}};
}

Json pair_json(const Profile& first, const Profile& second, Context& context) {
  const Comparison comparison = compare_profiles(first, second, context);
  const std::optional<Overlap>& overlap = comparison.values;
  const std::optional<bool> agreement = comparison.settled_agreement();
  Json values{{"agree", agreement ? Json(*agreement) : Json()},
              {"shift", comparison.values_agree() ? Json(overlap->shift) : Json()}};
  if (overlap) values["range"] = {{"from", overlap->from.to_string()}, {"to", overlap->to.to_string()}};
  if (overlap && !overlap->differences.empty()) {
    const Rational& at = overlap->differences.front();
    values["first_difference"] = {{"at", at.to_string()},
                                  {"shift", overlap->shift},
                                  {"first", describe(*first.sample.at(at), context)},
                                  {"second", describe(*second.sample.at(at + overlap->shift), context)}};
  }
  Json pair{
      {"signature",
       {{"differs", !comparison.differing_coordinates.empty()}, {"coordinates", comparison.differing_coordinates}}},
      {"schedule",
       {{"differs", comparison.schedules_differ()},
        {"ratio_limit", comparison.schedule_ratio ? Json(comparison.schedule_ratio->text) : Json()}}},
      {"values", values},
      {"same_normal_form", comparison.same_normal_form},
      {"non_synonymous", comparison.non_synonymous()}};
  if (!comparison.same_for.empty()) pair["same_for"] = to_text(comparison.same_for);
  return pair;
}

}  // namespace

Json certificate_of(const std::vector<StandaloneFormula>& formulas, Context& context) {
  Json certificate{{"kind", kCertificateKind}, {"version", kCertificateVersion}, {"formulas", Json::array()}};
  for (const StandaloneFormula& formula : formulas) certificate["formulas"].push_back(formula.text);
  if (formulas.size() == 2) certificate.update(pair_json(formulas[0].profile, formulas[1].profile, context));
  for (std::size_t i = 0; formulas.size() > 2 && i < formulas.size(); ++i) {
    for (std::size_t k = i + 1; k < formulas.size(); ++k) {
      certificate["pairs"]
          .emplace_back(Json{{"first", i}, {"second", k}})
          .update(pair_json(formulas[i].profile, formulas[k].profile, context));
    }
  }
  for (const StandaloneFormula& formula : formulas) certificate["details"].push_back(details_json(formula, context));
  certificate["digest"] = digest_of(certificate);
  return certificate;
}

std::string digest_of(const Json& certificate) {
  nlohmann::json content = certificate;
  content.erase("digest");
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : content.dump(-1, ' ', false, Json::error_handler_t::replace))
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

}  // namespace sigfold
