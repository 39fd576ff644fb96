// Adds up the counts of all sites by operator, and works out from where on each closed form holds.

#include "analysis/cost/cost.hpp"

#include <algorithm>
#include <set>

#include "analysis/cost/sites.hpp"
#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/algebra/inspect.hpp"
#include "eval/engine/reference.hpp"
#include "eval/number/arithmetic.hpp"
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

/// An opaque part stands for an inner sum or a recurrence, of which no closed form can speak.
bool has_opaque_part(const Form& form) {
  return find_atom(form, [](const Atom& atom) { return atom.shape == Shape::Opaque; }) != nullptr;
}

bool is_opaque_piece(const Piece& piece) {
  return has_opaque_part(piece.count) || std::ranges::any_of(piece.conditions, has_opaque_part);
}

Count count_site(const Site& site, const std::vector<std::string>& variables) {
  constexpr std::size_t kDeepestNest = 16;
  if (site.is_unknown || site.nest.size() > kDeepestNest) return {.is_bound = true, .is_unknown = true};
  Count count{.is_bound = site.is_bound};
  for (const std::string& name : site.nonnegative) count.starts[name] = 0;
  std::optional<std::vector<Piece>> pieces = count_exactly(site.nest, variables);
  if (pieces && std::ranges::none_of(*pieces, is_opaque_piece)) {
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

/// The schedule in the entry's own names for its parameters, one of which the table may have renamed.
Expr schedule_as_written(const SiteTable& table, const Definition& entry) {
  FormScope own_names;
  for (std::size_t i = 0; i < entry.parameters.size(); ++i)
    own_names[table.parameters[i]] = variable(entry.parameters[i]);
  return to_expr(to_form(to_expr(*table.schedule), own_names));
}

/// The variables of the counts that are proved to be at least 0, so that no count need say so.
NameSet never_negative(const Program& program, const SiteTable& table) {
  const Definition& entry = entry_of(program);
  // Base cases may lie outside the domain, which then says nothing of the arguments.
  Domain domain = entry.base_cases.empty() ? entry.domain : Domain{};
  const auto is_at_least = [](const Expr& value, std::int64_t least) {
    return make_binary(Op::GreaterEqual, value, make_integer(least));
  };
  const auto is_nonnegative = [&](const Expr& value) {
    return derive_condition(program, entry.parameters, domain, is_at_least(value, 0)).has_value();
  };
  NameSet names;
  for (std::size_t i = 0; i < entry.parameters.size(); ++i) {
    if (is_nonnegative(make_variable(entry.parameters[i]))) names.insert(table.parameters[i]);
  }
  if (!table.schedule || has_opaque_part(*table.schedule)) return names;
  // For the schedule alone, a parameter that the domain does not mention is taken to start at 1.
  for (const std::string& parameter : entry.parameters) {
    if (!domain_mentions(domain, parameter)) domain.push_back(is_at_least(make_variable(parameter), 1));
  }
  if (is_nonnegative(schedule_as_written(table, entry))) names.insert(kScheduleName);
  return names;
}

/// Turns counts into closed forms and into numbers.
class CountWriter {
 public:
  CountWriter(const SiteTable& table, Context& context) : table_(table), context_(context) {}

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
    return table_.schedule ? substitute(form, kScheduleName, *table_.schedule) : form;
  }

 private:
  static constexpr std::int64_t kFarOut = 1000;

  Value evaluate(const Form& form, const std::vector<Value>& point) {
    const Program nothing;
    return Reference(nothing, context_).evaluate(to_expr(in_parameters(form)), table_.parameters, point);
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

  const SiteTable& table_;
  Context& context_;
};

/// The literal count of a nest as a formula, whose innermost sum is in closed form. The incremental engine can
/// evaluate that long after running the nest itself has become hopeless.
std::optional<Form> counting_formula(const Site& site) {
  if (site.is_bound || site.is_unknown) return std::nullopt;
  Form count = 1;
  for (std::size_t i = site.nest.size(); i-- > 0;) {
    const Loop& loop = site.nest[i];
    if (!loop.repeats || has_opaque_part(loop.low) || has_opaque_part(loop.high)) return std::nullopt;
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

void fill_in_values(const Program& program, Engine engine, const std::vector<Value>& point, const SiteTable& table,
                    const std::vector<Count>& counts, EngineCost& cost, Context& context) {
  CountWriter writer(table, context);
  const bool is_whole =
      std::all_of(point.begin(), point.end(), [](const Value& x) { return x.is_integer() && x.rational() >= 0; });
  std::map<Op, Rational> values;
  bool needs_run = !is_whole || (table.schedule && has_opaque_part(*table.schedule));
  for (std::size_t i = 0; i < counts.size() && !needs_run; ++i) {
    const std::optional<Form> formula = counts[i].is_bound ? counting_formula(table.sites[i]) : std::nullopt;
    needs_run = counts[i].is_bound && !formula;
    if (needs_run) break;
    const Definition counter = function_of(table.parameters, to_expr(writer.in_parameters(formula.value_or(0))));
    const Rational passes =
        formula ? Evaluator(program, counter, {}, context).value(point).rational() : writer.value_at(counts[i], point);
    for (const auto& [op, times] : table.sites[i].operations) values[op] = values[op] + passes * times;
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
  const SiteTable table =
      sites_of(make_plan(program, entry_of(program),
                         {.incremental = engine != Engine::Literal, .counting = true, .limits = context.limits}));
  std::vector<std::string> variables = table.parameters;
  variables.emplace_back(kScheduleName);
  std::vector<Count> counts;
  std::map<Op, Count> totals;
  std::map<Op, std::vector<std::pair<std::string, Count>>> parts;
  Count all;
  for (const Site& site : table.sites) {
    const Count& count = counts.emplace_back(count_site(site, variables));
    for (const auto& [op, times] : site.operations) {
      std::vector<std::pair<std::string, Count>>& places = parts[op];
      auto place =
          std::find_if(places.begin(), places.end(), [&](const auto& known) { return known.first == site.place; });
      if (place == places.end()) place = places.insert(places.begin(), {site.place, {}});
      for (Count* sum : {&place->second, &totals[op], &all}) sum->add(count, times);
    }
  }
  CountWriter writer(table, context);
  const NameSet unsigned_names = never_negative(program, table);
  EngineCost cost;
  for (const auto& [op, total] : totals) {
    cost.operators[op].total = writer.closed(total, unsigned_names);
    for (const auto& [place, count] : parts[op])
      cost.operators[op].parts.emplace_back(place, writer.closed(count, unsigned_names));
  }
  if (!all.is_unknown && table.parameters.size() == 1) {
    const std::optional<Growth> schedule = growth_of(table.schedule.value_or(1), table.parameters[0]);
    const bool runs_dry = schedule && sign(schedule->leading.coefficient, context) < 0;
    if (!runs_dry)
      cost.growth =
          growth_of(writer.in_parameters(writer.eventually(all).first + (counts.empty() ? 1 : 0)), table.parameters[0]);
  }
  cost.growth_is_bound = all.is_bound;
  try {
    if (point) fill_in_values(program, engine, *point, table, counts, cost, context);
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Limit) throw;
    cost.no_values = error.diagnostic.message;
  }
  return cost;
}

}  // namespace sigfold
