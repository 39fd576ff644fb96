// Samples the formulas, pairs them up, and sums up each one.
#include "api/commands/compare.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/cost/cost.hpp"
#include "api/certificate.hpp"
#include "api/wording/findings.hpp"
#include "ast/print/text.hpp"

namespace sigfold {
namespace {

/// The first formula is taken on the chosen range, and the others a little beyond it, to allow for a shift.
std::optional<Extent> extent_for(const PointTexts& at, bool is_first, Context& context) {
  constexpr std::int64_t kMostValues = 100'000;
  const FixedRanges ranges = ranges_for(at, context);
  if (ranges.empty()) return std::nullopt;
  const auto& [first, last] = ranges.begin()->second;
  if (last - first >= kMostValues)
    fail(Problem::Limit, fmt::format("a comparison holds at most {} values", kMostValues), {},
         "use `check` for a longer range");
  const std::int64_t margin = is_first ? 0 : 1;
  return Extent{first - margin, static_cast<std::size_t>((last - first).word() + 1 + 2 * margin)};
}

std::string first_values(const Sample& sample, const Context& context) {
  constexpr std::size_t kShown = 6;
  std::vector<std::string> values;
  for (std::size_t i = 0; i < std::min(kShown, sample.values.size()); ++i) {
    std::string text = sample.values[i] ? describe(*sample.values[i], context) : "-";
    if (text.ends_with("...") && text.size() > text.find('.') + 6) text = text.substr(0, text.find('.') + 3) + "...";
    values.push_back(abbreviate(text, 20));
  }
  return fmt::format("from {}: {}", sample.first.to_string(), join(values, " "));
}

std::string model_gist(const std::optional<ForwardCount>& model) {
  if (!model || !model->violation.empty()) return "does not fit";
  if (model->too_short_at || model->falls_behind) return "fits; schedule too short";
  const std::optional<bool> minimal = is_asymptotically_minimal(*model);
  return !minimal ? "fits" : *minimal ? "fits; minimal" : "fits; not minimal";
}

FormulaSummary summary_of(const StandaloneFormula& formula, Context& context) {
  const Profile& profile = formula.profile;
  FormulaSummary summary;
  summary.model = forward_count_of(formula.program, profile.anatomy, context);
  summary.signature = tuple_text(profile.signature);
  summary.schedule = schedule_text(profile.anatomy);
  if (profile.anatomy.schedule) summary.schedule_growth = class_text(profile.growth);
  summary.literal_cost = growth_text(cost_of(formula.program, Engine::Literal, std::nullopt, context));
  summary.incremental_cost = growth_text(cost_of(formula.program, Engine::Incremental, std::nullopt, context));
  summary.forward_count = model_gist(summary.model);
  summary.normal_form = to_text(profile.normal_form);
  if (profile.normal_from) summary.normal_form += fmt::format(" from {} on", *profile.normal_from);
  summary.first_values = first_values(profile.sample, context);
  return summary;
}

/// Each of the `leading` first formulas against every other.
std::vector<ComparedPair> compared_pairs(const std::vector<StandaloneFormula>& formulas, std::size_t leading,
                                         Context& context) {
  std::vector<ComparedPair> pairs;
  for (std::size_t i = 0; i < leading; ++i) {
    for (std::size_t k = 0; k < formulas.size(); ++k) {
      if (k == i) continue;
      const Profile& first = formulas[i].profile;
      const Profile& second = formulas[k].profile;
      const Comparison comparison = compare_profiles(first, second, context);
      pairs.push_back({i, k, comparison, verdict_lines(comparison, first, second, context)});
    }
  }
  return pairs;
}

}  // namespace

CompareResult answer(const CompareRequest& request, const Session& session) {
  using Pairing = CompareResult::Pairing;
  Context& context = session.context;
  if (request.inputs.empty()) fail(Problem::BadInput, "no source is given");
  CompareResult result;
  std::vector<StandaloneFormula>& formulas = result.formulas;
  for (const ProgramPtr& program : read_inputs(request.inputs, request.options, session)) {
    const std::optional<Extent> extent = extent_for(request.at, formulas.empty(), context);
    formulas.push_back(standalone_of(*program, extent, kStepsForValues, context));
  }
  if (formulas.size() > 2) result.pairing = Pairing::All;
  if (formulas.size() == 1) {
    result.pairing = Pairing::Nearby;
    std::ranges::move(nearest_in_catalogue(formulas.front(), context), std::back_inserter(formulas));
  }
  if (request.wants_summaries) {
    for (const StandaloneFormula& formula : formulas) result.summaries.push_back(summary_of(formula, context));
  }
  if (request.wants_pairs)
    result.pairs = compared_pairs(formulas, result.pairing == Pairing::All ? formulas.size() : 1, context);
  if (request.wants_certificate) result.certificate = pretty(certificate_of(formulas, context));
  return result;
}

}  // namespace sigfold
