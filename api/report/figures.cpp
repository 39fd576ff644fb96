// Chooses what the report plots: schedules, summands and counts of operations.
#include <fmt/format.h>

#include <algorithm>

#include "api/report/contents.hpp"
#include "api/report/plot.hpp"

namespace sigfold {
namespace {

constexpr std::int64_t kArgumentsDrawn = 25;

/// Nothing unless the formula is a sequence that begins near enough to zero for an axis.
std::optional<std::int64_t> start_of(const ReportedFormula& formula) {
  const Profile& profile = formula.standalone.profile;
  if (profile.anatomy.parameters.size() != 1 || abs(profile.sample.first) > 1'000'000) return std::nullopt;
  return profile.sample.first.word();
}

/// The s for which the formula gives prime(x + s), or would with a longer schedule.
std::optional<std::int64_t> prime_shift_of(const ReportedFormula& formula, Context& context) {
  if (formula.model && formula.model->violation.empty()) return formula.model->shift;
  Sample primes{1, {}};
  for (const auto& least : least_schedule(0, kArgumentsDrawn, context)) primes.values.emplace_back(least.second + 1);
  const Overlap overlap = best_overlap(formula.standalone.profile.sample, primes, context);
  return overlap.agrees() && overlap.compared > 1 ? std::optional(overlap.shift) : std::nullopt;
}

Html schedules_figure(const std::vector<ReportedFormula>& formulas, Context& context) {
  Plot plot{Plot::Style::Logarithmic, "Schedules", "The upper limit of each formula's outermost sum.", "x"};
  bool gives_primes = false;
  for (const ReportedFormula& formula : formulas) {
    const StandaloneFormula& standalone = formula.standalone;
    const std::optional<std::int64_t> start = start_of(formula);
    if (!start || !standalone.profile.anatomy.schedule) continue;
    const std::optional<std::int64_t> shift = prime_shift_of(formula, context);
    Curve curve = schedule_curve(standalone.program, standalone.profile.anatomy, *start, kArgumentsDrawn, context);
    for (auto& point : curve) point.first += shift.value_or(1) - 1;
    plot.lines.push_back({standalone.name, std::move(curve)});
    gives_primes |= shift.has_value();
    plot.variable = gives_primes ? "x" : standalone.profile.anatomy.parameters[0];
  }
  if (gives_primes) {
    plot.lines.push_back({"p(x + 1) − 1", least_schedule(0, kArgumentsDrawn - 1, context), true});
    plot.caption +=
        " A formula for primes is drawn at the x where it gives the (x+1)-th. The dotted line is the number of terms "
        "that a count up to that prime needs.";
  }
  return figure_of(plot);
}

Html work_figure(const StandaloneFormula& standalone, std::int64_t start, const Context& context) {
  Plot plot{Plot::Style::Logarithmic, "Operations of " + standalone.name,
            "Exact counts for one value. The fast engine's are steps, each about one operation on machine words.",
            standalone.profile.anatomy.parameters[0]};
  for (const Engine engine : {Engine::Literal, Engine::Incremental, Engine::Fast})
    plot.lines.push_back(
        {std::string(name_of(engine)), work_curve(standalone.program, engine, start, kArgumentsDrawn, context)});
  return figure_of(plot);
}

Html summand_figure(const StandaloneFormula& standalone, std::int64_t start, Context& context) {
  const Anatomy& anatomy = standalone.profile.anatomy;
  const std::optional<Summand> summand =
      anatomy.outer_sum ? summand_of(standalone.program, anatomy, start, context) : std::nullopt;
  const auto is_too_large = [](const auto& term) { return abs(term.second) >= 10'000; };
  if (!summand || std::ranges::any_of(summand->terms, is_too_large)) return {};
  return figure_of({Plot::Style::Stairs,
                    fmt::format("Summand of {} at {} = {}", standalone.name, anatomy.parameters[0], summand->argument),
                    fmt::format("The {}terms of the outermost sum.{}", summand->is_whole ? "" : "first ",
                                summand->flip ? " From the flip on they are 0." : ""),
                    anatomy.outer_sum->text,
                    {{"", summand->terms}},
                    summand->flip});
}

}  // namespace

Html figures_of(const std::vector<ReportedFormula>& formulas, Context& context) {
  Html summands;
  Html work;
  for (const ReportedFormula& formula : formulas) {
    const std::optional<std::int64_t> start = start_of(formula);
    if (!start) continue;
    summands += summand_figure(formula.standalone, *start, context);
    work += work_figure(formula.standalone, *start, context);
  }
  return columns_of(schedules_figure(formulas, context) + summands + work);
}

}  // namespace sigfold
