// The sentences on signatures, costs, the forward-count model and comparisons.
#include "api/wording/findings.hpp"

#include <fmt/format.h>

#include "ast/print/text.hpp"

namespace sigfold {
namespace {

std::string minimality_text(const ForwardCount& model) {
  const std::string& x = model.variable;
  const std::string limit = model.against_least
                                ? fmt::format("U/({0}*ln({0})) tends to {1}", x, model.against_least->text)
                                : "the schedule's growth cannot be classed";
  if (model.too_short_at || model.falls_behind)
    return fmt::format("minimality: does not apply, for the schedule is too short{}; {}",
                       model.too_short_at ? "" : " in the end, by Dusart's bound", limit);
  if (!model.against_least) return "minimality: unknown, as " + limit;
  return fmt::format("asymptotically minimal: {}, {}", model.against_least->same_class ? "yes" : "no", limit);
}

}  // namespace

std::string shifted_text(const std::string& variable, std::int64_t shift) {
  return shift == 0 ? variable : fmt::format("{} {} {}", variable, shift > 0 ? '+' : '-', std::abs(shift));
}

std::string tuple_text(const Signature& signature) { return fmt::format("({})", fmt::join(tuple_of(signature), ",")); }

std::string palette_text(const Palette& palette) {
  std::vector<std::string> names;
  for (const auto& entry : palette) {
    const Builtin& used = builtin(entry.first);
    if (entry.first == Op::Negate && palette.contains(Op::Subtract)) continue;
    names.emplace_back(entry.first == Op::Not ? used.name : entry.first == Op::Iverson ? "[]" : used.symbol);
  }
  return join(names, " ");
}

std::string schedule_text(const Anatomy& anatomy) { return anatomy.schedule ? to_text(anatomy.schedule) : "none"; }

std::string count_text(const ClosedCount& count) {
  if (!count.formula) return "unknown";
  return (count.is_bound ? "at most " : "") + to_text(count.formula) +
         (count.holds_for.empty() ? "" : " for " + to_text(count.holds_for));
}

std::string exact_count_text(const OperatorCost& cost) { return cost.value ? cost.value->to_string() : ""; }

std::string growth_text(const EngineCost& cost) {
  return (cost.growth && cost.growth_is_bound ? "at most " : "") + class_text(cost.growth);
}

std::vector<std::string> model_lines(const std::optional<ForwardCount>& model) {
  if (!model) return {"forward-count model: does not fit, as the formula is not 1 + sum(i = 1..U, a(i))"};
  if (!model->violation.empty()) return {"forward-count model: does not fit, as " + model->violation};
  const std::string& x = model->variable;
  const std::string n = shifted_text(x, model->shift);
  const std::string last = model->bounds_last.to_string();
  return {
      fmt::format("forward-count model: fits; the terms are 0 or 1, never rise, and flip once, at prime({}), "
                  "tested for {} = {}..{} and {} up to {}",
                  n, x, model->first.to_string(), model->last.to_string(), model->index, model->last_index.to_string()),
      fmt::format("lower bound: any schedule needs U >= prime({0}) - 1, which by Dusart exceeds m*(ln(m) + "
                  "ln(ln(m)) - 1) - 1 with m = {0}, from {1} = {2} on",
                  n, x, 6 - model->shift),
      model->too_short_at
          ? fmt::format("slack: the schedule falls short at {} = {}, by {}", x, last, (-model->slack).to_string())
          : fmt::format("slack: the bound is met for {} = {}..{}, at the end with {} to spare", x,
                        model->first.to_string(), last, model->slack.to_string()),
      minimality_text(*model)};
}

std::string periodicity_text(const LinearPlusPeriodic& finding, const std::string& variable) {
  return fmt::format(
      "linear plus periodic, with slope {} and period {}{}, so it cannot be a prime indicator: it first fails at {} = "
      "{}, where it is {}",
      finding.slope.to_string(), finding.period_is_least ? "" : "dividing ", finding.period.to_string(), variable,
      finding.fails_at.to_string(), finding.value_there.to_string());
}

std::string values_text(const Comparison& comparison, const Profile& first, const Profile& second, Context& context) {
  const std::vector<std::string>& parameters = first.anatomy.parameters;
  if (parameters.size() != second.anatomy.parameters.size())
    return "The values cannot be compared, as the numbers of parameters differ.";
  if (!comparison.values)
    return "The values cannot be compared, as their first terms have no point in common" +
           naming(Option::At, context.limits, "; choose a range with {}") + ".";
  const Overlap& values = *comparison.values;
  const bool is_sequence = parameters.size() == 1;
  const std::string x = is_sequence ? parameters[0] : "";
  if (values.differences.empty()) {
    if (values.undecided) return "Whether the values agree is undecided.";
    if (!is_sequence) return fmt::format("The values agree at {}.", counted(values.compared, "point"));
    return fmt::format("The values agree: first({}) = second({}) for {} = {}..{}{}.", x, shifted_text(x, values.shift),
                       x, values.from.to_string(), values.to.to_string(),
                       values.first_gap ? fmt::format(", where both are defined; only one is at {} = {}", x,
                                                      values.first_gap->to_string())
                                        : "");
  }
  const Rational& at = values.differences.front();
  const std::string a = describe(*first.sample.at(at), context);
  const std::string b = describe(*second.sample.at(at + values.shift), context);
  if (parameters.empty()) return fmt::format("The values differ: they are {} and {}.", a, b);
  if (!is_sequence) {
    std::vector<std::string> arguments;
    for (const Value& argument :
         sample_point(first.sample.first, (at - first.sample.first).word(), parameters.size())) {
      arguments.push_back(describe(argument, context));
    }
    return fmt::format("The values differ: at ({}) they are {} and {}.", join(arguments, ", "), a, b);
  }
  return fmt::format("The values differ, first at {} = {}: first({}) is {} and second({}) is {}.", x, at.to_string(),
                     at.to_string(), a, (at + values.shift).to_string(), b);
}

std::string sameness_text(const Comparison& comparison) {
  const std::string range = comparison.same_for.empty() ? "" : " for " + to_text(comparison.same_for);
  return comparison.values ? "one function" + range : "equal" + range + " wherever both are defined, if anywhere";
}

std::string differences_text(const Comparison& comparison) {
  std::vector<std::string> differences;
  if (!comparison.differing_coordinates.empty()) differences.emplace_back("signature");
  if (comparison.schedules_differ()) differences.emplace_back("schedule");
  if (comparison.values && !comparison.values->differences.empty()) differences.emplace_back("values");
  const std::string found = differences.empty() ? "nothing found" : join(differences, ", ");
  return comparison.same_normal_form ? found + "; " + sameness_text(comparison) : found;
}

std::vector<std::string> verdict_lines(const Comparison& comparison, const Profile& first, const Profile& second,
                                       Context& context) {
  std::vector<std::string> lines;
  lines.emplace_back(comparison.non_synonymous()
                         ? "Non-synonymous: the two differ in form."
                         : "Not shown to be non-synonymous: these tests find no difference of form.");
  lines.push_back(comparison.differing_coordinates.empty()
                      ? "The signatures are the same."
                      : fmt::format("The signatures differ in {}.", fmt::join(comparison.differing_coordinates, ", ")));
  if (comparison.schedule_ratio) {
    lines.push_back(fmt::format("The schedules grow {}: their ratio tends to {}.",
                                comparison.schedules_differ() ? "differently" : "alike",
                                comparison.schedule_ratio->text));
  } else {
    lines.emplace_back(first.anatomy.schedule && second.anatomy.schedule
                           ? "The ratio of the schedules is unknown, which counts as no difference."
                           : "There are no two schedules to compare.");
  }
  lines.push_back(values_text(comparison, first, second, context));
  if (comparison.same_normal_form) {
    lines.push_back(fmt::format("Both have the same normal form, so they are {}.", sameness_text(comparison)));
  } else if (comparison.values_agree()) {
    lines.emplace_back("The normal forms are not the same, so the agreement is tested and not proved.");
  }
  return lines;
}

}  // namespace sigfold
