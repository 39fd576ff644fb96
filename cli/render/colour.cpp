// Wraps text in ANSI escape sequences.
#include "cli/render/colour.hpp"

#include <fmt/format.h>

namespace sigfold {

std::string painted(std::string_view text, Colour colour, bool enabled) {
  return enabled ? fmt::format("\033[{}m{}\033[0m", static_cast<int>(colour), text) : std::string(text);
}

}  // namespace sigfold
