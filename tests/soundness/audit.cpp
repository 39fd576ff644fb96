// Finds points that meet the facts of each conclusion, and evaluates it there.

#include "tests/soundness/audit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/print/text.hpp"
#include "eval/engine/apply.hpp"
#include "eval/engine/evaluate.hpp"
#include "eval/number/arithmetic.hpp"
#include "tests/support/dice.hpp"

namespace sigfold::soundness {
namespace {

using PremisePtr = std::shared_ptr<const Facts::Premise>;
using Said = Conclusion::Kind;

/// The integer points that meet some premises. They are found by evaluation, with no help from the prover.
struct Place {
  std::vector<std::string> names;
  std::vector<Point> points;
  std::vector<Expr> requirements;  ///< each is 1 at those points
};

Expr requirement(const Form& low, Op relation, const Form& high) {
  return make_binary(relation, to_expanded_expr(low), to_expanded_expr(high));
}

std::string_view name_of(Said kind) {
  switch (kind) {
    case Said::Nonnegative: return "nonnegative";
    case Said::Positive: return "positive";
    case Said::Nonzero: return "nonzero";
    case Said::Integer: return "integer";
    case Said::NeverFalls: return "never falls";
    case Said::NeverRises: return "never rises";
    case Said::Defined: return "defined";
    case Said::Applicable: return "applicable";
    case Said::Equal: return "rule";
  }
  return {};
}

class Auditor {
 public:
  Auditor(const Program& program, Coverage& coverage) : edges_(edges_of(program)), coverage_(coverage) {}

  void examine(const Conclusion& said, const Facts& facts) {
    const auto is_constant = [](const Form& form) { return form.constant().has_value(); };
    if (std::ranges::all_of(said.forms, is_constant) || is_logic(said)) return;
    if (!seen_.emplace(facts.last_premise(), said.kind, said.op, said.name, said.forms).second) return;
    const Place& place = place_of(facts.last_premise());
    std::vector<Expr> trees;
    for (const Form& form : said.forms) trees.push_back(to_expanded_expr(form));
    const std::string check =
        said.kind == Said::Equal ? fmt::format("rule {}", said.name) : fmt::format("fact {}", name_of(said.kind));
    for (const Point& point : place.points) {
      std::vector<Answer> answers;
      for (const Expr& tree : trees) answers.push_back(reference_answer({}, tree, place.names, point));
      if (!std::ranges::all_of(answers, &Answer::is_binding)) continue;
      ++coverage_[check];
      if (!is_wrong(said, answers, trees[0], place, point)) continue;
      std::string details = "at " + text_of(place.names, point);
      for (std::size_t i = 0; i < trees.size(); ++i)
        details += fmt::format("; {} is {}", to_text(trees[i]), text_of(answers[i]));
      throw Fault{check, details};
    }
  }

 private:
  /// Logic and order have no domain of their own, and forms do not give them the operands that the language does.
  static bool is_logic(const Conclusion& said) {
    const bool is_test = builtin(said.op).yields == Yields::Truth && said.op != Op::Divides;
    return said.kind == Said::Applicable && (is_test || said.op == Op::Iverson);
  }

  static bool is_wrong(const Conclusion& said, const std::vector<Answer>& answers, const Expr& tree, const Place& place,
                       const Point& point) {
    const std::optional<Value>& value = answers[0].value;
    Context context(kOracleLimits);
    switch (said.kind) {
      case Said::Nonnegative: return value && fails(*value, Op::GreaterEqual, 0);
      case Said::Positive: return value && fails(*value, Op::Greater, 0);
      case Said::Nonzero: return value && fails(*value, Op::NotEqual, 0);
      case Said::Integer: return value && differ(answers[0], answer_of([&] { return floor(*value, context); }));
      case Said::NeverFalls: return value && turns(*value, Op::LessEqual, said.name, tree, place, point);
      case Said::NeverRises: return value && turns(*value, Op::GreaterEqual, said.name, tree, place, point);
      case Said::Defined: return !value;
      case Said::Applicable: return is_inapplicable(said.op, answers, context);
      case Said::Equal: return !value || differ(answers[0], answers[1]);
    }
    return false;
  }

  /// Whether the relation fails between the value and the one at the next point of the place along a variable.
  static bool turns(const Value& value, Op relation, std::string_view name, const Expr& tree, const Place& place,
                    Point next) {
    Value& moving = next[static_cast<std::size_t>(std::ranges::find(place.names, name) - place.names.begin())];
    moving = moving.rational() + 1;
    if (!is_inside({}, place.requirements, place.names, next)) return false;
    const Answer later = reference_answer({}, tree, place.names, next);
    return later.value && fails(value, relation, *later.value);
  }

  static bool is_inapplicable(Op op, const std::vector<Answer>& answers, Context& context) {
    std::vector<Value> operands;
    for (const Answer& answer : answers) {
      if (!answer.value) return false;
      operands.push_back(*answer.value);
    }
    return answer_of([&] { return apply(op, operands, context); }).undefined.has_value();
  }

  const Place& place_of(const PremisePtr& premise) {
    if (const auto known = places_.find(premise); known != places_.end()) return known->second;
    if (!premise) return places_[premise] = {{}, {Point{}}, {}};
    const Place& outer = place_of(premise->earlier);
    return places_[premise] = premise->variable ? with(outer, *premise->variable) : assuming(outer, premise->condition);
  }

  Place with(const Place& outer, const Facts::Variable& added) {
    const Form index = variable(added.name);
    Domain own;
    for (const Form& low : added.lows) own.push_back(requirement(low, Op::LessEqual, index));
    for (const Form& high : added.highs) own.push_back(requirement(index, Op::LessEqual, high));
    if (added.divides) own.push_back(requirement(index, Op::Divides, *added.divides));
    Place inner{outer.names, {}, outer.requirements};
    inner.names.push_back(added.name);
    inner.requirements.insert(inner.requirements.end(), own.begin(), own.end());
    for (const Point& point : outer.points) {
      for (const Rational& candidate : candidates(added, outer, point)) {
        Point longer = point;
        longer.emplace_back(candidate);
        if (is_inside({}, own, inner.names, longer)) inner.points.push_back(std::move(longer));
      }
    }
    thin_out(inner.points);
    return inner;
  }

  /// The ends of a variable's range and their neighbours, and then the program's edges.
  std::vector<Rational> candidates(const Facts::Variable& added, const Place& outer, const Point& point) {
    constexpr std::size_t kEdgesOfAnInnerVariable = 4;
    std::set<Rational> found;
    for (const std::vector<Form>* limits : {&added.lows, &added.highs}) {
      for (const Form& limit : *limits) {
        const Answer at = reference_answer({}, make_apply(Op::Floor, {to_expanded_expr(limit)}), outer.names, point);
        if (at.value) found.insert({at.value->rational() - 1, at.value->rational(), at.value->rational() + 1});
      }
    }
    if (outer.names.empty()) found.insert(edges_.begin(), edges_.end());
    for (std::size_t i = 0; i < kEdgesOfAnInnerVariable; ++i) found.insert(dice_.pick(edges_));
    found.insert(0);
    return {found.begin(), found.end()};
  }

  static Place assuming(Place place, const Form& condition) {
    const Domain own{requirement(condition, Op::Equal, 1)};
    place.requirements.push_back(own[0]);
    std::erase_if(place.points, [&](const Point& point) { return !is_inside({}, own, place.names, point); });
    return place;
  }

  /// Keeps the points nearest to the origin, where ranges are empty or have one term, and a few of the others.
  void thin_out(std::vector<Point>& points) {
    constexpr std::size_t kNearest = 16;
    constexpr std::size_t kMostPoints = 32;
    const auto distance = [](const Point& point) {
      Rational total;
      for (const Value& x : point) total = total + abs(x.rational());
      return total;
    };
    std::ranges::stable_sort(points, {}, distance);
    while (points.size() > kMostPoints) points.erase(points.begin() + dice_.between(kNearest, std::ssize(points) - 1));
  }

  std::vector<Rational> edges_;
  Coverage& coverage_;
  Dice dice_{1};
  std::map<PremisePtr, Place> places_;
  std::set<std::tuple<PremisePtr, Said, Op, std::string, std::vector<Form>>> seen_;
};

}  // namespace

Witness auditing_witness(const Program& program, Coverage& coverage) {
  const auto auditor = std::make_shared<Auditor>(program, coverage);
  return [auditor](const Conclusion& said, const Facts& facts) { auditor->examine(said, facts); };
}

Derivation audited_derivation(const Program& program, const Definition& definition, DeriveOptions options,
                              Coverage& coverage) {
  options.witness = auditing_witness(program, coverage);
  return derive(program, definition, options);
}

Definition truth_of(const Claim& claim) {
  Definition truth = function_of(variables_of(claim), make_apply(Op::Iverson, {claim.condition}));
  truth.domain = claim.domain;
  return truth;
}

void audit(const Program& program, Coverage& coverage) {
  if (const Definition* entry = find_definition(program, program.entry))
    audited_derivation(program, *entry, {}, coverage);
  for (const Claim& claim : program.claims)
    audited_derivation(program, truth_of(claim), {.may_narrow = false}, coverage);
}

}  // namespace sigfold::soundness
