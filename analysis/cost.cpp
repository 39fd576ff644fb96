#include "analysis/cost.hpp"

#include <algorithm>
#include <set>

#include "analysis/tally.hpp"
#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/reference.hpp"
#include "eval/rewrite/derive.hpp"

namespace sigfold {
namespace {

/// A sum of pieces, some of which may be bounds.
struct Count {
  std::vector<Piece> pieces;
  bool is_bound = false;
  bool is_unknown = false;
  std::map<std::string, Rational> starts;  ///< the pieces hold only where these variables are at least so large

  void add(const Count& other, std::int64_t times) {
    for (const Piece& piece : other.pieces) pieces.push_back({piece.conditions, piece.count * times});
    is_bound |= other.is_bound;
    for (const auto& [name, start] : other.starts) starts[name] = std::max(starts[name], start);
    is_unknown |= other.is_unknown;
  }
};

bool is_polynomial(const Piece& piece) {
  const auto is_other = [](const Atom& atom) { return atom.shape == Shape::Opaque; };
  return !find_atom(piece.count, is_other) &&
         std::none_of(piece.conditions.begin(), piece.conditions.end(),
                      [&](const Form& c) { return find_atom(c, is_other) != nullptr; });
}

Count count_site(const Site& site, const std::vector<std::string>& variables) {
  constexpr std::size_t kDeepestNest = 16;
  if (site.is_unknown || site.nest.size() > kDeepestNest) return {.is_bound = true, .is_unknown = true};
  Count count{.is_bound = site.is_bound};
  for (const std::string& name : site.nonnegative) count.starts[name] = 0;
  std::optional<std::vector<Piece>> pieces = count_exactly(site.nest, variables);
  if (pieces && std::all_of(pieces->begin(), pieces->end(), is_polynomial)) {
    count.pieces = std::move(*pieces);
    return count;
  }
  const std::optional<Form> bound = count_at_most(site.nest, variables);
  count.pieces = {{{}, bound.value_or(0)}};
  count.is_bound = true;
  count.is_unknown = !bound;
  for (const std::string& name : variables) {
    const auto has_it = [&](const Loop& loop) { return mentions(loop.low, name) || mentions(loop.high, name); };
    if (std::ranges::any_of(site.nest, has_it)) count.starts[name] = 1;
  }
  return count;
}

/// The variables that no count need say are at least 0. A parameter that the domain does not mention starts at 1.
NameSet never_negative(const Program& program, const Tally& tally) {
  Definition entry = entry_of(program);
  FormScope own_names;
  for (std::size_t i = 0; i < entry.parameters.size(); ++i)
    own_names[tally.parameters[i]] = variable(entry.parameters[i]);
  NameSet names;
  const auto add_if_proved = [&](const std::string& name, const Form& value) {
    const Expr test = make_binary(Op::GreaterEqual, to_expr(to_form(to_expr(value), own_names)), make_integer(0));
    if (domain_implies(program, entry, test)) names.insert(name);
  };
  if (!entry.base_cases.empty()) entry.domain.clear();  // they may lie outside it
  for (const std::string& parameter : tally.parameters) add_if_proved(parameter, variable(parameter));
  for (const std::string& parameter : entry.parameters) {
    if (std::ranges::none_of(entry.domain, [&](const Expr& clause) { return is_free_in(parameter, clause); }))
      entry.domain.push_back(make_binary(Op::GreaterEqual, make_variable(parameter), make_integer(1)));
  }
  if (tally.schedule && is_polynomial({{}, *tally.schedule})) add_if_proved(kScheduleName, *tally.schedule);
  return names;
}

class Summarizer {
 public:
  Summarizer(const Tally& tally, Context& context) : tally_(tally), context_(context) {}

  /// The polynomial for large arguments, and the conditions under which the same pieces count.
  std::pair<Form, std::set<Form>> eventually(const Count& count) {
    Form total;
    std::set<Form> conditions;
    for (const Piece& piece : count.pieces) {
      const auto failing = std::find_if(piece.conditions.begin(), piece.conditions.end(),
                                        [&](const Form& c) { return !holds_eventually(c); });
      if (failing != piece.conditions.end()) {
        conditions.insert(-*failing - 1);
      } else {
        total = total + piece.count;
        conditions.insert(piece.conditions.begin(), piece.conditions.end());
      }
    }
    return {total, conditions};
  }

  ClosedCount closed(const Count& count, const NameSet& never_negative) {
    if (count.is_unknown) return {nullptr, true, {}};
    const auto [total, conditions] = eventually(count);
    ClosedCount result{to_factored_expr(total), count.is_bound, {}};
    std::map<std::string, Rational> starts = count.starts;
    for (const Form& condition : conditions) {
      const std::vector<std::string> free = variables_in(condition);
      const std::optional<Linear> line = free.size() == 1 ? linear_in(condition, free[0]) : std::nullopt;
      if (line && line->slope.constant() > Rational(0) && line->rest.constant()) {
        starts[free[0]] = std::max(starts[free[0]], ceil(-line->rest.constant_term() / line->slope.constant_term()));
      } else {
        result.holds_for.push_back(to_relation(Op::GreaterEqual, condition));
      }
    }
    const bool can_lower = starts.size() == 1 && result.holds_for.empty();
    for (auto& [name, start] : starts) {
      const Rational lowest = count.starts.contains(name) ? count.starts.at(name) : 0;
      while (can_lower && start > lowest && start < kFarOut &&
             at_one(count, name, start - 1) == substitute(total, name, start - 1))
        start = start - 1;
      if (start > 0 || !never_negative.contains(name))
        result.holds_for.push_back(make_binary(Op::GreaterEqual, make_variable(name), to_expr(start)));
    }
    return result;
  }

  Rational value_at(const Count& count, const std::vector<Value>& point) {
    Value total = 0;
    for (const Piece& piece : count.pieces) {
      const auto is_met = [&](const Form& condition) { return sign(evaluate(condition, point), context_) >= 0; };
      if (std::all_of(piece.conditions.begin(), piece.conditions.end(), is_met))
        total = add(total, evaluate(piece.count, point), context_);
    }
    return floor(total, context_);
  }

  [[nodiscard]] Form in_parameters(const Form& form) const {
    return tally_.schedule ? substitute(form, kScheduleName, *tally_.schedule) : form;
  }

 private:
  static constexpr std::int64_t kFarOut = 1000;

  Value evaluate(const Form& form, const std::vector<Value>& point) {
    const Program nothing;
    return Reference(nothing, context_).evaluate(to_expr(in_parameters(form)), tally_.parameters, point);
  }

  /// Any answer is sound, for the condition is then stated beside the closed form.
  [[nodiscard]] bool holds_eventually(const Form& condition) const {
    Form alone = variables_in(condition).size() > 1 ? in_parameters(condition) : condition;
    for (const std::string& name : variables_in(alone)) alone = substitute(alone, name, variable("#x"));
    const std::optional<Growth> growth = growth_of(alone, "#x");
    return !growth || sign(growth->leading.coefficient, context_) > 0;
  }

  /// The count where one variable has that value. Nothing if the others still decide which pieces count.
  static std::optional<Form> at_one(const Count& count, const std::string& name, const Rational& value) {
    Form total;
    for (const Piece& piece : count.pieces) {
      bool is_open = false;
      bool fails = false;
      for (const Form& condition : piece.conditions) {
        const std::optional<Rational> margin = substitute(condition, name, value).constant();
        is_open |= !margin;
        fails |= margin && *margin < 0;
      }
      if (fails) continue;
      if (is_open) return std::nullopt;
      total = total + substitute(piece.count, name, value);
    }
    return total;
  }

  const Tally& tally_;
  Context& context_;
};

/// The literal count of a nest as a formula, whose innermost sum is in closed form. The incremental engine can
/// evaluate that long after running the nest itself has become hopeless.
std::optional<Form> counting_formula(const Site& site) {
  if (site.is_bound || site.is_unknown) return std::nullopt;
  Form count = 1;
  for (std::size_t i = site.nest.size(); i-- > 0;) {
    const Loop& loop = site.nest[i];
    if (!loop.repeats ||
        find_atom(loop.high * variable("#h") + loop.low, [](const Atom& atom) { return atom.shape == Shape::Opaque; }))
      return std::nullopt;
    if (loop.is_divisors) {
      count = over_divisors(Op::Sum, loop.index, loop.high, count);
    } else {
      count = mentions(count, loop.index)
                  ? over_range(Op::Sum, loop.index, loop.low, loop.high, count)
                  : function(Op::If, {at_least_zero(loop.high - loop.low), count * (loop.high - loop.low + 1), 0});
    }
  }
  return count;
}

void fill_in_values(const Program& program, Engine engine, const std::vector<Value>& point, const Tally& tally,
                    const std::vector<Count>& counts, EngineCost& cost, Context& context) {
  Summarizer summarizer(tally, context);
  const bool is_whole =
      std::all_of(point.begin(), point.end(), [](const Value& x) { return x.is_integer() && x.rational() >= 0; });
  const auto is_opaque = [](const Atom& atom) { return atom.shape == Shape::Opaque; };
  std::map<Op, Rational> values;
  bool needs_run = !is_whole || (tally.schedule && find_atom(*tally.schedule, is_opaque));
  for (std::size_t i = 0; i < counts.size() && !needs_run; ++i) {
    const std::optional<Form> formula = counts[i].is_bound ? counting_formula(tally.sites[i]) : std::nullopt;
    needs_run = counts[i].is_bound && !formula;
    if (needs_run) break;
    const Definition counter = function_of(tally.parameters, to_expr(summarizer.in_parameters(formula.value_or(0))));
    const Rational passes = formula ? Evaluator(program, counter, {}, context).value(point).rational()
                                    : summarizer.value_at(counts[i], point);
    for (const auto& [op, times] : tally.sites[i].operations) values[op] = values[op] + passes * times;
  }
  const Outcome run =
      needs_run ? Evaluator(program, entry_of(program), {engine, available_cores(), true}, context).outcome(point)
                : Outcome{};
  for (auto& [op, entry] : cost.operators)
    entry.value = needs_run ? static_cast<std::int64_t>((*run.counts)[op]) : values[op];
}

}  // namespace

EngineCost cost_of(const Program& program, Engine engine, const std::optional<std::vector<Value>>& point,
                   Context& context) {
  const Tally tally =
      tally_of(make_plan(program, entry_of(program), {engine != Engine::Literal, false, true, context.limits}));
  std::vector<std::string> variables = tally.parameters;
  variables.emplace_back(kScheduleName);
  std::vector<Count> counts;
  std::map<Op, Count> totals;
  std::map<Op, std::vector<std::pair<std::string, Count>>> parts;
  Count all;
  for (const Site& site : tally.sites) {
    const Count& count = counts.emplace_back(count_site(site, variables));
    for (const auto& [op, times] : site.operations) {
      std::vector<std::pair<std::string, Count>>& places = parts[op];
      auto place =
          std::find_if(places.begin(), places.end(), [&](const auto& known) { return known.first == site.place; });
      if (place == places.end()) place = places.insert(places.begin(), {site.place, {}});
      for (Count* sum : {&place->second, &totals[op], &all}) sum->add(count, times);
    }
  }
  Summarizer summarizer(tally, context);
  const NameSet unsigned_names = never_negative(program, tally);
  EngineCost cost;
  for (const auto& [op, total] : totals) {
    cost.operators[op].total = summarizer.closed(total, unsigned_names);
    for (const auto& [place, count] : parts[op])
      cost.operators[op].parts.emplace_back(place, summarizer.closed(count, unsigned_names));
  }
  if (!all.is_unknown && tally.parameters.size() == 1) {
    const std::optional<Growth> schedule = growth_of(tally.schedule.value_or(1), tally.parameters[0]);
    const bool runs_dry = schedule && sign(schedule->leading.coefficient, context) < 0;
    if (!runs_dry)
      cost.growth = growth_of(summarizer.in_parameters(summarizer.eventually(all).first + (counts.empty() ? 1 : 0)),
                              tally.parameters[0]);
  }
  cost.growth_is_bound = all.is_bound;
  try {
    if (point) fill_in_values(program, engine, *point, tally, counts, cost, context);
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Limit) throw;
    cost.no_values = error.diagnostic.message;
  }
  return cost;
}

}  // namespace sigfold
