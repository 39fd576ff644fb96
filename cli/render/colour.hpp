// Colours for a terminal.
#pragma once

#include <string>

namespace sigfold {

enum class Colour : unsigned char { Bold = 1, Red = 31, Green = 32, Yellow = 33, Cyan = 36 };

std::string painted(std::string_view text, Colour colour, bool enabled);

}  // namespace sigfold
