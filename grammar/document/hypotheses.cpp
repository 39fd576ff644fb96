// Gathers conditions from the formulas around a statement, and doubts where words may say more.

#include "grammar/document/hypotheses.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace sigfold::document {
namespace {

/// How many fragments around an assertion are looked at, and how long each may be. This keeps reading linear.
constexpr std::size_t kReach = 40;
constexpr std::size_t kLongestHypothesis = 200;

/// `n = x + 1` narrows down neither variable.
bool is_renaming(const Node& condition) {
  if (condition.links != std::vector{Op::Equal} || condition.operands[0]->kind != Kind::Variable) return false;
  const std::vector<std::string> others = free_variables(condition.operands[1]);
  return others.size() == 1 && offset_from(others.front(), *condition.operands[1]).has_value();
}

bool leaves_no_value(const Domain& domain, const std::string& variable) {
  const std::optional<std::int64_t> least = least_value(domain, variable);
  return least && std::ranges::any_of(bounds_of(domain, variable).upper, [&](const Bound& bound) {
           return integer_literal(*bound.limit).value_or(INT64_MAX) < *least + (bound.strict ? 1 : 0);
         });
}

class HypothesisGatherer {
 public:
  HypothesisGatherer(const Paper& paper, const std::vector<std::string>& variables, const NameSet& functions,
                     Names& names)
      : paper_(paper), variables_(variables), functions_(functions), names_(names) {}

  void add_conditions(RowView list, bool are_bounds) {
    std::vector<Diagnostic> notes;
    found.speaks_of_reals |= std::ranges::any_of(list, [](const Box& box) {
      using math::NumberSet;
      return box.set == NumberSet::Rationals || box.set == NumberSet::Reals || box.set == NumberSet::Complex;
    });
    begin_reading(paper_, names_, {list});
    for (const Expr& condition : Reader(names_, paper_.style, notes).conditions(list)) add(condition, are_bounds);
  }

  void add_fragment(const Fragment& fragment) {
    if (fragment.holds_definition) return;
    if (fragment.piece.tokens.size() > kLongestHypothesis) return doubt("a hypothesis is too long to follow");
    if (!fragment.row.empty() && fragment.row[0].below.empty() && functions_.contains(fragment.row[0].text) &&
        names_.is_declared(fragment.row[0].text) &&
        (fragment.row.size() == 1 || is_sign(fragment.row[1], Sign::Colon))) {
      return doubt(fmt::format("`{}` may stand for any function here", fragment.row[0].text));
    }
    const std::string variable = first_mentioned(fragment);
    if (variable.empty()) return;
    if (fragment.piece.is_undecided) {
      return doubt(fmt::format("a hypothesis on `{}` depends on a conditional that cannot be decided", variable));
    }
    if (fragment.wording.is_qualified) return doubt(fmt::format("words narrow down `{}`", variable));
    const std::size_t before = found.domain.size();
    found.speaks_of_reals |= fragment.wording.is_real;
    if (!add_properties(fragment)) return;
    if (std::ranges::count(fragment.row, Shape::Unknown, &Box::shape) > 0)
      return doubt(fmt::format("a hypothesis on `{}` cannot be read", variable));
    if (fragment.is_about_variables) add_least(fragment);
    const bool states = fragment.fault || has_sign(fragment.row, kRelations) || property_in(fragment.row);
    if (states && (fragment.fault || attempt([&] { add_conditions(fragment.row, fragment.is_about_variables); }))) {
      doubt(fmt::format("a hypothesis on `{}` cannot be read", variable));
    }
    // "If 2n + 1 is prime" has its verb in the prose.
    if (!states && !fragment.is_about_variables && fragment.wording.lead == Lead::If) {
      doubt(fmt::format("words narrow down `{}`", variable));
    }
    found.is_assumed |= found.domain.size() > before;
  }

  [[nodiscard]] bool is_bounded() const { return first_unbounded(found.domain, variables_).empty(); }

  void doubt(std::string reason) {
    if (found.doubt.empty()) found.doubt = std::move(reason);
  }

  Hypotheses found;

 private:
  [[nodiscard]] bool concerns(const std::string& name) const {
    return std::ranges::find(variables_, name) != variables_.end();
  }

  [[nodiscard]] std::string first_mentioned(const Fragment& fragment) const {
    for (const std::string& variable : variables_) {
      const std::string_view stem = std::string_view(variable).substr(0, variable.find('_'));
      const bool is_mentioned = std::ranges::any_of(fragment.piece.tokens, [&](const Token& token) {
        if (token.kind == Lexeme::Letters) return token.text.find(stem) != std::string::npos;
        return stem.size() > 1 && token.text.ends_with(stem);
      });
      if (is_mentioned) return variable;
    }
    return {};
  }

  /// Returns false if the fragment is not to be used: it speaks of the opposite case to a nearer one, or it is not
  /// plain which variable is meant.
  bool add_properties(const Fragment& fragment) {
    const std::vector<Property>& properties = fragment.wording.properties;
    if (properties.empty()) return true;
    const RowView row = fragment.row;
    const std::string name = row.empty() ? "" : variable_name(row.first(1));
    if (name.empty() || (row.size() > 1 && !is_sign(row[1], kRelations)) || has_sign(row, Sign::Comma)) {
      doubt(fmt::format("it is not plain what is {}", word_for(properties.front())));
      return false;
    }
    for (const Property property : properties) {
      if (properties_.contains({name, opposite_of(property)})) return false;
      properties_.emplace(name, property);
      const Span& span = row[0].span;
      add_conditions(Row{row[0], {meaning(Shape::Text), std::string(word_for(property)), span}}, true);
      if (!is_parity(property))
        add(make_binary(Op::GreaterEqual, make_variable(name, span), make_integer(2, span), span), true);
    }
    return true;
  }

  void add_least(const Fragment& fragment) {
    if (!fragment.wording.least) return;
    for (const Row& item : separate_conditions(fragment.row)) {
      const Span span = span_of(item);
      for (const RowView side : split_at(item, kRelations)) {
        const std::string name = variable_name(side);
        if (!concerns(name)) continue;
        add(make_binary(Op::GreaterEqual, make_variable(name, span), make_integer(*fragment.wording.least, span), span),
            true);
      }
    }
  }

  /// A bound such as `k \le n` may bring in a further variable. Any other condition that does is beyond us.
  void add(const Expr& condition, bool is_bound) {
    const std::vector<std::string> own = free_variables(condition);
    const auto is_concerned = [&](const std::string& name) { return concerns(name); };
    if (std::ranges::none_of(own, is_concerned)) return;
    if (std::ranges::any_of(found.domain, [&](const Expr& known) { return same_tree(known, condition); })) return;
    if (is_renaming(*condition) && !std::ranges::all_of(own, is_concerned)) return;
    for (const std::string& name : own) {
      if (concerns(name)) continue;
      if (!is_bound) return doubt(fmt::format("a hypothesis ties it to `{}`", name));
      variables_.push_back(name);
    }
    if (!is_condition(*condition)) return doubt("a hypothesis is no condition");
    found.domain.push_back(condition);
  }

  const Paper& paper_;
  std::vector<std::string> variables_;
  const NameSet& functions_;
  Names& names_;
  std::set<std::pair<std::string, Property>> properties_;
};

bool is_statement(const Fragment& fragment) {
  return fragment.wording.lead == Lead::None && !fragment.is_about_variables && has_sign(fragment.row, kRelations);
}

/// What comes later in the sentence holds for the assertion up to the next statement, and beyond if need be.
void gather_following(HypothesisGatherer& gatherer, std::span<const Fragment> following, std::size_t sentence) {
  bool is_past_statement = false;
  for (const Fragment& fragment : following.first(std::min(following.size(), kReach))) {
    if (fragment.piece.sentence != sentence) return;
    if (is_statement(fragment) && !std::exchange(is_past_statement, true) && gatherer.is_bounded()) return;
    if (fragment.wording.lead != Lead::None) gatherer.add_fragment(fragment);
    if (has_sign(fragment.row, Sign::Infinity)) gatherer.doubt("it speaks of a limit");
  }
}

void gather_preceding(HypothesisGatherer& gatherer, std::span<const Fragment> preceding, const Fragment& own) {
  preceding = preceding.last(std::min(preceding.size(), kReach));
  const Setting setting = own.piece.setting;
  const bool may_borrow = setting != Setting::Proof && (setting != Setting::Text || own.is_displayed());
  for (std::size_t at = preceding.size(); at-- > 0;) {
    const Fragment& fragment = preceding[at];
    if (fragment.piece.scope != own.piece.scope) return;
    const Wording& wording = fragment.wording;
    const bool in_sentence = fragment.piece.sentence == own.piece.sentence;
    const bool is_narrowed = wording.is_qualified || !wording.properties.empty();
    if (wording.lead == Lead::None || (wording.trails && !is_narrowed)) continue;
    const bool is_plain_range = fragment.is_about_variables && !is_narrowed;
    const bool is_just_before = setting != Setting::Proof && fragment.piece.sentence + 1 == own.piece.sentence;
    const bool is_standing =
        wording.lead != Lead::For && (!is_plain_range || ((may_borrow || is_just_before) && wording.lead == Lead::Let));
    if (in_sentence || is_standing || (may_borrow && !gatherer.is_bounded())) gatherer.add_fragment(fragment);
  }
}

}  // namespace

Hypotheses hypotheses_of(const Paper& paper, const Assertion& assertion, const std::vector<std::string>& variables,
                         const NameSet& functions, Names& names) {
  HypothesisGatherer gatherer(paper, variables, functions, names);
  const auto add_beside = [&](const Statement& statement) {
    for (const RowView list : statement.conditions) {
      if (const auto fault = attempt([&] { gatherer.add_conditions(list, true); })) gatherer.doubt(fault->message);
    }
  };
  add_beside(assertion.statement);
  // In `a = b, \quad c = d, \quad n \ge 1` the range at the end serves all.
  const Assertion* const end = paper.assertions.data() + paper.assertions.size();
  for (const Assertion* next = &assertion + 1; next != end && next->fragment == assertion.fragment; ++next) {
    if (gatherer.is_bounded() || next > &assertion + kReach) break;
    const bool is_last = next + 1 == end || next[1].fragment != assertion.fragment;
    if (is_last) add_beside(next->statement);
    if (!next->statement.conditions.empty()) break;
  }
  const std::span<const Fragment> fragments = paper.fragments;
  const Fragment& own = fragments[assertion.fragment];
  gather_following(gatherer, fragments.subspan(assertion.fragment + 1), own.piece.sentence);
  gather_preceding(gatherer, fragments.first(assertion.fragment), own);
  for (const std::size_t convention : paper.conventions) {
    if (convention < assertion.fragment) gatherer.add_fragment(fragments[convention]);
  }
  for (const std::string& variable : variables) {
    if (leaves_no_value(gatherer.found.domain, variable)) {
      gatherer.doubt(fmt::format("the ranges stated for `{}` exclude each other", variable));
    }
  }
  return std::move(gatherer.found);
}

std::string first_unbounded(const Domain& domain, std::vector<std::string> variables) {
  for (const Expr& condition : domain) {
    for (std::string& name : free_variables(condition)) {
      if (std::ranges::find(variables, name) == variables.end()) variables.push_back(std::move(name));
    }
  }
  const auto is_open = [&](const std::string& name) { return std::ranges::find(variables, name) != variables.end(); };
  const auto has_least = [&](const std::string& name) {
    return std::ranges::any_of(bounds_of(domain, name).lower, [&](const Bound& bound) {
      return std::ranges::none_of(free_variables(bound.limit), is_open);
    });
  };
  constexpr std::size_t kMostVariables = 12;
  while (variables.size() <= kMostVariables) {
    const auto bounded = std::ranges::find_if(variables, has_least);
    if (bounded == variables.end()) break;
    variables.erase(bounded);
  }
  return variables.empty() ? "" : variables.front();
}

std::optional<std::int64_t> least_value(const Domain& domain, const std::string& variable) {
  std::optional<std::int64_t> least;
  for (const Bound& bound : bounds_of(domain, variable).lower) {
    if (const auto value = integer_literal(*bound.limit))
      least = std::max(least, std::optional(*value + (bound.strict ? 1 : 0)));
  }
  return least;
}

}  // namespace sigfold::document
