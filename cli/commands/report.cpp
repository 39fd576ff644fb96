#include <fmt/format.h>

#include <filesystem>

#include "cli/at.hpp"
#include "cli/output_file.hpp"
#include "cli/render/verdicts.hpp"
#include "cli/report/dossier.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

void refuse_to_overwrite(const Program& program, const std::string& output) {
  const auto refuse = [&](const std::string& source) {
    std::error_code ignored;
    if (std::filesystem::equivalent(source, output, ignored))
      fail(Problem::BadInput, fmt::format("the report would replace its own source, {}", output), {},
           "give -o another name");
  };
  refuse(program.name);
  for (const Definition& definition : program.definitions) {
    if (definition.span.source) refuse(definition.span.source->name);
  }
}

int run_report(const Invocation& invocation) {
  const std::string& output = invocation.options.output;
  check_output(output);
  const std::vector<Program> programs = load_one_or_more_sources(invocation);
  const CheckOptions settings = check_options(invocation, programs);
  for (const Program& program : programs) refuse_to_overwrite(program, output);
  std::vector<Dossier> dossiers;
  for (const Program& program : programs) {
    const bool has_claims_only = program.entry.empty() && !program.claims.empty() && !program.entry_fault;
    if (!has_claims_only) dossiers.push_back(dossier_of(program, invocation.context));
  }
  std::vector<Checked> checked;
  std::vector<Verdict> verdicts;
  for (const Program& program : programs) {
    checked.push_back({program.name, program.claims, check_claims(program, settings, invocation.context)});
    verdicts.insert(verdicts.end(), checked.back().verdicts.begin(), checked.back().verdicts.end());
  }
  write_output(output, report_page(dossiers, checked, invocation.context), invocation.console);
  const int exit_code = exit_code_of(verdicts);
  if (exit_code != 0)
    invocation.console.report({Problem::Note, "the report is written; its claims: " + totals_text(verdicts)});
  return exit_code;
}

}  // namespace

Command report_command() {
  return {"report",
          "Write everything about formulas as one HTML page",
          {"@alpay @willans -o report.html", "paper.tex --let 'U(x) = U_sq(x)' -o report.html"},
          {"-o", "--claim", "--range", "--budget"},
          {},
          run_report};
}

}  // namespace sigfold
