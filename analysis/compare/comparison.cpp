// Takes the profile of a formula once, so that any two profiles can then be compared cheaply.
#include "analysis/compare/comparison.hpp"

namespace sigfold {
namespace {

/// Where a sequence's sample begins: at its start, unless its domain has ended before that.
Rational first_of_sample(const Definition& entry, const Rational& start, std::size_t count) {
  const Bounds bounds = bounds_of(entry.domain, entry.parameters.front());
  if (!bounds.lower.empty() || !entry.base_cases.empty()) return start;
  for (const Bound& bound : bounds.upper) {
    const std::optional<std::int64_t> limit = integer_literal(*bound.limit);
    const Rational last = limit ? Rational(*limit) - (bound.strict ? 1 : 0) : start;
    if (last < start) return last + 1 - static_cast<std::int64_t>(count);
  }
  return start;
}

bool reaches(const Sample& sample, const Rational& x) { return sample.first <= x && x <= sample.last(); }

}  // namespace

Profile profile_of(const Program& program, const std::optional<Extent>& extent, std::uint64_t budget,
                   Context& context) {
  constexpr std::size_t kMostValues = 100;
  constexpr std::size_t kValuesInBox = 36;
  const Definition& entry = entry_of(program);
  Profile profile{anatomy_of(program, context.limits)};
  profile.signature = signature_of(profile.anatomy);
  profile.growth = growth_of(profile.anatomy.schedule, profile.anatomy.parameters);
  const bool is_sequence = entry.parameters.size() == 1;
  const Rational start = is_sequence ? domain_start(program, entry, context) : 1;
  const Extent wanted = extent.value_or(is_sequence ? Extent{first_of_sample(entry, start, kMostValues), kMostValues}
                                                    : Extent{start, kValuesInBox});
  profile.sample = sample_of(program, entry, wanted.first, wanted.count, extent ? UINT64_MAX : budget, context);
  const Derivation derivation = derive(program, entry);
  profile.normal_form = derivation.normal;
  if (derivation.from && *derivation.from > start) profile.normal_from = derivation.from;
  profile.identity = identity_of(program, derivation, start, context.limits);
  return profile;
}

Comparison compare_profiles(const Profile& first, const Profile& second, Context& context) {
  Comparison comparison{{}, ratio_limit(first.growth, second.growth)};
  for (std::size_t i = 0; i < kCoordinateNames.size(); ++i) {
    if (tuple_of(first.signature)[i] != tuple_of(second.signature)[i])
      comparison.differing_coordinates.push_back(kCoordinateNames.at(i));
  }
  const std::size_t arity = first.anatomy.parameters.size();
  if (arity != second.anatomy.parameters.size()) return comparison;
  const Overlap overlap = arity == 1 ? best_overlap(first.sample, second.sample, context)
                                     : overlap_of(first.sample, second.sample, 0, context);
  if (overlap.compared > 0) comparison.values = overlap;
  if (!overlap.differences.empty()) return comparison;
  const auto values_agree_at = [&](const Rational& x) {
    return arity == 1 && !overlap.undecided && reaches(first.sample, x) && reaches(second.sample, x + overlap.shift);
  };
  const std::optional<SameFrom> range = same_from(first.identity, second.identity, overlap.shift, values_agree_at);
  comparison.same_normal_form = range.has_value();
  for (std::size_t i = 0; range && i < arity; ++i) {
    if (const std::optional<Rational>& least = (*range)[i])
      comparison.same_for.push_back(
          make_binary(Op::GreaterEqual, make_variable(first.anatomy.parameters[i]), to_expr(*least)));
  }
  return comparison;
}

std::tuple<bool, bool, std::size_t, bool> distance_of(const Comparison& comparison) {
  const bool same_class = comparison.schedule_ratio && comparison.schedule_ratio->same_class;
  return {!comparison.values_agree(), comparison.non_synonymous(), comparison.differing_coordinates.size(),
          !same_class};
}

}  // namespace sigfold
