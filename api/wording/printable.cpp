// Walks through UTF-8 a character at a time, whether or not it is valid.
#include "api/wording/printable.hpp"

#include <utf8proc.h>

#include "ast/print/latex.hpp"

namespace sigfold {
namespace {

/// Calls `visit` with each character's code point, negative if it is broken, and its bytes.
template <class Visit>
void for_each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    utf8proc_int32_t point = -1;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &point);
    const std::size_t size = length > 0 ? static_cast<std::size_t>(length) : 1;
    visit(point, text.substr(0, size));
    text.remove_prefix(size);
  }
}

}  // namespace

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for_each_character(text, [&](utf8proc_int32_t point, std::string_view) {
    width += point < 0x80 ? 1 : static_cast<std::size_t>(utf8proc_charwidth(point));
  });
  return width;
}

std::string printable(std::string_view text) {
  std::string shown;
  for_each_character(text, [&](utf8proc_int32_t point, std::string_view bytes) {
    if (point == '\t' || point == '\n') {
      shown += ' ';
    } else {
      shown += point < 0x20 || (point >= 0x7F && point < 0xA0) ? "\uFFFD" : bytes;
    }
  });
  return shown;
}

std::string printable_in_latex(std::string_view text) { return escape_latex(printable(text)); }

}  // namespace sigfold
