// `sigfold list`: a table of the catalogue, of the formulas in a source, or of the functions.
#include "api/commands/list.hpp"

#include "api/commands/functions.hpp"
#include "cli/command.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string listing_table(const CatalogueResult& result, Format format, bool colour) {
  std::vector<Row> rows;
  for (const CatalogueEntry& entry : result.entries)
    rows.push_back({entry.name, entry.author, entry.year, entry.computes});
  return render_table(format, {{"name"}, {"author"}, {"year"}, {"computes"}}, rows, colour);
}

std::string listing_table(const ListResult& result, Format format, bool colour) {
  constexpr std::size_t kWidestName = 40;
  const std::size_t widest_formula = result.has_reasons ? 60 : 80;
  const auto fitted = [&](const std::string& text, std::size_t width) {
    return format == Format::Table ? abbreviate(text, width) : text;
  };
  std::vector<Row> rows;
  for (const ListedFormula& listed : result.formulas) {
    rows.push_back({fitted(listed.name, kWidestName), std::string(kind_text(listed.kind)), listed.file,
                    std::to_string(listed.line), fitted(listed.formula, widest_formula)});
    if (result.has_reasons) rows.back().push_back(listed.reason);
  }
  std::vector<Column> columns{{"name"}, {"kind"}, {"file"}, {"line", true}, {"formula"}};
  if (result.has_reasons) columns.push_back({"reason"});
  return render_table(format, columns, rows, colour);
}

std::string listing_table(const FunctionsResult& result, Format format, bool colour) {
  std::vector<Row> rows;
  for (const ListedFunction& listed : result.functions)
    rows.push_back({listed.call, listed.section, listed.meaning, listed.domain, listed.example + " = " + listed.value});
  return render_table(format, {{"function"}, {"section"}, {"meaning"}, {"domain"}, {"example"}}, rows, colour);
}

int run_list(const Invocation& invocation) {
  const Options& options = invocation.options;
  Console& console = invocation.console;
  const auto write = [&](const auto& result) {
    console.write(options.format == Format::JsonText
                      ? json_text(result)
                      : listing_table(result, options.format, console.output_has_colour()));
  };
  if (options.list_functions) {
    write(answer(FunctionsRequest{}, invocation.session));
  } else if (options.sources.empty()) {
    write(answer(CatalogueRequest{}, invocation.session));
  } else {
    write(answer(ListRequest{single_input(options), options.reading}, invocation.session));
  }
  return 0;
}

}  // namespace

Command list_command() {
  return {"list",
          "List the catalogue, or the formulas in a source",
          {"", "@alpay", "--functions"},
          {Flag::Functions},
          {Format::Table, Format::Plain, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
          run_list};
}

}  // namespace sigfold
