#include <fmt/format.h>

#include <algorithm>

#include "ast/print/text.hpp"
#include "cli/render/json.hpp"
#include "cli/render/table.hpp"
#include "cli/sources.hpp"
#include "formulas/catalogue.hpp"

namespace sigfold {
namespace {

/// The value of a header line such as `# year: 1964`.
std::string header_field(std::string_view text, std::string_view key) {
  const std::string label = fmt::format("# {}: ", key);
  const std::size_t start = text.find(label);
  if (start == std::string_view::npos) return {};
  text.remove_prefix(start + label.size());
  return std::string(text.substr(0, text.find('\n')));
}

void write_listing(const Invocation& invocation, const std::vector<Column>& columns, const std::vector<Row>& rows) {
  Console& console = invocation.console;
  if (invocation.options.format != "json") {
    return console.write(render_table(invocation.options.format, columns, rows, console.output_has_colour()));
  }
  Json formulas = Json::array();
  for (const Row& row : rows) {
    Json& formula = formulas.emplace_back(Json::object());
    for (std::size_t i = 0; i < row.size(); ++i) {
      formula[columns[i].title] = columns[i].title == "line" ? Json(std::stoul(row[i])) : Json(row[i]);
    }
  }
  console.write(pretty({{"formulas", formulas}}));
}

void list_catalogue(const Invocation& invocation) {
  std::vector<Row> rows;
  for (const CatalogueFile& file : catalogue_files()) {
    rows.push_back({fmt::format("@{}", file.name), header_field(file.text, "author"), header_field(file.text, "year"),
                    header_field(file.text, "computes")});
  }
  write_listing(invocation, {{"name"}, {"author"}, {"year"}, {"computes"}}, rows);
}

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : text) {
    const bool is_space = c == ' ' || c == '\n' || c == '\t';
    if (!is_space || !line.ends_with(' ')) line += is_space ? ' ' : c;
  }
  return line;
}

void list_source(const Invocation& invocation) {
  const Program program = load_single_source(invocation);
  const bool is_for_reading = invocation.options.format == "table";
  const bool has_reasons = !program.passed_over.empty();
  std::vector<Row> rows;
  const auto add = [&](const std::string& name, std::string_view kind, const Span& span, const std::string& text,
                       const std::string& reason = {}) {
    rows.push_back({is_for_reading ? abbreviate(name, 40) : name, std::string(kind), span.source->name,
                    std::to_string(line_number_of(span)),
                    is_for_reading ? abbreviate(text, has_reasons ? 60 : 80) : text});
    if (has_reasons) rows.back().push_back(reason);
  };
  for (const Definition& definition : program.definitions) {
    add(to_text(head_of(definition)), definition.name == program.entry ? "entry" : "definition", definition.span,
        to_text(definition.body));
    for (const BaseCase& base : definition.base_cases) {
      add(to_text(head_of(definition, base)), "base case", base.span, to_text(base.body));
    }
  }
  for (const Claim& claim : program.claims) {
    const std::string domain = claim.domain.empty() ? "" : " for " + to_text(claim.domain);
    add(claim.name, "claim", claim.span, to_text(claim.condition) + domain);
  }
  for (const PassedOver& passed : program.passed_over) {
    add("", "passed over", passed.span, on_one_line(text_of(passed.span)), passed.reason);
  }
  std::vector<Column> columns{{"name"}, {"kind"}, {"file"}, {"line", true}, {"formula"}};
  if (has_reasons) columns.push_back({"reason"});
  write_listing(invocation, columns, rows);
}

int run_list(const Invocation& invocation) {
  if (invocation.options.sources.empty()) {
    list_catalogue(invocation);
  } else {
    list_source(invocation);
  }
  return 0;
}

}  // namespace

Command list_command() {
  return {"list", "List the catalogue, or the formulas in a source",      {"", "@alpay"},
          {},     {"table", "plain", "csv", "json", "markdown", "latex"}, run_list};
}

}  // namespace sigfold
