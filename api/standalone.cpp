// Makes standalone formulas, and ranks those of the catalogue by their nearness to one.
#include "api/standalone.hpp"

#include <algorithm>

#include "api/inputs.hpp"
#include "ast/print/name_clashes.hpp"
#include "ast/print/text.hpp"
#include "grammar/load.hpp"

namespace sigfold {

StandaloneFormula read_standalone(std::string name, std::string text, const std::string& entry,
                                  const std::optional<Extent>& extent, std::uint64_t budget, Context& context) {
  std::vector<Diagnostic> notes;
  Request request{name, text, entry};
  request.syntax = Syntax::Language;
  request.may_extend = false;
  Program program = load(request, context.limits, notes);
  Profile profile = profile_of(program, extent, budget, context);
  return {std::move(name), std::move(text), std::move(program), std::move(profile)};
}

StandaloneFormula standalone_of(const Program& program, const std::optional<Extent>& extent, std::uint64_t budget,
                                Context& context) {
  const Program printed = without_name_clashes(narrowed_to_entry(program), PrintedIn::Language);
  const std::string entry = entry_of(printed).bare ? "" : printed.entry;
  return read_standalone(program.name, to_text(printed), entry, extent, budget, context);
}

std::vector<StandaloneFormula> nearest_in_catalogue(const StandaloneFormula& formula, Context& context) {
  constexpr std::size_t kNearest = 3;
  constexpr std::uint64_t kStepsForEach = kStepsForValues / 50;
  std::multimap<decltype(distance_of({})), StandaloneFormula> ranked;
  for (const ProgramPtr& program : read_catalogue(context.limits)) {
    if (program->name == formula.name) continue;
    StandaloneFormula other = standalone_of(*program, std::nullopt, kStepsForEach, context);
    const auto distance = distance_of(compare_profiles(formula.profile, other.profile, context));
    ranked.emplace(distance, std::move(other));
  }
  std::vector<StandaloneFormula> nearest;
  for (auto next = ranked.begin(); next != ranked.end() && nearest.size() < kNearest; ++next)
    nearest.push_back(std::move(next->second));
  return nearest;
}

}  // namespace sigfold
