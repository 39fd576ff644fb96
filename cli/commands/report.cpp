// `sigfold report`: writes the page, but never over one of its sources.
#include "api/commands/report.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "cli/command.hpp"
#include "cli/output_file.hpp"
#include "cli/render/verdicts.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

void refuse_to_overwrite(const std::string& source, const std::string& output) {
  std::error_code ignored;
  if (!std::filesystem::equivalent(source, output, ignored)) return;
  fail(Problem::BadInput, fmt::format("the report would replace its own source, {}", output), {},
       "give -o another name");
}

int run_report(const Invocation& invocation) {
  const Options& options = invocation.options;
  check_output(options.output);
  ReportRequest request{one_or_more_inputs(options), options.reading, options.at, options.budget};
  request.on_source = [&](const std::string& source) { refuse_to_overwrite(source, options.output); };
  const ReportResult result = answer(request, invocation.session);
  write_output(options.output, result.page, invocation.console);
  const int exit_code = exit_code_of(result.verdicts);
  if (exit_code != 0)
    invocation.console.report({Problem::Note, "the report is written; its claims: " + totals_text(result.verdicts)});
  return exit_code;
}

}  // namespace

Command report_command() {
  return {"report",
          "Write everything about formulas as one HTML page",
          {"@alpay @willans -o report.html", "paper.tex --let 'U(x) = U_sq(x)' -o report.html"},
          {Flag::Output, Flag::Claim, Flag::Range, Flag::Budget},
          {},
          run_report};
}

}  // namespace sigfold
