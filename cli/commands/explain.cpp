// `sigfold explain`: a derivation, or the list of rules, as text for a terminal.
#include "api/commands/explain.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/render/colour.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string steps_text(const std::vector<ExplainedStep>& steps, bool are_misses, bool colour) {
  std::string text;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const ExplainedStep& step = steps[i];
    text += fmt::format("{:>2}. {}: {}. {}\n      {}\n", i + 1, painted(step.rule, Colour::Bold, colour), step.identity,
                        step.reason, to_text(step.before));
    if (!same_tree(step.before, step.after)) text += fmt::format("    = {}\n", to_text(step.after));
    for (const ExplainedCondition& condition : step.conditions) {
      text += fmt::format("    {} {}, {}\n", are_misses ? "needs" : "as", condition_text(condition), condition.how);
    }
    if (!step.conditions.empty() && !step.scope.empty()) text += fmt::format("    for {}\n", to_text(step.scope));
  }
  return text;
}

std::string as_text(const Explanation& explanation, bool colour) {
  std::string text = to_text(explanation.written) + "\n\n";
  text += explanation.steps.empty() ? "No rule applies.\n" : steps_text(explanation.steps, false, colour);
  text += "\n" + painted("Result: ", Colour::Bold, colour) + to_text(explanation.normal) + "\n";
  for (const std::string& remark : explanation.remarks) text += remark + "\n";
  for (const std::string& theorem : explanation.theorems) text += "Uses " + theorem + "\n";
  if (!explanation.near_misses.empty())
    text += "\nRules that nearly applied:\n" + steps_text(explanation.near_misses, true, colour);
  return text;
}

std::string rules_table(const RulesResult& result) {
  std::string text;
  for (const RuleFamily& family : result.families) {
    text += fmt::format("{}{}\n", text.empty() ? "" : "\n", family.name);
    for (const Rule& rule : family.rules)
      text += fmt::format("  {:<19}{}\n  {:<19}{}\n", rule.name, rule.identity, "", rule.reason);
  }
  return text;
}

int run_explain(const Invocation& invocation) {
  const Options& options = invocation.options;
  Console& console = invocation.console;
  if (options.list_rules) {
    const RulesResult rules = answer(RulesRequest{}, invocation.session);
    console.write(options.format == Format::JsonText ? json_text(rules) : rules_table(rules));
    return 0;
  }
  const ExplainResult result = answer(ExplainRequest{single_input(options), options.reading}, invocation.session);
  if (options.format == Format::JsonText) {
    console.write(json_text(result));
  } else {
    console.write(options.format == Format::Latex ? latex_text(result)
                                                  : as_text(result.explanation, console.output_has_colour()));
  }
  return 0;
}

}  // namespace

Command explain_command() {
  return {"explain",
          "Derive what a formula means",
          {"@alpay", "-e 'sum(k = 1..n, floor(1/gcd(k, n)))' --format latex", "--rules"},
          {Flag::Rules},
          {Format::Table, Format::Plain, Format::Latex, Format::JsonText},
          run_explain};
}

}  // namespace sigfold
