// A plot as data, and its drawing.
#pragma once

#include "analysis/cost/curves.hpp"
#include "api/report/html.hpp"

namespace sigfold {

struct PlotLine {
  std::string label;
  Curve curve;
  bool is_reference = false;  ///< what the others are held against
};

struct Plot {
  enum class Style : std::uint8_t {
    Logarithmic,  ///< lines on a scale of powers of ten; values below 1 are left out
    Stairs,       ///< a level for each integer, on a linear scale
  };
  Style style = Style::Logarithmic;
  std::string title;
  std::string caption;
  std::string variable;
  std::vector<PlotLine> lines;
  std::optional<std::int64_t> flip;
};

/// A figure with its SVG drawing and legend, or nothing if there is too little to draw.
Html figure_of(const Plot& plot);

}  // namespace sigfold
