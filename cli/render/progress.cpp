// Draws the bar, and rounds times to a unit that suits them.
#include "cli/render/progress.hpp"

#include <fmt/format.h>

namespace sigfold {
namespace {

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return seconds < 200'000 ? fmt::format("{:.0f} h", seconds / 3600) : fmt::format("{:.3g} days", seconds / 86'400);
}

}  // namespace

std::string render_progress(double seconds, double fraction_done) {
  constexpr std::size_t kBarWidth = 24;
  const bool is_known = fraction_done > 0 && fraction_done < 1;
  if (!is_known) return fmt::format("working, {} so far", duration_text(seconds));
  const std::string bar(static_cast<std::size_t>(fraction_done * kBarWidth), '#');
  return fmt::format("[{:-<{}}] {}%, about {} left", bar, kBarWidth, static_cast<int>(100 * fraction_done),
                     duration_text(seconds * (1 - fraction_done) / fraction_done));
}

}  // namespace sigfold
