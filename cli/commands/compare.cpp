#include <fmt/format.h>

#include <algorithm>

#include "ast/print/text.hpp"
#include "cli/at.hpp"
#include "cli/certificate.hpp"
#include "cli/render/findings.hpp"
#include "cli/render/table.hpp"
#include "cli/render/width.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

/// The first formula is taken on the range of --at, and the others a little beyond it, to allow for a shift.
std::optional<Extent> extent_for(const Invocation& invocation, bool is_first) {
  constexpr std::int64_t kMostValues = 100'000;
  const FixedRanges ranges = read_ranges(invocation);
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

std::string model_cell(const std::optional<ForwardCount>& model) {
  if (!model || !model->violation.empty()) return "does not fit";
  if (model->too_short_at || model->falls_behind) return "fits; schedule too short";
  const std::optional<bool> minimal = is_asymptotically_minimal(*model);
  return !minimal ? "fits" : *minimal ? "fits; minimal" : "fits; not minimal";
}

std::string side_by_side(const std::vector<Subject>& subjects, const Invocation& invocation, std::string& remarks) {
  Context& context = invocation.context;
  const std::size_t width = invocation.options.format == "table" ? 44 : SIZE_MAX;
  std::vector<Column> columns{{""}};
  std::vector<Row> rows{{"signature"},        {"schedule"},      {"grows like"},  {"literal cost"},
                        {"incremental cost"}, {"forward count"}, {"normal form"}, {"values"}};
  for (const Subject& subject : subjects) {
    const Profile& profile = subject.profile;
    const std::optional<ForwardCount> model = forward_count_of(subject.program, profile.anatomy, context);
    const auto cost = [&](Engine engine) {
      return growth_text(cost_of(subject.program, engine, std::nullopt, context));
    };
    const Row cells{
        tuple_text(profile.signature),
        schedule_text(profile.anatomy),
        profile.anatomy.schedule ? class_text(profile.growth) : "",
        cost(Engine::Literal),
        cost(Engine::Incremental),
        model_cell(model),
        to_text(profile.normal_form) + (profile.normal_from ? fmt::format(" from {} on", *profile.normal_from) : ""),
        first_values(profile.sample, context)};
    columns.push_back({subject.name});
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].push_back(abbreviate(cells[i], width));
    if (model && subjects.size() == 2)
      remarks += fmt::format("\n{}:\n  {}\n", printable(subject.name), join(model_lines(model), "\n  "));
  }
  return render_table(invocation.options.format, columns, rows, invocation.console.output_has_colour());
}

std::string matrix_of(const std::vector<Subject>& subjects, const Invocation& invocation) {
  std::vector<Column> columns{{"differ in"}};
  std::vector<Row> rows;
  for (const Subject& first : subjects) {
    columns.push_back({first.name});
    Row& row = rows.emplace_back(Row{first.name});
    for (const Subject& second : subjects) {
      const Comparison comparison = compare_profiles(first.profile, second.profile, invocation.context);
      std::vector<std::string> differences;
      if (!comparison.differing_coordinates.empty()) differences.emplace_back("signature");
      if (comparison.schedules_differ()) differences.emplace_back("schedule");
      if (comparison.values && !comparison.values->differences.empty()) differences.emplace_back("values");
      const std::string found = differences.empty() ? "nothing found" : join(differences, ", ");
      row.push_back(&first == &second ? "-"
                                      : found + (comparison.same_normal_form ? "; " + sameness_text(comparison) : ""));
    }
  }
  return render_table(invocation.options.format, columns, rows, invocation.console.output_has_colour());
}

int run_compare(const Invocation& invocation) {
  Context& context = invocation.context;
  const std::vector<Program> programs = load_one_or_more_sources(invocation);
  std::vector<Subject> subjects;
  for (const Program& program : programs)
    subjects.push_back(subject_of(program, extent_for(invocation, subjects.empty()), kStepsForValues, context));
  const bool seeks_nearest = subjects.size() == 1;
  if (seeks_nearest) std::ranges::move(nearest_in_catalogue(subjects[0], context), std::back_inserter(subjects));

  Console& console = invocation.console;
  const std::string& format = invocation.options.format;
  if (format == "json") {
    console.write(pretty(certificate_of(subjects, context)));
    return 0;
  }
  std::string remarks;
  console.write(side_by_side(subjects, invocation, remarks));
  if (format == "csv") return 0;
  if (subjects.size() > 2 && !seeks_nearest) {
    console.write("\n" + matrix_of(subjects, invocation));
    return 0;
  }
  if (format == "table") console.write(remarks);
  for (std::size_t i = 1; i < subjects.size(); ++i) {
    const Profile& first = subjects[0].profile;
    const Profile& second = subjects[i].profile;
    const std::vector<std::string> lines =
        verdict_lines(compare_profiles(first, second, context), first, second, context);
    const std::string title =
        printable(subjects[0].name + (seeks_nearest ? " against the nearby " : " against ") + subjects[i].name);
    std::vector<Row> rows;
    for (const std::string& line : lines) rows.push_back({line});
    console.write("\n" + (format == "table" ? title + ":\n  " + join(lines, "\n  ") + "\n"
                                            : render_table(format, {{title}}, rows, false)));
  }
  return 0;
}

}  // namespace

Command compare_command() {
  return {"compare",
          "Say whether formulas really differ",
          {"@alpay @willans", "@alpay @alpay-sq --format json > certificate.json", "@alpay @willans @mills", "mine.sf"},
          {"--range", "--threads"},
          {"table", "csv", "json", "markdown", "latex"},
          run_compare};
}

}  // namespace sigfold
