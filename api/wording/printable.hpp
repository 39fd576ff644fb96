// Makes users' text safe to show, and measures it.
#pragma once

#include <string>

namespace sigfold {

/// The columns that text takes in a font of fixed width.
std::size_t display_width(std::string_view text);

/// The text with tabs as spaces, and with control characters and broken UTF-8 made visible and harmless.
std::string printable(std::string_view text);

/// The same, with what is special to LaTeX escaped.
std::string printable_in_latex(std::string_view text);

}  // namespace sigfold
