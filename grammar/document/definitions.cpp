#include "grammar/document/definitions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/document/hypotheses.hpp"
#include "grammar/document/meanings.hpp"

namespace sigfold::latex {
namespace {

using Assertions = std::vector<const Assertion*>;

bool has_no_parameters(const Assertion* rule) { return rule->head->patterns.empty(); }

bool repeats_parameter(const Head& head) {
  const std::vector<std::string> parameters = parameters_of(head);
  return NameSet(parameters.begin(), parameters.end()).size() < parameters.size();
}

/// Whether the condition leaves the rule good from some point on, as `n \ge 1` and `0 \le k \le n` do.
bool is_open_ended(const Expr& condition) {
  if (!is_chain(*condition, Level::Comparison)) return false;
  const auto is_inequality = [](Op link) { return link >= Op::Less && link <= Op::GreaterEqual; };
  const bool ascends = condition->links.front() <= Op::LessEqual;
  const Expr& greatest = ascends ? condition->operands.back() : condition->operands.front();
  return std::ranges::all_of(condition->links, is_inequality) && !free_variables(greatest).empty();
}

class Collector {
 public:
  Collector(Paper& paper, Names& names) : paper_(paper), names_(names) {}

  Glossary run() && {
    glossary_.taken_notations = paper_.taken_notations;
    for (const Assertion& assertion : paper_.assertions) file(assertion);
    for (auto& [name, rules] : rules_) {
      // Beside a function of that name, `S = 0` speaks of a variable.
      if (!std::ranges::all_of(rules, has_no_parameters)) std::erase_if(rules, has_no_parameters);
      std::ranges::stable_sort(rules, {}, [&](const Assertion* rule) { return rank(*rule); });
      if (names_.is_declared(name)) glossary_.given.insert(name);
    }
    std::erase_if(rules_, [&](const auto& entry) { return is_variable(entry.first, entry.second); });
    for (const auto& [name, rules] : rules_) declare(name, *rules.front()->head);
    for (const auto& [name, rules] : rules_) {
      for (const Assertion* rule : rules) paper_.fragments[rule->fragment].holds_definition |= is_explicit(*rule);
    }
    for (const auto& [name, rules] : rules_) define(name, rules);
    for (const auto& [name, rules] : rules_) {
      if (!glossary_.defined.contains(name) && !glossary_.given.contains(name)) withdraw(name, rules);
    }
    for (const Assertion& assertion : paper_.assertions) define_as_formula(assertion);
    return std::move(glossary_);
  }

 private:
  [[nodiscard]] const Fragment& fragment_of(const Assertion& assertion) const {
    return paper_.fragments[assertion.fragment];
  }

  [[nodiscard]] bool is_explicit(const Assertion& assertion) const {
    return has_sign(assertion.statement.formula, ":=") || fragment_of(assertion).wording.defines;
  }

  /// An abstract or a figure often quotes a formula loosely before the text defines it.
  [[nodiscard]] int rank(const Assertion& assertion) const {
    if (is_explicit(assertion)) return 0;
    return fragment_of(assertion).is_displayed() || assertion.is_boxed ? 1 : 2;
  }

  [[nodiscard]] bool is_reserved(const Assertion& assertion) const {
    const Head& head = *assertion.head;
    if (head.patterns.empty()) return head.name == "e" || head.name == "pi";
    const bool is_builtin =
        assertion.statement.formula[0].shape != Shape::Letter && find_builtin(ascii_lower(head.name));
    // A remark in passing does not redefine the totient.
    const bool is_in_passing = rank(assertion) == 2 && is_among(head.name, "pi phi mu sigma tau");
    return is_builtin || ((paper_.usual_names.contains(head.name) || is_in_passing) && head.patterns.size() == 1);
  }

  void file(const Assertion& assertion) {
    const Fragment& fragment = fragment_of(assertion);
    if (fragment.is_about_variables && !has_sign(assertion.statement.formula, "=")) {
      for (const Box& box : assertion.statement.formula) variables_.insert(box.text);
    }
    if (!assertion.head || is_reserved(assertion)) return;
    const Head& head = *assertion.head;
    for (const std::string& parameter : parameters_of(head)) variables_.insert(parameter);
    if (!is_general(head) || repeats_parameter(head)) return values_[head.name].push_back(&assertion);
    const bool is_supposed =
        fragment.wording.lead == Lead::For || (fragment.wording.lead == Lead::If && !fragment.wording.defines);
    if (is_supposed) variables_.insert(head.name);
    if (!is_supposed) rules_[head.name].push_back(&assertion);
  }

  /// `n = 5` gives a variable a value for a while. A constant is set once, on purpose, and is never a variable.
  [[nodiscard]] bool is_variable(const std::string& name, const Assertions& rules) const {
    if (!has_no_parameters(rules.front())) return false;
    const RowView value = first_form(rules.front()->statement.formula);
    const bool is_measured = value.size() == 1 && value[0].shape == Shape::KnownDigits;
    const auto differs = [&](const Assertion* rule) {
      const RowView other = first_form(rule->statement.formula);
      return rule != rules.front() && other.size() == 1 && other[0].shape == Shape::Number;
    };
    return variables_.contains(name) || (rank(*rules.front()) == 2 && !is_measured) ||
           std::ranges::any_of(rules, differs);
  }

  void declare(const std::string& name, const Head& head) {
    if (!glossary_.given.contains(name)) names_.declare(name, head.patterns.size());
  }

  /// The name falls back to its usual meaning, unless a branch that may be taken defines it.
  void withdraw(const std::string& name, const Assertions& rules) {
    names_.forget(name);
    const auto is_undecided = [&](const Assertion* rule) { return fragment_of(*rule).piece.is_undecided; };
    const std::optional<Op> usual = usual_meaning(name);
    if (usual && std::ranges::any_of(rules, is_undecided)) glossary_.taken_notations.insert(*usual);
  }

  Equation read_equation(const Assertion& assertion, std::vector<Diagnostic>& notes) {
    if (fragment_of(assertion).piece.is_undecided) pass_over(std::string(kDependsOnConditional));
    const RowView form = assertion.head ? first_form(assertion.statement.formula) : assertion.statement.formula;
    Equation equation{assertion.head.value_or(Head{"", {}, assertion.span})};
    const std::vector<std::string> parameters = parameters_of(equation.head);
    begin_reading(names_, {form}, parameters);
    equation.body = Reader(names_, paper_.style, notes).number(form, assertion.span);
    for (const Expr& variable : free_occurrences(equation.body)) {
      if (!assertion.head || std::ranges::find(parameters, variable->text) != parameters.end()) continue;
      fail(Problem::BadInput, fmt::format("`{}` is not defined", variable->text), variable->span,
           fmt::format("give it a value with --let '{} = …'", variable->text));
    }
    return equation;
  }

  Defined read_rule(const Assertion& assertion) {
    const Fragment& fragment = fragment_of(assertion);
    Defined defined{&assertion};
    defined.notes = fragment.notes;
    defined.rule = read_equation(assertion, defined.notes);
    const Head& head = defined.rule.head;
    for (const Expr& call : calls_in(defined.rule.body)) {
      if (is_among(call->text, "O o Theta Omega") && !names_.is_declared(call->text)) pass_over("it is asymptotic");
      if (call->text == head.name) defined.is_recursive = true;
      if (call->text != head.name) defined.calls.push_back(call);
    }
    const Hypotheses hypotheses = hypotheses_of(paper_, assertion, parameters_of(head), {}, names_);
    defined.stated = hypotheses.domain;
    if (assertion.is_boxed) return defined;
    if (!hypotheses.doubt.empty()) pass_over(hypotheses.doubt);
    const Box& last = assertion.statement.formula.back();
    if (!std::ranges::all_of(defined.stated, is_open_ended) || !assertion.statement.otherwise.empty() ||
        last.text == "pmod") {
      pass_over("it holds for some arguments only");
    }
    const std::string& word = fragment.wording.denial.empty() ? fragment.wording.hedge : fragment.wording.denial;
    if (!word.empty() && rank(assertion) == 2) pass_over(fmt::format("its sentence says \"{}\"", word));
    return defined;
  }

  /// The starting values that stand in the rule's theorem or paragraph, or failing that, anywhere.
  void add_base_cases(Defined& defined) {
    const Head& head = defined.rule.head;
    Assertions near = values_[head.name];
    std::erase_if(near, [&](const Assertion* value) { return value->head->patterns.size() != head.patterns.size(); });
    const Piece& piece = fragment_of(*defined.source).piece;
    for (const auto level : {&Piece::scope, &Piece::sentence}) {
      const auto is_far = [&](const Assertion* value) { return fragment_of(*value).piece.*level != piece.*level; };
      if (!std::ranges::all_of(near, is_far)) std::erase_if(near, is_far);
    }
    if (head.patterns.size() == 1) keep_first_values(defined, near);
    std::set<std::vector<std::optional<std::int64_t>>> seen;
    for (const Assertion* value : near) {
      if (repeats_parameter(*value->head)) pass_over("a starting value is stated for equal arguments");
      std::vector<std::optional<std::int64_t>> arguments;
      for (const Pattern& pattern : value->head->patterns) {
        arguments.push_back(pattern.name.empty() ? std::optional(pattern.offset) : std::nullopt);
      }
      if (!seen.insert(arguments).second) continue;
      add_chained_values(defined, *value);
    }
  }

  /// `F_1 = F_2 = 1` gives two values.
  void add_chained_values(Defined& defined, const Assertion& value) {
    Assertion link = value;
    std::vector<Head> heads{*link.head};
    for (;;) {
      const RowView rest = after_head(link.statement.formula);
      const std::optional<Head> next = head_in(rest);
      if (!next || next->name != link.head->name || is_general(*next) || heads.size() == kMostChained) break;
      heads.push_back(*next);
      link.statement.formula = rest;
    }
    const Expr body = read_equation(link, defined.notes).body;
    for (const Expr& call : calls_in(body)) {
      if (call->text != link.head->name) defined.calls.push_back(call);
    }
    for (const Head& head : heads) {
      const auto is_same = [&](const Equation& base) {
        return std::ranges::equal(base.head.patterns, head.patterns, [](const Pattern& a, const Pattern& b) {
          return a.name.empty() == b.name.empty() && a.offset == b.offset;
        });
      };
      const bool fits = head.patterns.size() == defined.rule.head.patterns.size();
      if (fits && std::ranges::none_of(defined.base_cases, is_same)) defined.base_cases.push_back({head, body});
    }
    values_taken_.push_back(&value);
  }

  /// Values that the rule would compute are claims about it, not part of it.
  static void keep_first_values(const Defined& defined, Assertions& values) {
    if (values.empty()) return;
    const Pattern& parameter = defined.rule.head.patterns.front();
    const auto argument = [](const Assertion* value) { return value->head->patterns.front().offset; };
    std::int64_t order = 1;
    for (const Expr& call : calls_in(defined.rule.body)) {
      if (call->text != defined.rule.head.name) continue;
      const std::optional<std::int64_t> offset = offset_from(parameter.name, *call->operands.front());
      order = std::max(order, offset ? parameter.offset - *offset : 2);
    }
    std::int64_t first_computed = argument(std::ranges::min(values, {}, argument)) + order;
    if (const auto least = least_value(defined.stated, parameter.name)) {
      first_computed = std::max(first_computed, *least + parameter.offset);
    }
    std::erase_if(values, [&](const Assertion* value) { return argument(value) >= first_computed; });
  }

  void define(const std::string& name, const Assertions& rules) {
    // Each try may look at all the values given for the name.
    constexpr std::size_t kMostTries = 8;
    for (const Assertion* rule : std::span(rules).first(std::min(rules.size(), kMostTries))) {
      if (rule->head->patterns.size() != rules.front()->head->patterns.size()) continue;
      Defined defined;
      values_taken_.clear();
      const std::optional<Diagnostic> fault = attempt([&] {
        defined = read_rule(*rule);
        if (defined.is_recursive || calls_back(defined)) add_base_cases(defined);
        const bool has_cases =
            find_node(defined.rule.body, [](const Node& node) { return is_apply(node, Op::If); }) != nullptr;
        if (defined.is_recursive && defined.base_cases.empty() && !has_cases)
          pass_over("it recurs without a starting value");
      });
      if (!fault) return accept(name, std::move(defined), rules);
      glossary_.faults.emplace(rule, *fault);
      // A later equation is a property of what the paper set out to define here, perhaps for some arguments only.
      if (is_explicit(*rule) && !fault->span.source) break;
    }
  }

  /// Whether a function that the rule calls may call it in turn.
  [[nodiscard]] bool calls_back(const Defined& defined) const {
    return std::ranges::any_of(defined.calls, [&](const Expr& call) {
      const auto other = rules_.find(call->text);
      return other != rules_.end() &&
             std::ranges::any_of(first_form(other->second.front()->statement.formula),
                                 [&](const Box& box) { return box.text == defined.rule.head.name; });
    });
  }

  void accept(const std::string& name, Defined defined, const Assertions& rules) {
    const Piece& piece = fragment_of(*defined.source).piece;
    for (const Assertion* other : rules) {
      if (other == defined.source || glossary_.faults.contains(other) || !is_explicit(*other)) continue;
      std::vector<Diagnostic> notes;
      Expr body;
      attempt([&] { body = read_equation(*other, notes).body; });
      if (body && same_tree(body, defined.rule.body)) continue;
      if (fragment_of(*other).piece.sentence == piece.sentence && !other->statement.conditions.empty()) {
        glossary_.faults.emplace(defined.source, Diagnostic{Problem::BadInput, "it is defined in pieces"});
        return;
      }
      glossary_.faults.emplace(other, Diagnostic{Problem::BadInput, fmt::format("it gives `{}` a new meaning", name)});
      if (defined.redefined_at == nullptr) defined.redefined_at = other;
    }
    values_taken_.push_back(defined.source);
    for (const Assertion* taken : values_taken_) {
      glossary_.taken.insert(taken);
      paper_.fragments[taken->fragment].holds_definition = true;
    }
    glossary_.names[defined.source] = name;
    glossary_.defined[name] = std::move(defined);
  }

  /// A boxed formula, or a displayed one for the primes, deserves a name even if it is a claim about another.
  void define_as_formula(const Assertion& assertion) {
    const bool is_bare = !has_sign(assertion.statement.formula, kRelations);
    const bool is_rule = assertion.head && is_general(*assertion.head) && !repeats_parameter(*assertion.head);
    const bool is_for_usual = is_rule && paper_.usual_names.contains(assertion.head->name) && rank(assertion) < 2 &&
                              fragment_of(assertion).wording.lead != Lead::If;
    const bool is_alone = is_bare && rules_.empty() && paper_.assertions.size() == 1;
    if (glossary_.taken.contains(&assertion) || glossary_.faults.contains(&assertion)) return;
    if (!is_for_usual && !is_alone && !(assertion.is_boxed && (is_bare || is_rule))) return;
    std::string name = is_bare ? "formula" : assertion.head->name + "_formula";
    if (const std::size_t count = ++formulas_[name]; count > 1) name += std::to_string(count);
    if (names_.is_declared(name)) return;
    const std::optional<Diagnostic> fault = attempt([&] {
      Defined defined = read_rule(assertion);
      defined.calls = calls_in(defined.rule.body);
      defined.is_recursive = false;
      Head& head = defined.rule.head;
      head.name = name;
      for (const Expr& variable : is_bare ? free_occurrences(defined.rule.body) : std::vector<Expr>{}) {
        head.patterns.push_back({variable->text, 0, variable->span});
      }
      declare(name, head);
      glossary_.names[&assertion] = name;
      glossary_.defined[name] = std::move(defined);
    });
    if (fault && (is_bare || assertion.is_boxed)) glossary_.faults.emplace(&assertion, *fault);
  }

  static constexpr std::size_t kMostChained = 10;

  Paper& paper_;
  Names& names_;
  Glossary glossary_;
  std::map<std::string, Assertions, std::less<>> rules_;
  std::map<std::string, Assertions, std::less<>> values_;
  std::map<std::string, std::size_t> formulas_;
  Assertions values_taken_;
  NameSet variables_;
};

}  // namespace

Glossary collect_definitions(Paper& paper, Names& names) {
  Glossary glossary = Collector(paper, names).run();
  close_glossary(glossary, names);
  return glossary;
}

std::vector<Expr> calls_in(const Expr& expr) {
  std::vector<Expr> calls;
  for_each_node(expr, [&](const Expr& node) {
    if (node->kind == Kind::Call) calls.push_back(node);
  });
  return calls;
}

}  // namespace sigfold::latex
