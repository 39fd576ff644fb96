#include <fmt/format.h>

#include "analysis/explanation.hpp"
#include "ast/print/latex.hpp"
#include "ast/print/text.hpp"
#include "cli/render/json.hpp"
#include "cli/render/width.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

std::string condition_text(const ExplainedCondition& condition) {
  return to_text(condition.statement) + (condition.says_integer ? " is an integer" : "");
}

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

std::string steps_latex(const std::vector<ExplainedStep>& steps, bool are_misses) {
  std::string text;
  for (const ExplainedStep& step : steps) {
    text += fmt::format("\\item \\textbf{{{}}}: \\texttt{{{}}}. {}\n\\[ {}{} \\]\n", escape_latex(step.rule),
                        escape_latex(step.identity), escape_latex(step.reason), to_latex(step.before),
                        same_tree(step.before, step.after) ? "" : " = " + to_latex(step.after));
    for (const ExplainedCondition& condition : step.conditions) {
      text += fmt::format("{} ${}${}, {}.\n", are_misses ? "It needs" : "Here", to_latex(condition.statement),
                          condition.says_integer ? " is an integer" : "", escape_latex(condition.how));
    }
  }
  return text.empty() ? text : "\\begin{enumerate}\n" + text + "\\end{enumerate}\n";
}

std::string as_latex(const Explanation& explanation) {
  const auto display = [](const Definition& definition) {
    return "\\[ " + to_latex(head_of(definition)) + " = " + to_latex(definition.body) + " \\]\n";
  };
  std::string text = display(explanation.written) + steps_latex(explanation.steps, false) + "Hence";
  for (const Expr& clause : explanation.normal.domain) text += ", for $" + to_latex(clause) + "$";
  text += ",\n" + display(explanation.normal);
  for (const std::string& remark : explanation.remarks) text += escape_latex(remark) + "\n";
  for (const std::string& theorem : explanation.theorems) text += "Uses " + escape_latex(theorem) + ".\n";
  return text + (explanation.near_misses.empty()
                     ? ""
                     : "\nRules that nearly applied:\n" + steps_latex(explanation.near_misses, true));
}

Json steps_json(const std::vector<ExplainedStep>& steps, bool are_misses) {
  Json list = Json::array();
  for (const ExplainedStep& step : steps) {
    Json& entry = list.emplace_back(Json{{"rule", step.rule}, {"before", to_text(step.before)}});
    if (!are_misses) entry["after"] = to_text(step.after);
    entry["identity"] = step.identity;
    entry["reason"] = step.reason;
    entry["scope"] = to_text(step.scope);
    Json& conditions = entry[are_misses ? "failed" : "conditions"] = Json::array();
    for (const ExplainedCondition& condition : step.conditions) {
      conditions.push_back(are_misses ? Json(condition_text(condition))
                                      : Json{{"condition", condition_text(condition)}, {"how", condition.how}});
    }
  }
  return list;
}

std::string rules_table() {
  std::string text;
  for (const RuleFamily& family : rule_families()) {
    text += fmt::format("{}{}\n", text.empty() ? "" : "\n", family.name);
    for (const Rule& rule : family.rules)
      text += fmt::format("  {:<19}{}\n  {:<19}{}\n", rule.name, rule.identity, "", rule.reason);
  }
  return text;
}

Json rules_json() {
  Json rules = Json::array();
  for (const RuleFamily& family : rule_families()) {
    for (const Rule& rule : family.rules) {
      rules.push_back(
          {{"family", family.name}, {"name", rule.name}, {"identity", rule.identity}, {"reason", rule.reason}});
    }
  }
  return {{"rules", rules}};
}

int run_explain(const Invocation& invocation) {
  Console& console = invocation.console;
  if (invocation.options.list_rules) {
    console.write(invocation.options.format == "json" ? pretty(rules_json()) : rules_table());
    return 0;
  }
  const Program program = load_single_source(invocation);
  const Explanation explanation = explain(program, entry_of(program));
  if (invocation.options.format == "json") {
    console.write(pretty({{"normal_form", to_text(explanation.normal.body)},
                          {"domain", to_text(explanation.normal.domain)},
                          {"steps", steps_json(explanation.steps, false)},
                          {"near_misses", steps_json(explanation.near_misses, true)},
                          {"theorems", explanation.theorems},
                          {"remarks", explanation.remarks}}));
  } else {
    console.write(invocation.options.format == "latex" ? as_latex(explanation)
                                                       : as_text(explanation, console.output_has_colour()));
  }
  return 0;
}

}  // namespace

Command explain_command() {
  return {"explain",
          "Derive what a formula means",
          {"@alpay", "-e 'sum(k = 1..n, floor(1/gcd(k, n)))' --format latex", "--rules"},
          {"--rules"},
          {"table", "plain", "latex", "json"},
          run_explain};
}

}  // namespace sigfold
