// Writes a derivation as JSON and as LaTeX.
#include "api/commands/explain.hpp"

#include <fmt/format.h>

#include "api/json.hpp"
#include "ast/print/latex.hpp"

namespace sigfold {
namespace {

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

}  // namespace

ExplainResult answer(const ExplainRequest& request, const Session& session) {
  const ProgramPtr program = read_input(request.input, request.options, session);
  return {explain(*program, entry_of(*program))};
}

std::string json_text(const ExplainResult& result) {
  const Explanation& explanation = result.explanation;
  return pretty({{"normal_form", to_text(explanation.normal.body)},
                 {"domain", to_text(explanation.normal.domain)},
                 {"steps", steps_json(explanation.steps, false)},
                 {"near_misses", steps_json(explanation.near_misses, true)},
                 {"theorems", explanation.theorems},
                 {"remarks", explanation.remarks}});
}

std::string latex_text(const ExplainResult& result) {
  const Explanation& explanation = result.explanation;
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

std::string condition_text(const ExplainedCondition& condition) {
  return to_text(condition.statement) + (condition.says_integer ? " is an integer" : "");
}

RulesResult answer(const RulesRequest& /*request*/, const Session& /*session*/) { return {rule_families()}; }

std::string json_text(const RulesResult& result) {
  Json rules = Json::array();
  for (const RuleFamily& family : result.families) {
    for (const Rule& rule : family.rules) {
      rules.push_back(
          {{"family", family.name}, {"name", rule.name}, {"identity", rule.identity}, {"reason", rule.reason}});
    }
  }
  return pretty({{"rules", rules}});
}

}  // namespace sigfold
