// Refuses a rule that is asymptotic, hedged, or stated for some arguments only.

#include "grammar/document/rules.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/document/hypotheses.hpp"

namespace sigfold::document {
namespace {

/// Whether the condition leaves the rule good from some point on, as `n \ge 1` and `0 \le k \le n` do.
bool is_open_ended(const Expr& condition) {
  if (!is_chain(*condition, Level::Comparison)) return false;
  const auto is_inequality = [](Op link) { return link >= Op::Less && link <= Op::GreaterEqual; };
  const bool ascends = condition->links.front() <= Op::LessEqual;
  const Expr& greatest = ascends ? condition->operands.back() : condition->operands.front();
  return std::ranges::all_of(condition->links, is_inequality) && !free_variables(greatest).empty();
}

}  // namespace

Emphasis emphasis_of(const Paper& paper, const Assertion& assertion) {
  const Fragment& fragment = fragment_of(paper, assertion);
  if (has_sign(assertion.statement.formula, Sign::Defines) || fragment.wording.defines) return Emphasis::Explicit;
  return fragment.is_displayed() || assertion.is_boxed ? Emphasis::Displayed : Emphasis::InPassing;
}

bool repeats_parameter(const Head& head) {
  const std::vector<std::string> parameters = parameters_of(head);
  return NameSet(parameters.begin(), parameters.end()).size() < parameters.size();
}

Equation read_equation(const Paper& paper, const Assertion& assertion, Names& names, std::vector<Diagnostic>& notes) {
  if (fragment_of(paper, assertion).piece.is_undecided) pass_over(std::string(tex::kDependsOnConditional));
  const RowView form = assertion.head ? first_form(assertion.statement.formula) : assertion.statement.formula;
  Equation equation{assertion.head.value_or(Head{"", {}, assertion.span})};
  const std::vector<std::string> parameters = parameters_of(equation.head);
  begin_reading(paper, names, {form}, parameters);
  equation.body = Reader(names, paper.style, notes).number(form, assertion.span);
  for (const Expr& variable : free_occurrences(equation.body)) {
    if (!assertion.head || std::ranges::find(parameters, variable->text) != parameters.end()) continue;
    fail(Problem::BadInput, fmt::format("`{}` is not defined", variable->text), variable->span,
         fmt::format("give it a value with {} '{} = …'", names.limits().name_of(Option::Let), variable->text));
  }
  return equation;
}

Defined read_rule(const Paper& paper, const Assertion& assertion, Names& names) {
  const Fragment& fragment = fragment_of(paper, assertion);
  Defined defined{&assertion};
  defined.notes = fragment.notes;
  defined.rule = read_equation(paper, assertion, names, defined.notes);
  const Head& head = defined.rule.head;
  for (const Expr& call : calls_in(defined.rule.body)) {
    if (is_among(call->text, "O o Theta Omega") && !names.is_declared(call->text)) pass_over("it is asymptotic");
    if (call->text == head.name) defined.is_recursive = true;
    if (call->text != head.name) defined.calls.push_back(call);
  }
  const Hypotheses hypotheses = hypotheses_of(paper, assertion, parameters_of(head), {}, names);
  defined.stated = hypotheses.domain;
  if (assertion.is_boxed) return defined;
  if (!hypotheses.doubt.empty()) pass_over(hypotheses.doubt);
  const Box& last = assertion.statement.formula.back();
  if (!std::ranges::all_of(defined.stated, is_open_ended) || !assertion.statement.otherwise.empty() ||
      last.command == Command::Modulus) {
    pass_over("it holds for some arguments only");
  }
  const std::string& word = fragment.wording.denial.empty() ? fragment.wording.hedge : fragment.wording.denial;
  if (!word.empty() && emphasis_of(paper, assertion) == Emphasis::InPassing)
    pass_over(fmt::format("its sentence says \"{}\"", word));
  return defined;
}

}  // namespace sigfold::document
