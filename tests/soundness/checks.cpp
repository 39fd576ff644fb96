// Runs engines, verdicts, comparisons and counts at the edges of a program.

#include "tests/soundness/checks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/claims/claims.hpp"
#include "analysis/compare/comparison.hpp"
#include "analysis/cost/cost.hpp"
#include "ast/print/text.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "grammar/load.hpp"
#include "tests/soundness/audit.hpp"

namespace sigfold::soundness {
namespace {

constexpr std::size_t kPointsForEachCheck = 28;

/// For the analyses, which try points of their own choosing.
constexpr Limits kAnalysisLimits{.max_bits = 1 << 12, .max_precision = 1 << 10, .max_steps = 200'000};

std::vector<Point> points_for(const Program& program, std::size_t arity) {
  return points_from(edges_of(program), arity, kPointsForEachCheck);
}

/// An analysis may refuse a formula. Any exception but `Error` and `MorePrecision` is a fault.
template <class Analyse>
auto unless_refused(Analyse analyse) -> std::optional<decltype(analyse())> {
  try {
    return analyse();
  } catch (const Error&) {
    return std::nullopt;
  } catch (const MorePrecision&) {
    return std::nullopt;
  }
}

Point point_of(const std::vector<Binding>& bindings, const std::vector<std::string>& names) {
  Point point;
  for (const std::string& name : names) {
    const std::string& text = std::ranges::find(bindings, name, &Binding::name)->value;
    point.emplace_back(Rational::from_decimal(text));
  }
  return point;
}

void check_verdict(const Program& program, const Claim& claim, const Verdict& verdict, Coverage& coverage) {
  const std::vector<std::string> names = variables_of(claim);
  const Expr truth = make_apply(Op::Iverson, {claim.condition});
  if (verdict.status == Status::Refuted) {
    const Point point = point_of(verdict.counterexample, names);
    const auto is_false = [&](const Expr& clause) { return reference_answer(program, clause, names, point).is(0); };
    ++coverage["refuted"];
    if (std::ranges::any_of(claim.domain, is_false) || reference_answer(program, truth, names, point).is(1))
      throw Fault{"refuted", fmt::format("{}: {}", to_text(claim), verdict.evidence)};
  }
  if (verdict.status != Status::Proved) return;
  Domain domain = claim.domain;
  if (domain.empty()) {
    Context context(kAnalysisLimits);
    domain = DomainSearch(program, claim, {}, context).domain();
  }
  for (const Point& point : points_for(program, names.size())) {
    if (!is_inside(program, domain, names, point)) continue;
    const Answer answer = reference_answer(program, truth, names, point);
    coverage["proved"] += answer.is_binding() ? 1U : 0U;
    if (answer.undefined || answer.is(0))
      throw Fault{"proved", fmt::format("{}, but not at {}", to_text(claim), text_of(names, point))};
  }
}

/// The program with one more definition, which is the entry's normal form on all of the entry's domain. The two are
/// one function only if the derivation holds throughout, so this is the likeliest pair to be mistaken for one.
Program with_normal_form(Program program, const Derivation& derivation) {
  Definition normal = entry_of(program);
  normal.name = "normal";
  normal.body = derivation.normal;
  program.claims.push_back({{}, make_binary(Op::Equal, head_of(entry_of(program)), head_of(normal)), normal.domain});
  program.positions[normal.name] = program.definitions.size();
  program.definitions.push_back(std::move(normal));
  return program;
}

void check_count(const ClosedCount& count, const Rational& performed, const std::vector<std::string>& names,
                 const Point& point, const std::string& what, Coverage& coverage) {
  if (!count.formula || !is_inside({}, count.holds_for, names, point)) return;
  const Answer said = reference_answer({}, count.formula, names, point);
  const std::string check = count.is_bound ? "bound on a count" : "exact count";
  coverage[check] += said.is_binding() ? 1U : 0U;
  if (said.undefined || (said.value && fails(*said.value, count.is_bound ? Op::GreaterEqual : Op::Equal, performed))) {
    throw Fault{check,
                fmt::format("{}: {} for {} is {} at {}, but {} were performed", what, to_text(count.formula),
                            to_text(count.holds_for), text_of(said), text_of(names, point), performed.to_string())};
  }
}

}  // namespace

void check_engines(const Program& program, Coverage& coverage) {
  // The reference interpreter answers within 30,000 steps, so this is far more than any fair plan takes.
  constexpr std::uint64_t kDear = 30'000'000;
  const Definition& entry = entry_of(program);
  std::vector<Point> points = points_for(program, entry.parameters.size());
  points.emplace_back(entry.parameters.size(), Rational(5) / 2);
  std::vector<Answer> expected;
  for (const Point& point : points) expected.push_back(reference_answer(program, entry, point));
  for (const Engine engine : {Engine::Literal, Engine::Incremental, Engine::Fast}) {
    Context context({.max_precision = kOracleLimits.max_precision});
    Evaluator evaluator(program, entry, {engine}, context);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (!expected[i].is_binding()) continue;
      const Answer found = answer_of([&] { return evaluator.value(points[i]); });
      // Messages show values, and so depend on the limits. The place tells one error from another.
      const bool is_other_error =
          found.undefined && expected[i].undefined && found.undefined->span.begin != expected[i].undefined->span.begin;
      ++coverage[found.is_binding() ? (found.value ? "value" : "error") : "given up"];
      const bool is_wrong = differ(found, expected[i]) || is_other_error;
      if (!is_wrong && context.steps() <= kDear) continue;
      throw Fault{fmt::format("{} on {}", is_wrong ? "wrong" : "dear", name_of(engine)),
                  fmt::format("at {}: {} in {} steps, against {}", text_of(entry.parameters, points[i]), text_of(found),
                              context.steps(), text_of(expected[i]))};
    }
  }
}

void check_verdicts(const Program& program, Coverage& coverage) {
  // So short a search finds little, which leaves most false claims to the prover.
  const CheckOptions short_search{.ranges = {{"", {1, 2}}}, .seconds = std::nullopt};
  const CheckOptions open_search{.seconds = 0};
  for (const Claim& claim : program.claims) {
    Program alone = program;
    alone.claims = {claim};
    constexpr std::size_t kClaimsForEachOpenSearch = 8;
    const bool is_open = claim.condition->hash % kClaimsForEachOpenSearch == 0;
    const auto verdicts = unless_refused(
        [&] { return check_claims(alone, is_open ? open_search : short_search, Context(kAnalysisLimits)); });
    if (verdicts) check_verdict(program, claim, verdicts->front(), coverage);
  }
}

void check_comparison(const Program& program, const std::string& first, const std::string& second, Coverage& coverage) {
  Context context(kAnalysisLimits);
  const auto profile = [&](const std::string& name) {
    Program picked = program;
    picked.entry = name;
    return profile_of(picked, std::nullopt, kOracleLimits.max_steps / 10, context);
  };
  const auto comparison = unless_refused([&] { return compare_profiles(profile(first), profile(second), context); });
  if (!comparison || !comparison->same_normal_form) return;
  const Definition& one = *find_definition(program, first);
  const Definition& other = *find_definition(program, second);
  for (const Point& point : points_for(program, one.parameters.size())) {
    if (!is_inside({}, comparison->same_for, one.parameters, point)) continue;
    Point shifted = point;
    if (comparison->values) shifted[0] = point[0].rational() + comparison->values->shift;
    const Answer a = reference_answer(program, one, point);
    const Answer b = reference_answer(program, other, shifted);
    if (!a.value || !b.value) continue;
    ++coverage["one function"];
    if (differ(a, b)) {
      throw Fault{"one function", fmt::format("at {}, {} is {} and {} is {}", text_of(one.parameters, point), first,
                                              text_of(a), to_text(other), text_of(b))};
    }
  }
}

void check_counts(const Program& program, Coverage& coverage) {
  const Definition& entry = entry_of(program);
  Context context(kAnalysisLimits);
  const std::optional<Anatomy> anatomy = unless_refused([&] { return anatomy_of(program, context.limits); });
  if (!anatomy) return;
  const Expr schedule = anatomy->schedule ? make_apply(Op::Floor, {anatomy->schedule}) : make_integer(0);
  std::vector<std::string> names = entry.parameters;
  names.emplace_back("U");
  for (const Engine engine : {Engine::Literal, Engine::Incremental}) {
    const auto cost = unless_refused([&] { return cost_of(program, engine, std::nullopt, context); });
    if (!cost) continue;
    Evaluator counter(program, entry, {engine, 1, true}, context, false);
    bool has_tried_values = false;
    for (const Point& point : points_for(program, entry.parameters.size())) {
      const Answer length = reference_answer(program, schedule, entry.parameters, point);
      if (!length.value || !reference_answer(program, entry, point).value) continue;
      // Before the usual start, a count need not say that U must not be negative.
      const bool is_early = std::ranges::any_of(point, [](const Value& x) { return x.rational() < 1; });
      if (is_early && length.value->rational() < 0) continue;
      const std::optional<Outcome> run = unless_refused([&] { return counter.outcome(point); });
      if (!run || !run->value.is_rational()) continue;
      Point with_length = point;
      with_length.push_back(*length.value);
      const bool tries_values = point[0].rational() > 2 && !std::exchange(has_tried_values, true);
      const auto at_point =
          tries_values ? unless_refused([&] { return cost_of(program, engine, point, context); }) : std::nullopt;
      for (const auto& [op, line] : cost->operators) {
        const Rational performed = static_cast<std::int64_t>((*run->counts)[op]);
        const std::string what = fmt::format("{} on {}", builtin(op).name, name_of(engine));
        check_count(line.total, performed, names, with_length, what, coverage);
        if (const std::optional<Rational> value = at_point ? at_point->operators.at(op).value : std::nullopt)
          check_count({to_expr(*value)}, performed, names, with_length, what + " at one point", coverage);
      }
    }
  }
}

Program read_program(const std::string& text) {
  std::vector<Diagnostic> notes;
  return load({.source = "generated", .text = text, .entry = "f", .syntax = Syntax::Language}, {}, notes);
}

std::optional<Fault> fault_in(const std::string& text, Coverage& coverage) {
  try {
    const Program program = read_program(text);
    const Program extended = with_normal_form(program, audited_derivation(program, entry_of(program), {}, coverage));
    for (const Claim& claim : program.claims)
      audited_derivation(program, truth_of(claim), {.may_narrow = false}, coverage);
    check_engines(program, coverage);
    check_verdicts(extended, coverage);
    if (program.positions.contains("g")) check_comparison(extended, "f", "g", coverage);
    check_comparison(extended, "f", "normal", coverage);
    check_counts(program, coverage);
  } catch (const Fault& fault) {
    return fault;
  } catch (const Error& error) {
    return Fault{error.diagnostic.problem == Problem::BadInput ? "unreadable" : "refusal", error.what()};
  } catch (const MorePrecision&) {
    return Fault{"exception", "a call for more precision went unanswered"};
  } catch (const std::exception& error) {
    return Fault{"exception", error.what()};
  }
  return std::nullopt;
}

}  // namespace sigfold::soundness
