// Takes each statement that is no definition as a claim with a range, or passes it over with the reason.

#include "grammar/document/claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/document/hypotheses.hpp"
#include "grammar/document/usual_meanings.hpp"

namespace sigfold::document {
namespace {

bool holds_decimal(const Expr& expr) {
  return find_node(expr, [](const Node& node) {
           return node.kind == Kind::KnownDigits ||
                  (node.kind == Kind::Number && node.text.find('.') != std::string::npos);
         }) != nullptr;
}

bool is_congruence(RowView formula) {
  return has_sign(formula, Sign::Equiv | Sign::WideMod) || formula.back().command == Command::Modulus;
}

/// Refuses what is true in the author's sense but would be false in exact rational arithmetic.
void require_exact(const Expr& condition, RowView formula) {
  if (std::ranges::count(condition->links, Op::Equal) > 0 && holds_decimal(condition))
    pass_over("its decimals may be rounded");
  const auto divides = [](const Node& node) {
    return std::ranges::count(node.links, Op::Divide) > 0 ||
           (is_apply(node, Op::Power) && is_apply(*node.operands[1], Op::Negate));
  };
  if (is_congruence(formula) && find_node(condition, divides))
    pass_over("a quotient in a congruence may be an inverse");
}

/// `0 <= k <= n` implies `n >= 0`. Saying so first lets n be counted up before k.
void spell_out_least_values(Domain& domain, const Span& span) {
  for (const std::string& variable : free_variables(make_call({}, domain))) {
    if (least_value(domain, variable)) continue;
    for (const Bound& bound : bounds_of(domain, variable).lower) {
      const auto least = bound.limit->kind == Kind::Variable ? least_value(domain, bound.limit->text) : std::nullopt;
      if (!least) continue;
      const Expr limit = make_integer(*least + (bound.strict ? 1 : 0), span);
      domain.insert(domain.begin(), make_binary(Op::GreaterEqual, make_variable(variable, span), limit, span));
      break;
    }
  }
}

class ClaimCollector {
 public:
  ClaimCollector(const Paper& paper, const Glossary& glossary, Names& names)
      : paper_(paper), glossary_(glossary), names_(names) {}

  CollectedClaims run() && {
    for (const auto& [name, defined] : glossary_.defined) {
      const std::vector<std::string> parameters = parameters_of(defined.rule.head);
      if (first_unbounded(defined.stated, parameters).empty()) collected_.ranges[name] = defined.stated;
    }
    // The forms of a definition may have to borrow their range from a theorem about it, so they come last.
    for (const Assertion& assertion : paper_.assertions) {
      if (!glossary_.taken.contains(&assertion)) consider(assertion);
    }
    for (const Assertion& assertion : paper_.assertions) {
      if (is_rule(assertion) && split_at(assertion.statement.formula, kRelations).size() > 2) consider(assertion);
    }
    for (const TokenView table : paper_.tables) collect_table(table, paper_, glossary_, names_, collected_);
    return std::move(collected_);
  }

 private:
  [[nodiscard]] bool is_rule(const Assertion& assertion) const {
    return glossary_.taken.contains(&assertion) && glossary_.names.contains(&assertion);
  }

  [[nodiscard]] const Defined* subject_of(const Assertion& assertion) const {
    const auto found = assertion.head ? glossary_.defined.find(assertion.head->name) : glossary_.defined.end();
    const bool fits =
        found != glossary_.defined.end() && found->second.rule.head.patterns.size() == assertion.head->patterns.size();
    return fits ? &found->second : nullptr;
  }

  /// Inline mathematics may be a mere phrase. It counts if it has a range of its own or ends a clause.
  [[nodiscard]] bool stands_out(const Assertion& assertion) const {
    const Fragment& own = paper_.fragments[assertion.fragment];
    if (own.wording.ends_clause || !assertion.statement.conditions.empty()) return true;
    if (assertion.fragment + 1 == paper_.fragments.size()) return true;
    const Fragment& next = paper_.fragments[assertion.fragment + 1];
    return next.piece.sentence != own.piece.sentence || next.wording.lead == Lead::For;
  }

  void consider(const Assertion& assertion) {
    const Fragment& fragment = paper_.fragments[assertion.fragment];
    const bool relates = has_sign(assertion.statement.formula, kRelations);
    if (const auto fault = glossary_.faults.find(&assertion);
        fault != glossary_.faults.end() && !subject_of(assertion)) {
      return collected_.passed_over.push_back({assertion.span, fault->second.message});
    }
    if (fragment.is_about_variables || (!relates && glossary_.names.contains(&assertion))) return;
    if (!relates)
      return collected_.passed_over.push_back({assertion.span, "it is neither an equation nor an inequality"});
    const Defined* subject = subject_of(assertion);
    const bool is_value = subject != nullptr && parameters_of(*assertion.head).empty();
    const Lead lead = fragment.wording.lead;
    const bool is_supposed = lead != Lead::None && !is_rule(assertion) && (subject == nullptr || lead != Lead::Let);
    if (is_supposed && !fragment.is_displayed()) return;
    bool looks_like_claim = fragment.is_displayed() || subject != nullptr;
    const std::optional<Diagnostic> fault = attempt([&] {
      if (fragment.piece.is_undecided) pass_over(std::string(tex::kDependsOnConditional));
      if (is_supposed) pass_over("it is a hypothesis");
      if (!looks_like_claim && !stands_out(assertion)) pass_over("it may be part of a longer statement");
      read_claim(assertion, subject, is_value, looks_like_claim);
    });
    if (fault) collected_.passed_over.push_back({assertion.span, fault->message, looks_like_claim});
  }

  void read_claim(const Assertion& assertion, const Defined* subject, bool is_value, bool& looks_like_claim) {
    const Fragment& fragment = paper_.fragments[assertion.fragment];
    const RowView formula = assertion.statement.formula;
    std::vector<Diagnostic> notes = fragment.notes;
    begin_reading(paper_, names_, {formula});
    Reader reader(names_, paper_.style, notes);
    Claim claim{"", reader.formula(formula, assertion.span), {}, assertion.span};
    if (reader.has_guessed_floor() && !paper_.speaks_of_floor)
      pass_over(naming(Option::Brackets, names_.limits(), "its square brackets need {} floor or group",
                       "its square brackets may or may not be the floor"));
    if (!is_condition(*claim.condition) || !assertion.statement.otherwise.empty())
      pass_over("it is no plain statement");
    if (is_rule(assertion)) {
      claim.name = math::title_for_forms(*assertion.head, *claim.condition);
      claim.condition = math::without_first_form(claim.condition);
    } else if (subject != nullptr && claim.condition->links.size() == 1 && is_general(*assertion.head) &&
               same_tree(claim.condition->operands[1], subject->rule.body)) {
      looks_like_claim = false;
      pass_over("it repeats the definition");
    }
    require_defined(claim.condition, glossary_, names_);
    require_exact(claim.condition, formula);
    require_plain_notation(assertion, reader);
    const NameSet functions = functions_in(claim.condition, assertion);

    const std::vector<std::string> variables = free_variables(claim.condition);
    const Wording& wording = fragment.wording;
    const std::string& word = wording.denial.empty() && !is_value ? wording.hedge : wording.denial;
    if (!word.empty()) pass_over(fmt::format("its sentence says \"{}\"", word));
    if (variables.empty() && fragment.piece.setting == Setting::Proof && !is_value) {
      pass_over("a proof may state it only to refute it");
    }
    add_domain(claim, assertion, subject, variables, functions);
    collected_.notes.insert(collected_.notes.end(), notes.begin(), notes.end());
    collected_.claims.push_back(std::move(claim));
  }

  void require_plain_notation(const Assertion& assertion, const Reader& reader) const {
    const RowView formula = assertion.statement.formula;
    if (reader.has_doubts()) pass_over("it can be read in two ways");
    if (assertion.has_stray_neighbour) pass_over("what stands beside it cannot be read");
    if (paper_.speaks_of_residue_symbols && has_bracketed_fraction(formula))
      pass_over("its fraction may be a Legendre symbol");
    const std::vector<RowView> sides = split_at(formula, Sign::Equals);
    if (sides.size() == 2 && !has_sign(sides[0], Sign::Mod) && sides[1].size() > 2 &&
        is_sign(sides[1].last(2)[0], Sign::Mod))
      pass_over("its `mod` may make it a congruence");
    if (assertion.fragment + 1 == paper_.fragments.size()) return;
    const Fragment& next = paper_.fragments[assertion.fragment + 1];
    if (next.is_displayed() && !next.row.empty() && is_sign(next.row[0], math::kPlusOrMinus | Sign::Times) &&
        !has_sign(next.row, kRelations))
      pass_over("it goes on in the next display");
  }

  [[nodiscard]] NameSet functions_in(const Expr& condition, const Assertion& assertion) const {
    NameSet functions;
    for (const Expr& call : calls_in(condition)) {
      const auto callee = glossary_.defined.find(call->text);
      if (callee == glossary_.defined.end()) continue;
      if (!is_in_force(callee->second, assertion)) pass_over(fmt::format("`{}` has more than one meaning", call->text));
      const std::optional<std::int64_t> least = least_argument(*call, glossary_);
      if (least && integer_literal(*call->operands[0]).value_or(*least) < *least) {
        pass_over(fmt::format("`{}` is defined from {} on", call->text, *least));
      }
      const bool is_defined_here = paper_.fragments[callee->second.source->fragment].piece.scope ==
                                   paper_.fragments[assertion.fragment].piece.scope;
      if (!is_defined_here) functions.insert(call->text);
    }
    return functions;
  }

  void add_domain(Claim& claim, const Assertion& assertion, const Defined* subject,
                  const std::vector<std::string>& variables, const NameSet& functions) {
    Hypotheses hypotheses = hypotheses_of(paper_, assertion, variables, functions, names_);
    if (!hypotheses.doubt.empty()) pass_over(hypotheses.doubt);
    claim.domain = std::move(hypotheses.domain);
    claim.domain_is_assumed = hypotheses.is_assumed;
    claim.speaks_of_reals = hypotheses.speaks_of_reals;
    const bool restates = subject != nullptr && is_general(*assertion.head) &&
                          parameters_of(*assertion.head) == parameters_of(subject->rule.head);
    if (restates && claim.domain.empty() && may_borrow_range(claim, assertion)) {
      claim.domain = collected_.ranges[assertion.head->name];
      claim.domain_is_assumed = !claim.domain.empty();
    }
    if (const std::string open = first_unbounded(claim.domain, variables); !open.empty()) {
      pass_over(fmt::format("no range is stated for `{}`", open));
    }
    spell_out_least_values(claim.domain, claim.span);
    for (const Expr& condition : claim.domain) require_defined(condition, glossary_, names_);
    for (const std::string& variable : variables_of(claim)) {
      if (names_.is_declared(variable)) pass_over(fmt::format("`{}` has more than one meaning", variable));
      if (variable != "p" || !paper_.speaks_of_primes) continue;
      // A paper may say once, anywhere, that p is always a prime.
      const Expr is_prime = make_apply(Op::IsPrime, {make_variable(variable, claim.span)}, claim.span);
      const Expr condition = make_binary(Op::Equal, is_prime, make_integer(1, claim.span), claim.span);
      if (std::ranges::none_of(claim.domain, [&](const Expr& known) { return same_tree(known, condition); }))
        claim.domain.push_back(condition);
      claim.domain_is_assumed = true;
    }
    if (restates && collected_.ranges[assertion.head->name].empty()) {
      std::ranges::copy_if(claim.domain, std::back_inserter(collected_.ranges[assertion.head->name]),
                           [](const Expr& condition) { return calls_in(condition).empty(); });
    }
  }

  /// A displayed second form of a function holds where the function is defined, unless it steps to other arguments.
  [[nodiscard]] bool may_borrow_range(const Claim& claim, const Assertion& assertion) const {
    const Fragment& fragment = paper_.fragments[assertion.fragment];
    const auto own_calls = std::ranges::count_if(calls_in(claim.condition),
                                                 [&](const Expr& call) { return call->text == assertion.head->name; });
    const bool is_shifted =
        std::ranges::any_of(assertion.head->patterns, [](const Pattern& pattern) { return pattern.offset != 0; });
    return (fragment.is_displayed() || is_rule(assertion)) && fragment.piece.setting != Setting::Proof &&
           own_calls == 1 && !is_shifted;
  }

  const Paper& paper_;
  const Glossary& glossary_;
  Names& names_;
  CollectedClaims collected_;
};

}  // namespace

CollectedClaims collect_claims(const Paper& paper, const Glossary& glossary, Names& names) {
  return ClaimCollector(paper, glossary, names).run();
}

void require_defined(const Expr& expr, const Glossary& glossary, const Names& names) {
  const Expr taken = find_node(
      expr, [&](const Node& node) { return node.kind == Kind::Apply && glossary.taken_notations.contains(node.op); });
  if (taken) pass_over(fmt::format("the paper gives `{}` a meaning of its own", abbreviate(text_of(taken->span))));
  for (const Expr& call : calls_in(expr)) {
    const auto candidates = glossary.candidates.find(call->text);
    const bool has_candidates =
        candidates != glossary.candidates.end() && names.arity_of(candidates->second.front()) == call->operands.size();
    if (!has_candidates && !names.is_declared(call->text)) pass_over(fmt::format("`{}` is not defined", call->text));
  }
}

std::optional<std::int64_t> least_argument(const Node& call, const Glossary& glossary) {
  const auto callee = glossary.defined.find(call.text);
  if (call.kind != Kind::Call || callee == glossary.defined.end() || call.operands.size() != 1) return std::nullopt;
  const Defined& defined = callee->second;
  if (defined.rule.head.patterns.size() != 1) return std::nullopt;
  const Pattern& parameter = defined.rule.head.patterns.front();
  std::optional<std::int64_t> least = least_value(defined.stated, parameter.name);
  if (least) *least += parameter.offset;
  for (const Equation& base : defined.base_cases) {
    least = std::min(least.value_or(INT64_MAX), base.head.patterns.front().offset);
  }
  return least;
}

}  // namespace sigfold::document
