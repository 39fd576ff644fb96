// Compares two formulas by signature, schedule, values and normal form.
#pragma once

#include "analysis/compare/sameness.hpp"
#include "analysis/compare/sample.hpp"
#include "analysis/form/forward_count.hpp"

namespace sigfold {

/// The points at which a formula's values are taken.
struct Extent {
  Rational first;
  std::size_t count = 0;
};

/// All that a comparison needs to know of one formula.
struct Profile {
  Anatomy anatomy;
  Signature signature;
  std::optional<Growth> growth;  ///< of the schedule
  Sample sample;
  Expr normal_form;
  std::optional<std::int64_t> normal_from;  ///< where it begins to hold, if that is after the start of the domain
  Identity identity;
};

/// The usual budget.
constexpr std::uint64_t kStepsForValues = 100'000'000;

/// Without an extent, as many values from the start of the domain as `budget` steps give.
Profile profile_of(const Program& program, const std::optional<Extent>& extent, std::uint64_t budget, Context& context);

struct Comparison {
  std::vector<std::string_view> differing_coordinates;
  std::optional<RatioLimit> schedule_ratio;
  std::optional<Overlap> values;  ///< nothing if the numbers of parameters differ, or no values are shared
  bool same_normal_form = false;  ///< false is no proof that the functions differ
  Domain same_for;                ///< what that assumes of the first formula's parameters, where a domain is silent

  [[nodiscard]] bool schedules_differ() const { return schedule_ratio && !schedule_ratio->same_class; }
  [[nodiscard]] bool non_synonymous() const { return !differing_coordinates.empty() || schedules_differ(); }
  [[nodiscard]] bool values_agree() const { return values && values->agrees(); }

  /// Whether the values agree, or nothing if the samples settle neither that nor the opposite.
  [[nodiscard]] std::optional<bool> settled_agreement() const {
    if (values_agree()) return true;
    if (values && !values->differences.empty()) return false;
    return std::nullopt;
  }
};

Comparison compare_profiles(const Profile& first, const Profile& second, Context& context);

/// Orders by nearness: the same values first, then the fewest differences of form.
std::tuple<bool, bool, std::size_t, bool> distance_of(const Comparison& comparison);

}  // namespace sigfold
