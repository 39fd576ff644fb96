// Decides what each stretch between commas, lines and keywords is: a statement, a condition or an alternative.

#include "grammar/math/statements.hpp"

#include <algorithm>
#include <utility>

#include "grammar/math/lists.hpp"
#include "grammar/residue_classes.hpp"

namespace sigfold::math {
namespace {

constexpr Signs kBetweenStretches =
    kSeparators | kGaps | Sign::Colon | Sign::For | Sign::If | Sign::Where | Sign::Otherwise | Sign::And;

std::optional<Pattern> pattern_in(RowView row) {
  if (row.empty()) return std::nullopt;
  Pattern pattern{variable_name(row.first(1)), 0, span_of(row)};
  RowView offset = row.subspan(pattern.name.empty() ? 0 : 1);
  if (offset.empty()) return pattern;
  const bool is_negative = is_sign(offset.front(), Sign::Minus);
  if (is_sign(offset.front(), kPlusOrMinus)) {
    offset = offset.subspan(1);
  } else if (!pattern.name.empty()) {
    return std::nullopt;
  }
  if (offset.size() != 1 || offset[0].shape != Shape::Number || !offset[0].above.empty()) return std::nullopt;
  const std::optional<std::int64_t> value = make_number(offset[0].text)->word;
  if (!value) return std::nullopt;
  pattern.offset = is_negative ? -*value : *value;
  return pattern;
}

/// As above, or with a factor in front: `2n`, `2*n + 1`.
std::optional<Pattern> pattern_or_class_in(RowView row) {
  const bool has_factor = row.size() > 1 && is_whole_number(row[0]) && !has_scripts(row[0]);
  if (!has_factor) return pattern_in(row);
  std::optional<Pattern> pattern = pattern_in(row.subspan(is_sign(row[1], Sign::Times) ? 2 : 1));
  const std::optional<std::int64_t> multiple = make_number(row[0].text)->word;
  if (!pattern || pattern->name.empty() || !multiple || *multiple < 2) return std::nullopt;
  pattern->multiple = *multiple;
  pattern->span = span_of(row);
  return pattern;
}

bool add_patterns(Head& head, RowView list) {
  for (const RowView argument : split_at(list, kSeparators)) {
    const std::optional<Pattern> pattern = pattern_or_class_in(argument);
    if (!pattern) return false;
    head.patterns.push_back(*pattern);
  }
  return true;
}

std::optional<Head> any_head_in(RowView formula) {
  const std::size_t length = formula.size() > 2 && is_fence(formula[1], Fence::Round) ? 2 : 1;
  if (formula.size() <= length || !is_name(formula[0]) || !is_sign(formula[length], kEqualities)) return std::nullopt;
  const Box& last = formula.back();
  const bool has_modulus = last.command == Command::Modulus || has_sign(formula, kMods) || is_bracketed_modulus(last);
  if (is_sign(formula[length], Sign::Equiv) && has_modulus) return std::nullopt;
  const Box& name = formula[0];
  if (!name.above.empty() || !formula[length - 1].above.empty()) return std::nullopt;

  Head head{name.text, {}, span_of(formula.first(length))};
  const auto is_letter = [](const Box& box) { return box.shape == Shape::Letter; };
  if (has_word_below(name) || (name.below.size() > 1 && std::ranges::all_of(name.below, is_letter))) {
    head.name = labelled_name(name);
    if (head.name.empty()) return std::nullopt;
  } else if (!name.below.empty() && !add_patterns(head, name.below)) {
    return std::nullopt;
  }
  if (length == 2 && !add_patterns(head, formula[1].parts[0])) return std::nullopt;
  return head;
}

/// Whether a stretch that follows a comma, "and" or "where" says where the statement before it holds.
bool reads_as_condition(RowView stretch, RowView after, bool among_conditions) {
  if (!has_sign(stretch, kRelations)) {
    if (!after.empty() && is_sign(after[0], Sign::If) && !property_in(stretch)) return false;
    return among_conditions || !variable_name(stretch).empty() || property_in(stretch);
  }
  if (const std::optional<Head> head = head_in(stretch)) {
    const bool enumerates =
        has_sign(stretch, Sign::Through) || (after.size() > 1 && is_sign(after[0], Sign::Comma) &&
                                             (after[1].shape == Shape::Number || is_sign(after[1], Sign::Dots)));
    return head->patterns.empty() && (among_conditions || enumerates);
  }
  return among_conditions || is_bound_on_variable(stretch) ||
         (stretch.size() == 3 && !variable_name(stretch.first(1)).empty());
}

class StatementSplitter {
 public:
  StatementSplitter(RowView row, const NameSet& ruled_by_class) : row_(row), ruled_by_class_(ruled_by_class) {}

  std::vector<Statement> run() && {
    for (RowView stretch : split_at(row_, kBetweenStretches)) {
      if (stretch.data() != row_.data()) pass(*(stretch.data() - 1));
      stretch = trimmed(stretch, Sign::Point);
      if (!stretch.empty()) add(stretch);
    }
    if (!leading_.empty() && !statements_.empty())
      std::ranges::copy(leading_, std::back_inserter(statements_[last_rule_].conditions));
    if (!leading_.empty() && statements_.empty()) statements_.push_back({leading_.front()});
    return std::move(statements_);
  }

 private:
  /// What stands between two stretches. The later in this list outweighs the earlier.
  enum class Lead : std::uint8_t { And, Comma, Line, Where, For, Otherwise };

  void pass(const Box& sign) {
    Lead lead = Lead::Comma;
    if (sign.sign == Sign::And) lead = Lead::And;
    if (is_sign(sign, Sign::Semicolon | Sign::Break | Sign::Colon)) lead = Lead::Line;
    if (sign.sign == Sign::Where) lead = Lead::Where;
    if (is_sign(sign, Sign::For | Sign::If)) lead = Lead::For;
    if (sign.sign == Sign::Otherwise) lead = Lead::Otherwise;
    lead_ = std::max(lead_, lead);
  }

  static RowView through(RowView first, RowView last) { return {first.data(), last.data() + last.size()}; }

  /// Conditions pass over base cases to the rule before them.
  std::vector<RowView>& open_conditions() {
    return statements_.empty() || is_leading_ ? leading_ : statements_[last_rule_].conditions;
  }

  [[nodiscard]] bool is_class_rule(RowView formula) const {
    const std::optional<Head> head = ruled_by_class_.empty() ? std::nullopt : class_head_in(formula);
    return head && ruled_by_class_.contains(head->name);
  }

  void add(RowView stretch) {
    const Lead lead = std::exchange(lead_, Lead::And);
    const RowView after(stretch.data() + stretch.size(), row_.data() + row_.size());
    const bool is_first = statements_.empty();
    // "a(0) = 1; for n > 0, a(n) = …"
    if (lead == Lead::For && !among_conditions_) is_leading_ = !has_rule_ && has_sign(after, Sign::Equals);
    const bool continues_list = among_conditions_ && lead <= Lead::Comma;
    if (lead != Lead::For && is_class_rule(stretch)) {
      add_statement(stretch);
    } else if (lead == Lead::Otherwise && !is_first) {
      statements_[last_rule_].otherwise = stretch;
      among_conditions_ = false;
    } else if (!is_first && stretch.size() == 1 && is_bracketed_condition(stretch[0])) {
      open_conditions().emplace_back(stretch[0].parts[0]);
      among_conditions_ = false;
    } else if (lead == Lead::And && !is_first && !among_conditions_ && !head_in(stretch) &&
               !head_in(statements_.back().formula) && !is_class_rule(statements_.back().formula)) {
      statements_.back().formula = through(statements_.back().formula, stretch);
    } else if (lead == Lead::For || (is_first ? continues_list && is_bound_on_variable(stretch)
                                              : (lead != Lead::Line || is_bound_on_variable(stretch)) &&
                                                    reads_as_condition(stretch, after, continues_list))) {
      std::vector<RowView>& conditions = open_conditions();
      if (!continues_list) conditions.push_back(stretch);
      conditions.back() = through(conditions.back(), stretch);
      among_conditions_ = true;
    } else {
      add_statement(stretch);
      statements_.back().is_aside =
          lead == Lead::Where || (lead <= Lead::Comma && !is_first && statements_.rbegin()[1].is_aside);
    }
  }

  void add_statement(RowView stretch) {
    Statement statement{stretch, std::exchange(leading_, {})};
    if (stretch.size() > 1 && stretch.front().shape == Shape::Title) statement.title = &take_box(statement.formula);
    const RowView formula = statement.formula;
    if (formula.size() > 3 && is_bracketed_condition(formula.back()) &&
        formula[formula.size() - 2].shape != Shape::Sign) {
      statement.conditions.emplace_back(formula.back().parts[0]);
      statement.formula = formula.first(formula.size() - 1);
    }
    const std::optional<Head> head = head_in(statement.formula);
    if (!head || is_general(*head) || statement.title != nullptr) {
      last_rule_ = statements_.size();
      has_rule_ = true;
    }
    is_leading_ = false;
    statements_.push_back(std::move(statement));
    among_conditions_ = false;
  }

  RowView row_;
  const NameSet& ruled_by_class_;
  std::vector<Statement> statements_;
  std::vector<RowView> leading_;  ///< conditions before the first statement
  std::size_t last_rule_ = 0;
  Lead lead_ = Lead::Line;
  bool among_conditions_ = false;
  bool has_rule_ = false;
  bool is_leading_ = false;
};

}  // namespace

std::vector<Statement> split_statements(RowView row, const NameSet& ruled_by_class) {
  return StatementSplitter(row, ruled_by_class).run();
}

std::optional<Head> head_in(RowView formula) {
  std::optional<Head> head = any_head_in(formula);
  return head && !is_for_a_residue_class(*head) ? std::move(head) : std::nullopt;
}

std::optional<Head> class_head_in(RowView formula) {
  std::optional<Head> head = any_head_in(formula);
  return head && is_for_a_residue_class(*head) && is_general(*head) ? std::move(head) : std::nullopt;
}

NameSet names_ruled_by_class(RowView row) {
  NameSet once;
  NameSet twice;
  for (const RowView stretch : split_at(row, kBetweenStretches)) {
    const std::optional<Head> head = class_head_in(stretch);
    if (head && !once.insert(head->name).second) twice.insert(head->name);
  }
  if (twice.empty()) return twice;
  for (const Statement& statement : split_statements(row, twice)) {
    const std::optional<Head> head = head_in(statement.formula);
    if (head && is_general(*head)) twice.erase(head->name);
  }
  return twice;
}

Head settled_head(Head head, RowView formula, const Families& families) {
  const Box& name = formula.front();
  const bool is_numbered = name.below.size() == 1 && name.below[0].shape == Shape::Number;
  if (!is_numbered || families.contains({head.name, head.patterns.size()})) return head;
  head.name = labelled_name(name);
  head.patterns.erase(head.patterns.begin());
  return head;
}

bool is_general(const Head& head) {
  return std::ranges::none_of(head.patterns, [](const Pattern& pattern) { return pattern.name.empty(); });
}

std::vector<std::string> parameters_of(const Head& head) {
  std::vector<std::string> parameters;
  for (const Pattern& pattern : head.patterns) {
    if (!pattern.name.empty()) parameters.push_back(pattern.name);
  }
  return parameters;
}

RowView after_head(RowView formula) { return formula.subspan(is_fence(formula[1], Fence::Round) ? 3 : 2); }

std::string title_for_forms(const Head& head, const Node& chain) {
  const bool only_equates = std::ranges::count(chain.links, Op::Equal) == std::ssize(chain.links);
  return only_equates ? "the forms of " + head.name + " agree" : "";
}

RowView first_form(RowView formula) { return split_at(formula, kRelations)[1]; }

Expr without_first_form(const Expr& chain) {
  if (!is_chain(*chain, Level::Comparison) || chain->links.size() < 2) return chain;
  std::vector<Expr> operands = chain->operands;
  operands.erase(operands.begin() + 1);
  return make_chain(std::move(operands), {chain->links.begin() + 1, chain->links.end()}, chain->span);
}

}  // namespace sigfold::math
