#include "cli/at.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ast/traverse.hpp"
#include "eval/reference.hpp"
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
    return evaluate_constant(read_constant("--at", std::string(part), context.limits), context);
  };
  const std::size_t dots = find_outside_brackets(text, "..");
  if (dots == std::string_view::npos) return {value_of(text)};
  return stretch_between(value_of(text.substr(0, dots)), value_of(text.substr(dots + 2)), context);
}

std::string example_for(const Definition& definition) {
  std::vector<std::string> flags;
  for (const std::string& parameter : definition.parameters) flags.push_back(fmt::format("--at {}=1..5", parameter));
  return "for example " + abbreviate(join(flags, " "), 100);
}

}  // namespace

std::map<std::string, Axis> read_at(const Invocation& invocation) {
  std::map<std::string, Axis> axes;
  for (std::string_view rest : invocation.options.at) {
    std::string name;
    for (bool more = true; more;) {
      const std::size_t comma = find_outside_brackets(rest, ",");
      std::string_view item = rest.substr(0, comma);
      if (const std::size_t equals = find_outside_brackets(item, "="); equals != std::string_view::npos) {
        name = item.substr(0, equals);
        std::erase(name, ' ');
        item.remove_prefix(equals + 1);
      }
      axes[name].push_back(read_stretch(item, invocation.context));
      more = comma != std::string_view::npos;
      if (more) rest.remove_prefix(comma + 1);
    }
  }
  return axes;
}

FixedRanges read_ranges(const Invocation& invocation) {
  FixedRanges ranges;
  for (const auto& [name, axis] : read_at(invocation)) {
    if (axis.size() != 1 || !axis[0].first.is_integer()) {
      fail(Problem::BadInput, "--at takes one range of integers for each variable here", {},
           "for example --at 0..100 or --at x=0..100");
    }
    const Rational& first = axis[0].first.rational();
    ranges[name] = {first, first + static_cast<std::int64_t>(axis[0].count) - 1};
  }
  return ranges;
}

CheckOptions check_options(const Invocation& invocation, const std::vector<Program>& programs) {
  CheckOptions options{read_ranges(invocation)};
  NameSet variables{""};
  for (const Program& program : programs) {
    if (!invocation.options.bfile.empty())
      std::ranges::copy(entry_of(program).parameters, std::inserter(variables, variables.end()));
    for (const Claim& claim : program.claims)
      std::ranges::copy(variables_of(claim), std::inserter(variables, variables.end()));
  }
  for (const auto& range : options.ranges) {
    if (!variables.contains(range.first))
      fail(Problem::BadInput, fmt::format("--at gives {}, but no claim has such a variable", range.first));
  }
  options.has_own_budget = invocation.options.budget > 0;
  if (!options.ranges.empty()) options.seconds.reset();
  if (options.has_own_budget) options.seconds = invocation.options.budget;
  if (options.seconds) *options.seconds /= static_cast<double>(options.has_own_budget ? programs.size() : 1);
  return options;
}

Points points_for(const Program& program, const Definition& definition, const Invocation& invocation) {
  constexpr std::uint64_t kDefaultTerms = 20;
  const std::vector<std::string>& parameters = definition.parameters;
  std::map<std::string, Axis> given = read_at(invocation);
  if (parameters.size() == 1) {
    Axis& axis = given[parameters.front()];
    if (invocation.options.at.empty()) axis = first_terms(program, definition, kDefaultTerms, invocation.context);
    axis.insert(axis.begin(), given[""].begin(), given[""].end());
    given.erase("");
  }
  const std::string has = parameters.empty() ? "no parameter" : abbreviate(join(parameters, ", "));
  for (const auto& [name, axis] : given) {
    if (std::find(parameters.begin(), parameters.end(), name) != parameters.end()) continue;
    fail(Problem::BadInput,
         name.empty() && !parameters.empty()
             ? fmt::format("--at must say which parameter it means: the formula has {}", has)
             : fmt::format("--at gives {}, but the formula has {}", name.empty() ? "a value" : name, has),
         definition.span, parameters.empty() ? "leave out --at" : example_for(definition));
  }
  std::vector<Axis> axes;
  for (const std::string& parameter : parameters) {
    axes.push_back(given[parameter]);
    if (axes.back().empty()) {
      fail(Problem::BadInput, fmt::format("the parameter {} needs values", parameter), definition.span,
           example_for(definition));
    }
  }
  return {std::move(axes), invocation.context};
}

}  // namespace sigfold
