// `sigfold compare`: the formulas side by side, then the verdicts or a matrix of them.
#include "api/commands/compare.hpp"

#include <fmt/format.h>

#include "api/wording/findings.hpp"
#include "api/wording/printable.hpp"
#include "cli/command.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string side_by_side(const CompareResult& result, Format format, bool colour) {
  constexpr std::size_t kWidestOnATerminal = 44;
  const std::size_t width = format == Format::Table ? kWidestOnATerminal : SIZE_MAX;
  std::vector<Column> columns{{""}};
  for (const StandaloneFormula& formula : result.formulas) columns.push_back({formula.name});
  std::vector<Row> rows;
  const auto add = [&](const std::string& title, std::string FormulaSummary::*aspect) {
    Row& row = rows.emplace_back(Row{title});
    for (const FormulaSummary& summary : result.summaries) row.push_back(abbreviate(summary.*aspect, width));
  };
  add("signature", &FormulaSummary::signature);
  add("schedule", &FormulaSummary::schedule);
  add("grows like", &FormulaSummary::schedule_growth);
  add("literal cost", &FormulaSummary::literal_cost);
  add("incremental cost", &FormulaSummary::incremental_cost);
  add("forward count", &FormulaSummary::forward_count);
  add("normal form", &FormulaSummary::normal_form);
  add("values", &FormulaSummary::first_values);
  return render_table(format, columns, rows, colour);
}

std::string models_text(const CompareResult& result) {
  std::string text;
  for (std::size_t i = 0; i < result.formulas.size(); ++i) {
    if (const std::optional<ForwardCount>& model = result.summaries[i].model)
      text += fmt::format("\n{}:\n  {}\n", printable(result.formulas[i].name), join(model_lines(model), "\n  "));
  }
  return text;
}

std::string matrix_of(const CompareResult& result, Format format, bool colour) {
  std::vector<Column> columns{{"differ in"}};
  std::vector<Row> rows;
  for (const StandaloneFormula& formula : result.formulas) {
    columns.push_back({formula.name});
    Row& row = rows.emplace_back(1 + result.formulas.size(), "-");
    row.front() = formula.name;
  }
  for (const ComparedPair& pair : result.pairs) rows[pair.first][1 + pair.second] = differences_text(pair.comparison);
  return render_table(format, columns, rows, colour);
}

std::string pair_text(const CompareResult& result, const ComparedPair& pair, Format format) {
  const char* against = result.pairing == CompareResult::Pairing::Nearby ? " against the nearby " : " against ";
  const std::string title = printable(result.formulas[pair.first].name + against + result.formulas[pair.second].name);
  if (format == Format::Table) return title + ":\n  " + join(pair.sentences, "\n  ") + "\n";
  std::vector<Row> rows;
  for (const std::string& sentence : pair.sentences) rows.push_back({sentence});
  return render_table(format, {{title}}, rows, false);
}

int run_compare(const Invocation& invocation) {
  const Options& options = invocation.options;
  const Format format = options.format;
  const CompareRequest request{.inputs = one_or_more_inputs(options),
                               .options = options.reading,
                               .at = options.at,
                               .wants_summaries = format != Format::JsonText,
                               .wants_pairs = format != Format::JsonText && format != Format::Csv,
                               .wants_certificate = format == Format::JsonText};
  const CompareResult result = answer(request, invocation.session);
  Console& console = invocation.console;
  if (request.wants_certificate) {
    console.write(result.certificate);
    return 0;
  }
  console.write(side_by_side(result, format, console.output_has_colour()));
  if (!request.wants_pairs) return 0;
  if (result.pairing == CompareResult::Pairing::All) {
    console.write("\n" + matrix_of(result, format, console.output_has_colour()));
    return 0;
  }
  if (format == Format::Table && result.formulas.size() == 2) console.write(models_text(result));
  for (const ComparedPair& pair : result.pairs) console.write("\n" + pair_text(result, pair, format));
  return 0;
}

}  // namespace

Command compare_command() {
  return {"compare",
          "Say whether formulas really differ",
          {"@alpay @willans", "@alpay @alpay-sq --format json > certificate.json", "@alpay @willans @mills", "mine.sf"},
          {Flag::Range, Flag::Threads},
          {Format::Table, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
          run_compare};
}

}  // namespace sigfold
