// `sigfold check`: prints the verdicts, and notes on what got none.
#include "api/commands/check.hpp"

#include "cli/command.hpp"
#include "cli/render/verdicts.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::vector<Input> inputs_to_check(const Options& options) {
  const bool has_claims_alone = options.sources.empty() && !options.reading.claims.empty();
  if (has_claims_alone) return {input_for({.text = "", .is_formula = true}, options)};
  return one_or_more_inputs(options);
}

int run_check(const Invocation& invocation) {
  const Options& options = invocation.options;
  const CheckRequest request{.inputs = inputs_to_check(options),
                             .options = options.reading,
                             .at = options.at,
                             .budget = options.budget,
                             .bfile = options.bfile,
                             .engine = options.engine};
  const CheckResult result = answer(request, invocation.session);
  const std::vector<Verdict>& verdicts = result.verdicts;
  Console& console = invocation.console;
  if (result.passed_over > 0)
    console.report({Problem::Note,
                    counted(result.passed_over, "further formula") + " passed over",
                    {},
                    "`sigfold list` gives the reasons"});
  if (verdicts.empty()) {
    console.report({Problem::Note,
                    "there is no claim to check",
                    {},
                    "add one with --claim 'f(n) == prime(n) for n >= 1', or give a --bfile"});
  }
  if (options.format == Format::JsonText) {
    console.write(json_text(result));
  } else if (!verdicts.empty()) {
    console.write(options.format == Format::Table ? verdicts_text(verdicts, console.output_has_colour())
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
          {Flag::Claim, Flag::BFile, Flag::Range, Flag::Budget, Flag::Engine, Flag::Threads},
          {Format::Table, Format::Plain, Format::Csv, Format::JsonText, Format::Markdown, Format::Latex},
          run_check};
}

}  // namespace sigfold
