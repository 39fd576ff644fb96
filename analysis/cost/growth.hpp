// The growth class of a function of one variable, and the limit of the ratio of two.
#pragma once

#include "analysis/cost/series.hpp"
#include "eval/algebra/form.hpp"

namespace sigfold {

/// What a function is asymptotic to as its one variable grows.
struct Growth {
  SeriesTerm leading;
  std::string variable;
};

/// Nothing if the function has other variables, or cannot be classed.
std::optional<Growth> growth_of(const Form& form, const std::string& variable);

/// The same for a schedule. One that ends up negative sums nothing, and has no class.
std::optional<Growth> growth_of(const Expr& expr, const std::vector<std::string>& parameters);

/// The class without its constant, as language text: "x*ln(x)", "2^n", or "unknown".
std::string class_text(const std::optional<Growth>& growth);

/// The limit of first/second.
struct RatioLimit {
  bool same_class = false;
  std::string text;  ///< "0", a constant, or "infinity"
};

std::optional<RatioLimit> ratio_limit(const std::optional<Growth>& first, const std::optional<Growth>& second);

}  // namespace sigfold
