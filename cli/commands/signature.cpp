// `sigfold signature`: a table of coordinates, and below it the witnesses.
#include "api/commands/signature.hpp"

#include <fmt/format.h>

#include "api/wording/findings.hpp"
#include "api/wording/printable.hpp"
#include "cli/command.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string signature_table(const std::vector<FormulaSignature>& formulas, Format format, bool colour) {
  std::vector<Column> columns{{"formula"}};
  for (const std::string_view name : kCoordinateNames) columns.push_back({std::string(name), true});
  columns.insert(columns.end(), {{"palette"}, {"schedule uses"}});
  std::vector<Row> rows;
  for (const FormulaSignature& formula : formulas) {
    const Signature& signature = formula.signature;
    Row& row = rows.emplace_back(Row{format == Format::Plain
                                         ? tuple_text(signature)
                                         : formula.name + (signature.prime_call ? " (calls primes)" : "")});
    for (const int coordinate : formula.coordinates) row.push_back(std::to_string(coordinate));
    row.push_back(palette_text(signature.palette));
    row.push_back(formula.anatomy.schedule ? palette_text(signature.schedule_palette) : "no schedule");
  }
  return render_table(format, columns, rows, colour);
}

std::string witnesses_text(const FormulaSignature& formula) {
  const auto line = [](std::string_view label, const Expr& witness) {
    return fmt::format("  {:<8}{}  at {}\n", label, abbreviate(to_text(witness), 70),
                       printable(place_of(witness->span)));
  };
  std::string text;
  for (std::size_t i = 0; i < kCoordinateNames.size(); ++i) {
    if (const Expr& witness = formula.signature.witnesses.at(i)) text += line(kCoordinateNames.at(i), witness);
  }
  if (formula.signature.prime_call)
    text += line("calls", formula.signature.prime_call) + "  so it takes the primes as given\n";
  if (formula.periodicity) text += "  " + periodicity_text(*formula.periodicity, formula.anatomy.parameters[0]) + "\n";
  return text.empty() ? text : "\n" + printable(formula.name) + ":\n" + text;
}

int run_signature(const Invocation& invocation) {
  const Options& options = invocation.options;
  const SignatureResult result = answer(SignatureRequest{all_inputs(options), options.reading}, invocation.session);
  Console& console = invocation.console;
  if (options.format == Format::JsonText) {
    console.write(json_text(result));
    return 0;
  }
  console.write(signature_table(result.formulas, options.format, console.output_has_colour()));
  if (options.format != Format::Table || options.sources.empty()) return 0;
  for (const FormulaSignature& formula : result.formulas) console.write(witnesses_text(formula));
  return 0;
}

}  // namespace

Command signature_command() {
  return {"signature",
          "Tabulate the operators that formulas are made of",
          {"@alpay @willans @mills", "--format latex"},
          {},
          {Format::Table, Format::Plain, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
          run_signature};
}

}  // namespace sigfold
