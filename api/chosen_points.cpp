// Splits lists and ranges outside brackets, evaluates their ends, and matches them with parameters.
#include "api/chosen_points.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "eval/engine/reference.hpp"
#include "grammar/load.hpp"

namespace sigfold {
namespace {

/// The first `sign` that stands outside all brackets and is no part of `...`.
std::size_t find_outside_brackets(std::string_view text, std::string_view sign) {
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(' || text[i] == '[') ++depth;
    if (text[i] == ')' || text[i] == ']') --depth;
    if (text.substr(i).starts_with("...")) {
      i += 2;
    } else if (depth == 0 && text.substr(i).starts_with(sign)) {
      return i;
    }
  }
  return std::string_view::npos;
}

Stretch read_stretch(std::string_view text, Context& context) {
  const auto value_of = [&](std::string_view part) {
    return evaluate_constant(
        read_constant(std::string(context.limits.name_of(Option::At)), std::string(part), context.limits), context);
  };
  const std::size_t dots = find_outside_brackets(text, "..");
  if (dots == std::string_view::npos) return {value_of(text)};
  return stretch_between(value_of(text.substr(0, dots)), value_of(text.substr(dots + 2)), context);
}

std::string example_for(const Definition& definition, std::string_view option) {
  std::vector<std::string> choices;
  for (const std::string& parameter : definition.parameters)
    choices.push_back(fmt::format("{} {}=1..5", option, parameter));
  return "for example " + abbreviate(join(choices, " "), 100);
}

/// The values by parameter. Those given without a name are under "".
std::map<std::string, Axis> axes_for(const PointTexts& at, Context& context) {
  std::map<std::string, Axis> axes;
  for (std::string_view rest : at) {
    std::string name;
    for (bool more = true; more;) {
      const std::size_t comma = find_outside_brackets(rest, ",");
      std::string_view item = rest.substr(0, comma);
      if (const std::size_t equals = find_outside_brackets(item, "="); equals != std::string_view::npos) {
        name = item.substr(0, equals);
        std::erase(name, ' ');
        item.remove_prefix(equals + 1);
      }
      axes[name].push_back(read_stretch(item, context));
      more = comma != std::string_view::npos;
      if (more) rest.remove_prefix(comma + 1);
    }
  }
  return axes;
}

[[noreturn]] void refuse_stray_values(const std::string& name, const Definition& definition, std::string_view option) {
  const std::string_view given = name.empty() ? std::string_view("a value") : name;
  if (definition.parameters.empty()) {
    fail(Problem::BadInput, fmt::format("{} gives {}, but the formula has no parameter", option, given),
         definition.span, fmt::format("leave out {}", option));
  }
  const std::string parameters = abbreviate(join(definition.parameters, ", "));
  fail(Problem::BadInput,
       name.empty() ? fmt::format("{} must say which parameter it means: the formula has {}", option, parameters)
                    : fmt::format("{} gives {}, but the formula has {}", option, given, parameters),
       definition.span, example_for(definition, option));
}

}  // namespace

Points points_for(const Program& program, const Definition& definition, const PointTexts& at, Context& context) {
  constexpr std::uint64_t kDefaultTerms = 20;
  const std::string_view option = context.limits.name_of(Option::At);
  const std::vector<std::string>& parameters = definition.parameters;
  std::map<std::string, Axis> given = axes_for(at, context);
  if (parameters.size() == 1) {
    Axis& axis = given[parameters.front()];
    if (at.empty()) axis = first_terms(program, definition, kDefaultTerms, context);
    axis.insert(axis.begin(), given[""].begin(), given[""].end());
    given.erase("");
  }
  for (const auto& [name, axis] : given) {
    if (std::ranges::find(parameters, name) == parameters.end()) refuse_stray_values(name, definition, option);
  }
  std::vector<Axis> axes;
  for (const std::string& parameter : parameters) {
    axes.push_back(given[parameter]);
    if (axes.back().empty()) {
      fail(Problem::BadInput, fmt::format("the parameter {} needs values", parameter), definition.span,
           example_for(definition, option));
    }
  }
  return {std::move(axes), context};
}

FixedRanges ranges_for(const PointTexts& at, Context& context) {
  FixedRanges ranges;
  for (const auto& [name, axis] : axes_for(at, context)) {
    if (axis.size() != 1 || !axis[0].first.is_integer()) {
      fail(Problem::BadInput,
           naming(Option::At, context.limits, "{} takes one range of integers for each variable here"), {},
           naming(Option::At, context.limits, "for example {0} 0..100 or {0} x=0..100"));
    }
    const Rational& first = axis[0].first.rational();
    ranges[name] = {first, first + static_cast<std::int64_t>(axis[0].count) - 1};
  }
  return ranges;
}

}  // namespace sigfold
