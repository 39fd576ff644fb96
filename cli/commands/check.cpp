#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "analysis/bfile.hpp"
#include "cli/at.hpp"
#include "cli/render/verdicts.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

Verdict compare_with_bfile(const Program& program, const FixedRanges& ranges, const Invocation& invocation) {
  const std::string& path = invocation.options.bfile;
  std::ifstream file(path, std::ios::binary);
  std::error_code ignored;
  if (path != "-" && (!file || std::filesystem::is_directory(path, ignored)))
    fail(Problem::BadInput, fmt::format("cannot read {}", path));
  return check_bfile(program, path == "-" ? std::cin : file, path, ranges, evaluation_options(invocation.options),
                     invocation.context);
}

int run_check(const Invocation& invocation) {
  const Options& options = invocation.options;
  const std::vector<Program> programs = options.sources.empty() && !options.claims.empty()
                                            ? std::vector{load_claims_alone(invocation)}
                                            : load_one_or_more_sources(invocation);
  const CheckOptions settings = check_options(invocation, programs);
  std::vector<Verdict> verdicts;
  for (const Program& program : programs) {
    if (!options.bfile.empty()) verdicts.push_back(compare_with_bfile(program, settings.ranges, invocation));
    std::ranges::move(check_claims(program, settings, invocation.context), std::back_inserter(verdicts));
  }
  Console& console = invocation.console;
  std::size_t unseen = 0;
  for (const Program& program : programs)
    unseen += static_cast<std::size_t>(std::ranges::count(program.passed_over, false, &PassedOver::looks_like_claim));
  if (unseen > 0)
    console.report(
        {Problem::Note, counted(unseen, "further formula") + " passed over", {}, "`sigfold list` gives the reasons"});
  if (verdicts.empty()) {
    console.report({Problem::Note,
                    "there is no claim to check",
                    {},
                    "add one with --claim 'f(n) == prime(n) for n >= 1', or give a --bfile"});
  }
  if (options.format == "json") {
    console.write(pretty({{"claims", verdicts_json(verdicts)}}));
  } else if (!verdicts.empty()) {
    console.write(options.format == "table" ? verdicts_text(verdicts, console.output_has_colour())
                                            : verdicts_table(verdicts, options.format));
  }
  return exit_code_of(verdicts);
}

}  // namespace

Command check_command() {
  return {"check",
          "Test claims, and prove them where possible",
          {"@alpay", "-e 'n^2 + n + 41' --claim 'isprime(f(n)) for n >= 0'", "paper.tex",
           "@willans --bfile b000040.txt", "@alpay --at 0..20"},
          {"--claim", "--bfile", "--range", "--budget", "--engine", "--threads"},
          {"table", "plain", "csv", "json", "markdown", "latex"},
          run_check};
}

}  // namespace sigfold
