// Chooses, among all the equations for a name, the one that defines it.

#include "grammar/document/definitions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/document/base_cases.hpp"
#include "grammar/document/rules.hpp"
#include "grammar/document/usual_meanings.hpp"

namespace sigfold::document {
namespace {

bool has_no_parameters(const Assertion* rule) { return rule->head->patterns.empty(); }

class DefinitionCollector {
 public:
  DefinitionCollector(Paper& paper, Names& names) : paper_(paper), names_(names) {}

  Glossary run() && {
    glossary_.taken_notations = paper_.taken_notations;
    for (const Assertion& assertion : paper_.assertions) sort_in(assertion);
    for (auto& [name, rules] : rules_) {
      // Beside a function of that name, `S = 0` speaks of a variable.
      if (!std::ranges::all_of(rules, has_no_parameters)) std::erase_if(rules, has_no_parameters);
      std::ranges::stable_sort(rules, {}, [&](const Assertion* rule) { return emphasis_of(paper_, *rule); });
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
  [[nodiscard]] bool is_explicit(const Assertion& assertion) const {
    return emphasis_of(paper_, assertion) == Emphasis::Explicit;
  }
  [[nodiscard]] bool is_in_passing(const Assertion& assertion) const {
    return emphasis_of(paper_, assertion) == Emphasis::InPassing;
  }

  [[nodiscard]] bool is_reserved(const Assertion& assertion) const {
    const Head& head = *assertion.head;
    if (head.patterns.empty()) return head.name == "e" || head.name == "pi";
    if (assertion.statement.formula[0].typing.is_command) return true;
    const bool is_builtin =
        assertion.statement.formula[0].shape != Shape::Letter && find_builtin(ascii_lower(head.name));
    // A remark in passing does not redefine the totient.
    const bool is_remark = is_in_passing(assertion) && is_among(head.name, "pi phi mu sigma tau");
    return is_builtin || ((paper_.usual_names.contains(head.name) || is_remark) && head.patterns.size() == 1);
  }

  void sort_in(const Assertion& assertion) {
    const Fragment& fragment = fragment_of(paper_, assertion);
    if (fragment.is_about_variables && !has_sign(assertion.statement.formula, Sign::Equals)) {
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
    return variables_.contains(name) || (is_in_passing(*rules.front()) && !is_measured) ||
           std::ranges::any_of(rules, differs);
  }

  void declare(const std::string& name, const Head& head) {
    if (!glossary_.given.contains(name)) names_.declare(name, head.patterns.size());
  }

  /// The name falls back to its usual meaning, unless a branch that may be taken defines it.
  void withdraw(const std::string& name, const Assertions& rules) {
    names_.forget(name);
    const auto is_undecided = [&](const Assertion* rule) { return fragment_of(paper_, *rule).piece.is_undecided; };
    const std::optional<Op> usual = usual_meaning(name);
    if (usual && std::ranges::any_of(rules, is_undecided)) glossary_.taken_notations.insert(*usual);
  }

  void define(const std::string& name, const Assertions& rules) {
    // Each try may look at all the values given for the name.
    constexpr std::size_t kMostTries = 8;
    for (const Assertion* rule : std::span(rules).first(std::min(rules.size(), kMostTries))) {
      if (rule->head->patterns.size() != rules.front()->head->patterns.size()) continue;
      Defined defined;
      values_taken_.clear();
      const std::optional<Diagnostic> fault = attempt([&] {
        defined = read_rule(paper_, *rule, names_);
        if (defined.is_recursive || calls_back(defined))
          values_taken_ = add_base_cases(defined, values_[name], paper_, names_);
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
    const Piece& piece = fragment_of(paper_, *defined.source).piece;
    for (const Assertion* other : rules) {
      if (other == defined.source || glossary_.faults.contains(other) || !is_explicit(*other)) continue;
      std::vector<Diagnostic> notes;
      Expr body;
      attempt([&] { body = read_equation(paper_, *other, names_, notes).body; });
      if (body && same_tree(body, defined.rule.body)) continue;
      if (fragment_of(paper_, *other).piece.sentence == piece.sentence && !other->statement.conditions.empty()) {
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
    const bool is_for_usual = is_rule && paper_.usual_names.contains(assertion.head->name) &&
                              !is_in_passing(assertion) && fragment_of(paper_, assertion).wording.lead != Lead::If;
    const bool is_alone = is_bare && rules_.empty() && paper_.assertions.size() == 1;
    if (glossary_.taken.contains(&assertion) || glossary_.faults.contains(&assertion)) return;
    if (!is_for_usual && !is_alone && !(assertion.is_boxed && (is_bare || is_rule))) return;
    std::string name = is_bare ? "formula" : assertion.head->name + "_formula";
    if (const std::size_t count = ++formulas_[name]; count > 1) name += std::to_string(count);
    if (names_.is_declared(name)) return;
    const std::optional<Diagnostic> fault = attempt([&] {
      Defined defined = read_rule(paper_, assertion, names_);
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
  Glossary glossary = DefinitionCollector(paper, names).run();
  close_glossary(glossary, names);
  return glossary;
}

}  // namespace sigfold::document
