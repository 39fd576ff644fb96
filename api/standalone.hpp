// A formula printed with all that it needs and read back, so that a comparison rests on that text alone.
#pragma once

#include "analysis/compare/comparison.hpp"

namespace sigfold {

/// A formula as a certificate holds it: self-contained text, and what follows from that text alone.
struct StandaloneFormula {
  std::string name;
  std::string text;
  Program program;
  Profile profile;
};

StandaloneFormula read_standalone(std::string name, std::string text, const std::string& entry,
                                  const std::optional<Extent>& extent, std::uint64_t budget, Context& context);

StandaloneFormula standalone_of(const Program& program, const std::optional<Extent>& extent, std::uint64_t budget,
                                Context& context);

/// The few other formulas of the catalogue that come nearest, in order.
std::vector<StandaloneFormula> nearest_in_catalogue(const StandaloneFormula& formula, Context& context);

}  // namespace sigfold
