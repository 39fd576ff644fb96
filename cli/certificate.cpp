#include "cli/certificate.hpp"

#include <fmt/format.h>

#include "ast/print/text.hpp"
#include "ast/traverse.hpp"
#include "cli/render/findings.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

constexpr int kCertificateVersion = 1;
constexpr std::string_view kCertificateKind = "sigfold certificate";

Json subject_json(const Subject& subject, Context& context) {
  const Profile& profile = subject.profile;
  Json values = Json::array();
  for (const std::optional<Value>& value : profile.sample.values)
    values.push_back(value ? Json(describe(*value, context)) : Json());
  return {{"name", subject.name},
          {"entry", subject.program.entry},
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
  const bool is_settled = overlap && (overlap->agrees() || !overlap->differences.empty());
  Json values{{"agree", is_settled ? Json(overlap->agrees()) : Json()},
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

/// FNV-1a over the content, whatever its layout and the order of its keys. It shows edits; it is no signature.
std::string digest_of(const Json& certificate) {
  nlohmann::json content = certificate;
  content.erase("digest");
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : content.dump(-1, ' ', false, Json::error_handler_t::replace))
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

/// All differences between what is stored and what was derived.
void collect_flaws(const Json& stored, const Json& derived, const std::string& path, std::vector<std::string>& flaws) {
  const auto child = [&](const std::string& key) { return path.empty() ? key : path + "." + key; };
  if (stored.is_object() && derived.is_object()) {
    for (const auto& [key, value] : derived.items()) {
      if (!stored.contains(key)) {
        flaws.push_back(fmt::format("`{}` is missing", child(key)));
      } else if (key != "digest") {
        collect_flaws(stored[key], value, child(key), flaws);
      }
    }
    for (const auto& entry : stored.items()) {
      if (!derived.contains(entry.key()))
        flaws.push_back(fmt::format("`{}` does not belong there", child(entry.key())));
    }
  } else if (stored.is_array() && derived.is_array() && stored.size() == derived.size()) {
    for (std::size_t i = 0; i < stored.size(); ++i)
      collect_flaws(stored[i], derived[i], fmt::format("{}[{}]", path, i), flaws);
  } else if (stored != derived) {
    flaws.push_back(fmt::format("`{}` says {}, but the formulas give {}", path, abbreviate(compact(stored)),
                                abbreviate(compact(derived))));
  }
}

/// More rules may bring together normal forms that were apart, and the first release did not write `same_for`.
bool is_owed_to_a_later_release(const std::string& flaw) {
  return flaw.find("same_normal_form` says false") != std::string::npos || flaw.ends_with("same_for` is missing");
}

Json parse_certificate(const std::string& name, const std::string& text) {
  constexpr int kDeepestJson = 32;
  const auto refuse = [&](const std::string& why) {
    fail(Problem::BadInput, fmt::format("{} is no certificate: {}", name, why), {},
         "`sigfold compare A B --format json` writes one");
  };
  std::vector<NameSet> keys;  // of the objects that are open
  const auto watch = [&](int depth, Json::parse_event_t event, const Json& parsed) {
    if (depth > kDeepestJson) refuse("it is nested too deeply");
    if (event == Json::parse_event_t::object_start) keys.emplace_back();
    if (event == Json::parse_event_t::object_end) keys.pop_back();
    if (event == Json::parse_event_t::key && !keys.back().insert(parsed.get<std::string>()).second)
      refuse(fmt::format("it gives {} twice", abbreviate(compact(parsed))));
    return true;
  };
  Json stored = Json::parse(text, watch, false);
  if (!stored.is_object()) refuse("it is not a JSON object");
  if (!stored.contains("version") || !stored.contains("formulas") || !stored["formulas"].is_array())
    refuse("it lacks `version` or `formulas`");
  if (stored["version"] != kCertificateVersion)
    refuse(fmt::format("this release knows no `version` {}", abbreviate(compact(stored["version"]))));
  return stored;
}

}  // namespace

Json certificate_of(const std::vector<Subject>& subjects, Context& context) {
  Json certificate{{"kind", kCertificateKind}, {"version", kCertificateVersion}, {"formulas", Json::array()}};
  for (const Subject& subject : subjects) certificate["formulas"].push_back(subject.text);
  if (subjects.size() == 2) certificate.update(pair_json(subjects[0].profile, subjects[1].profile, context));
  for (std::size_t i = 0; subjects.size() > 2 && i < subjects.size(); ++i) {
    for (std::size_t k = i + 1; k < subjects.size(); ++k) {
      certificate["pairs"]
          .emplace_back(Json{{"first", i}, {"second", k}})
          .update(pair_json(subjects[i].profile, subjects[k].profile, context));
    }
  }
  for (const Subject& subject : subjects) certificate["details"].push_back(subject_json(subject, context));
  certificate["digest"] = digest_of(certificate);
  return certificate;
}

std::optional<std::string> flaw_in_certificate(const std::string& name, const std::string& text, Context& context) {
  constexpr std::size_t kMostFlawsShown = 8;
  const Json stored = parse_certificate(name, text);
  const bool is_intact = stored.value("digest", Json()) == digest_of(stored);
  std::vector<Subject> subjects;
  for (std::size_t i = 0; i < stored["formulas"].size(); ++i) {
    try {
      const Json& details = stored.at("details").at(i);
      const Expr first = read_constant("first_index", details.at("first_index").get<std::string>(), context.limits);
      const Extent extent{integer_literal(*first).value_or(0), details.at("values").size()};
      subjects.push_back(read_subject(details.at("name").get<std::string>(), stored["formulas"][i].get<std::string>(),
                                      details.at("entry").get<std::string>(), extent, 0, context));
    } catch (const Json::exception&) {
      return fmt::format("`formulas[{0}]` or `details[{0}]` is incomplete", i);
    } catch (const Error& error) {
      if (error.diagnostic.problem != Problem::BadInput) throw;
      return fmt::format("`formulas[{0}]` cannot be read as `details[{0}]` says: {1}", i, error.diagnostic.message);
    }
  }
  if (subjects.size() < 2) return "`formulas` holds fewer than two";
  std::vector<std::string> flaws;
  collect_flaws(stored, certificate_of(subjects, context), "", flaws);
  if (is_intact) std::erase_if(flaws, is_owed_to_a_later_release);
  if (flaws.empty() && !is_intact)
    flaws.emplace_back("`digest` does not match: `formulas` or a name was edited, though the conclusions still follow");
  if (flaws.size() > kMostFlawsShown) flaws.resize(kMostFlawsShown);
  return flaws.empty() ? std::nullopt : std::optional(join(flaws, "\n"));
}

}  // namespace sigfold
