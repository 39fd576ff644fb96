// Reads the formulas out of a certificate, writes a new one from them, and lists the differences.
#include "api/commands/verify.hpp"

#include <fmt/format.h>

#include "api/certificate.hpp"
#include "ast/traverse.hpp"
#include "grammar/decode.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

/// A field in which a stored certificate and the derived one differ.
struct Flaw {
  enum class Kind : std::uint8_t { Missing, Stray, WronglyFalse, WrongValue };
  Kind kind = Kind::WrongValue;
  std::string key;  ///< the last part of its path; empty for an element of a list
  std::string text;
};

void collect_flaws(const Json& stored, const Json& derived, const std::string& path, const std::string& own_key,
                   std::vector<Flaw>& flaws) {
  const auto child = [&](const std::string& key) { return path.empty() ? key : path + "." + key; };
  if (stored.is_object() && derived.is_object()) {
    for (const auto& [key, value] : derived.items()) {
      if (!stored.contains(key)) {
        flaws.push_back({Flaw::Kind::Missing, key, fmt::format("`{}` is missing", child(key))});
      } else if (key != "digest") {
        collect_flaws(stored[key], value, child(key), key, flaws);
      }
    }
    for (const auto& entry : stored.items()) {
      if (!derived.contains(entry.key()))
        flaws.push_back(
            {Flaw::Kind::Stray, entry.key(), fmt::format("`{}` does not belong there", child(entry.key()))});
    }
  } else if (stored.is_array() && derived.is_array() && stored.size() == derived.size()) {
    for (std::size_t i = 0; i < stored.size(); ++i)
      collect_flaws(stored[i], derived[i], fmt::format("{}[{}]", path, i), {}, flaws);
  } else if (stored != derived) {
    const bool says_false = stored.is_boolean() && !stored.get<bool>();
    flaws.push_back({says_false ? Flaw::Kind::WronglyFalse : Flaw::Kind::WrongValue, own_key,
                     fmt::format("`{}` says {}, but the formulas give {}", path, abbreviate(compact(stored)),
                                 abbreviate(compact(derived)))});
  }
}

/// More rules may bring together normal forms that were apart, and the first release did not write `same_for`.
bool is_owed_to_a_later_release(const Flaw& flaw) {
  return (flaw.kind == Flaw::Kind::WronglyFalse && flaw.key == "same_normal_form") ||
         (flaw.kind == Flaw::Kind::Missing && flaw.key == "same_for");
}

Json parse_certificate(const std::string& name, const std::string& text, const Limits& limits) {
  constexpr int kDeepestJson = 32;
  const auto refuse = [&](const std::string& why) {
    fail(Problem::BadInput, fmt::format("{} is no certificate: {}", name, why), {},
         naming(Option::Format, limits, "`sigfold compare A B {} json` writes one"));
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

StandaloneFormula stored_formula(const Json& stored, std::size_t number, Context& context) {
  const Json& details = stored.at("details").at(number);
  const Expr first = read_constant("first_index", details.at("first_index").get<std::string>(), context.limits);
  const Extent extent{integer_literal(*first).value_or(0), details.at("values").size()};
  return read_standalone(details.at("name").get<std::string>(), stored["formulas"][number].get<std::string>(),
                         details.at("entry").get<std::string>(), extent, 0, context);
}

std::vector<std::string> flaws_in(const Json& stored, Context& context) {
  constexpr std::size_t kMostFlawsShown = 8;
  std::vector<StandaloneFormula> formulas;
  for (std::size_t i = 0; i < stored["formulas"].size(); ++i) {
    try {
      formulas.push_back(stored_formula(stored, i, context));
    } catch (const Json::exception&) {
      return {fmt::format("`formulas[{0}]` or `details[{0}]` is incomplete", i)};
    } catch (const Error& error) {
      if (error.diagnostic.problem != Problem::BadInput) throw;
      return {fmt::format("`formulas[{0}]` cannot be read as `details[{0}]` says: {1}", i, error.diagnostic.message)};
    }
  }
  if (formulas.size() < 2) return {"`formulas` holds fewer than two"};
  std::vector<Flaw> flaws;
  collect_flaws(stored, certificate_of(formulas, context), {}, {}, flaws);
  const bool is_intact = stored.value("digest", Json()) == digest_of(stored);
  if (is_intact) std::erase_if(flaws, is_owed_to_a_later_release);
  if (flaws.empty() && !is_intact)
    return {"`digest` does not match: `formulas` or a name was edited, though the conclusions still follow"};
  std::vector<std::string> texts;
  for (Flaw& flaw : flaws) {
    if (texts.size() < kMostFlawsShown) texts.push_back(std::move(flaw.text));
  }
  return texts;
}

}  // namespace

VerifyResult answer(const VerifyRequest& request, const Session& session) {
  const Limits& limits = session.context.limits;
  std::string text = request.text ? *request.text : read_bytes(request.name, limits);
  std::vector<Diagnostic> notes;
  const bool may_be_utf16 = text.find('\0') != std::string::npos;
  if (may_be_utf16) text = decode_source(request.name, text, limits, notes)->text;
  return {flaws_in(parse_certificate(request.name, text, limits), session.context)};
}

std::string json_text(const VerifyResult& result) {
  const bool stands = result.flaws.empty();
  return pretty({{"stands", stands}, {"flaw", stands ? Json() : Json(join(result.flaws, "\n"))}});
}

}  // namespace sigfold
