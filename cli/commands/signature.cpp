#include <fmt/format.h>

#include "ast/print/text.hpp"
#include "cli/render/findings.hpp"
#include "cli/render/table.hpp"
#include "cli/render/width.hpp"
#include "cli/sources.hpp"
#include "formulas/catalogue.hpp"

namespace sigfold {
namespace {

struct Signed {
  std::string name;
  Anatomy anatomy;
  Signature signature;
  std::optional<LinearPlusPeriodic> periodicity;
};

Json signed_json(const Signed& formula) {
  const auto names = [](const Palette& palette) {
    std::vector<std::string_view> used;
    for (const auto& entry : palette) used.push_back(builtin(entry.first).name);
    return used;
  };
  const Signature& signature = formula.signature;
  const Expr& schedule = formula.anatomy.schedule;
  Json json{{"name", formula.name},
            {"signature", tuple_of(signature)},
            {"witnesses", witnesses_json(signature, true)},
            {"palette", names(signature.palette)},
            {"schedule", schedule ? Json(to_text(schedule)) : Json()},
            {"schedule_palette", names(signature.schedule_palette)},
            {"growth", schedule ? Json(class_text(growth_of(schedule, formula.anatomy.parameters))) : Json()},
            {"calls_primes", signature.prime_call != nullptr}};
  if (formula.periodicity) json["linear_plus_periodic"] = periodicity_json(*formula.periodicity);
  return json;
}

std::string signature_table(const std::vector<Signed>& formulas, const std::string& format, bool colour) {
  std::vector<Column> columns{{"formula"}};
  for (const std::string_view name : kCoordinateNames) columns.push_back({std::string(name), true});
  columns.insert(columns.end(), {{"palette"}, {"schedule uses"}});
  std::vector<Row> rows;
  for (const Signed& formula : formulas) {
    const Signature& signature = formula.signature;
    Row& row = rows.emplace_back(Row{
        format == "plain" ? tuple_text(signature) : formula.name + (signature.prime_call ? " (calls primes)" : "")});
    for (const int coordinate : tuple_of(signature)) row.push_back(std::to_string(coordinate));
    row.push_back(palette_text(signature.palette));
    row.push_back(formula.anatomy.schedule ? palette_text(signature.schedule_palette) : "no schedule");
  }
  return render_table(format, columns, rows, colour);
}

std::string witnesses_text(const Signed& formula) {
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
  std::vector<Program> programs = load_sources(invocation);
  for (const CatalogueFile& file : options.sources.empty() ? catalogue_files() : std::span<const CatalogueFile>{}) {
    programs.push_back(load_from_catalogue(file.name, options.limits));
  }
  std::vector<Signed> formulas;
  for (const Program& program : programs) {
    const Anatomy anatomy = anatomy_of(program, options.limits);
    formulas.push_back(
        {program.name, anatomy, signature_of(anatomy), linear_plus_periodic(program, anatomy, invocation.context)});
  }
  Console& console = invocation.console;
  if (options.format == "json") {
    Json list = Json::array();
    for (const Signed& formula : formulas) list.push_back(signed_json(formula));
    console.write(pretty({{"coordinates", kCoordinateNames}, {"formulas", list}}));
    return 0;
  }
  console.write(signature_table(formulas, options.format, console.output_has_colour()));
  if (options.format != "table" || options.sources.empty()) return 0;
  for (const Signed& formula : formulas) console.write(witnesses_text(formula));
  return 0;
}

}  // namespace

Command signature_command() {
  return {
      "signature", "Tabulate the operators that formulas are made of",     {"@alpay @willans @mills", "--format latex"},
      {},          {"table", "plain", "csv", "json", "markdown", "latex"}, run_signature};
}

}  // namespace sigfold
