// Draws a plot as inline SVG: axes, ticks, lines and a legend.
#include "api/report/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sigfold {
namespace {

/// Maps values to one direction of the drawing, which is 400 by 250.
struct PlotAxis {
  double from = 0;
  double to = 0;
  double least = HUGE_VAL;
  double most = -HUGE_VAL;

  void include(double value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
  [[nodiscard]] double place(double value) const { return from + (to - from) * (value - least) / (most - least); }

  /// Up to seven round values, whole unless the axis is shorter than one.
  [[nodiscard]] std::vector<double> ticks() const {
    const double rough = most - least >= 1 ? std::max((most - least) / 6, 1.0) : (most - least) / 6;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    std::vector<double> values;
    for (int i = 0; i <= 6 && (std::ceil(least / step) + i) * step <= most; ++i)
      values.push_back((std::ceil(least / step) + i) * step + 0.0);
    return values;
  }
};

using Dots = std::vector<std::pair<double, double>>;

Dots dots_of(const Curve& curve, Plot::Style style) {
  Dots dots;
  for (const auto& [x, value] : curve) {
    if (style == Plot::Style::Logarithmic && value >= 1) {
      dots.emplace_back(x, fmpz_dlog(floor(value).num()) / std::numbers::ln10);
    } else if (style == Plot::Style::Stairs) {
      dots.emplace_back(x, value.to_double());
    }
  }
  return dots;
}

Html label_at(double x, double y, std::string_view anchor, const Html& text) {
  return element(fmt::format(R"(text x="{:.1f}" y="{:.1f}" text-anchor="{}")", x, y, anchor), text);
}

Html stroke(std::string_view style, const std::string& path) {
  return element(fmt::format(R"(path class="{}" d="{}")", style, path), {});
}

Html grid_of(const Plot& plot, const PlotAxis& across, const PlotAxis& up) {
  Html grid;
  for (const double y : up.ticks()) {
    const std::string number = fmt::format("{:.5g}", y);
    grid += stroke("grid", fmt::format("M{} {:.1f}H{}", across.from, up.place(y), across.to));
    grid += label_at(across.from - 7, up.place(y) + 4, "end",
                     plot.style == Plot::Style::Stairs ? Html(number) : "10" + element("tspan dy=-5", number));
  }
  for (const double x : across.ticks()) grid += label_at(across.place(x), up.from + 20, "middle", fmt::format("{}", x));
  return grid +
         element("g class=variable", label_at((across.from + across.to) / 2, up.from + 36, "middle", plot.variable));
}

Html trace_of(const Dots& dots, Plot::Style style, const std::string& pen, const PlotAxis& across, const PlotAxis& up) {
  std::string line;
  std::string marks;
  for (const auto& [x, y] : dots) {
    const std::string spot = fmt::format("{:.1f} {:.1f}", across.place(x), up.place(y));
    const std::string step = fmt::format("H{:.1f}V{:.1f}", across.place(x), up.place(y));
    line += line.empty() ? "M" + spot : style == Plot::Style::Stairs ? step : "L" + spot;
    marks += "M" + spot + "h0";
  }
  return stroke(pen, line) + (style == Plot::Style::Stairs ? stroke(pen + " dots", marks) : Html());
}

}  // namespace

Html figure_of(const Plot& plot) {
  constexpr std::size_t kPens = 5;
  PlotAxis across{52, 388};
  PlotAxis up{208, 18};
  std::vector<Dots> drawn;
  up.include(0);
  for (const PlotLine& line : plot.lines) {
    for (const auto& [x, y] : drawn.emplace_back(dots_of(line.curve, plot.style))) {
      across.include(x);
      up.include(plot.style == Plot::Style::Logarithmic ? std::ceil(y) : y);
    }
  }
  if (across.least >= across.most) return {};
  if (up.least == up.most) up.include(1);

  Html drawing = element("title", plot.title) + grid_of(plot, across, up);
  if (plot.flip) {
    const double x = across.place(static_cast<double>(*plot.flip));
    const bool is_left = x < (across.from + across.to) / 2;
    drawing += stroke("flip", fmt::format("M{:.1f} 4V{}", x, up.from + 5)) +
               label_at(is_left ? x + 8 : x - 8, (up.from + up.to) / 2, is_left ? "start" : "end",
                        fmt::format("flip at {} = {}", abbreviate(plot.variable, 12), *plot.flip));
  }
  Html legend;
  for (std::size_t i = 0; i < drawn.size(); ++i) {
    if (drawn[i].empty()) continue;
    const std::string pen = plot.lines[i].is_reference ? "pen reference" : fmt::format("pen pen{}", i % kPens);
    drawing += trace_of(drawn[i], plot.style, pen, across, up);
    if (plot.lines[i].label.empty()) continue;
    legend += element(
        "li", element(R"(svg viewBox="0 0 28 8" aria-hidden=true)", stroke(pen, "M1 4H27")) + plot.lines[i].label);
  }
  return element("figure", element("h4", plot.title) +
                               element(R"(svg class=plot role=img viewBox="0 0 400 250")", drawing) +
                               (legend.empty() ? legend : element("ul class=legend", legend)) +
                               element("figcaption", plot.caption));
}

}  // namespace sigfold
