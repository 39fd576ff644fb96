// Cuts a long line to the surroundings of the cause, and draws the caret under it.
#include "cli/render/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/wording/printable.hpp"
#include "cli/render/colour.hpp"

namespace sigfold {
namespace {

/// The span's line, cut to its surroundings if it is long, over a row that marks the span.
std::string excerpt(const Span& span, Colour mark, bool colour) {
  constexpr std::size_t kLongestLine = 160;
  constexpr std::size_t kContext = 60;
  const std::string_view text = span.source->text;
  const Span line = line_of(span);
  Span shown = line;
  if (line.end - line.begin > kLongestLine) {
    shown.begin = span.begin - std::min(span.begin - line.begin, kContext);
    shown.end = std::min(line.end, span.begin + kContext);
    while (is_continuation_byte(text[shown.begin])) --shown.begin;
    while (shown.end < line.end && is_continuation_byte(text[shown.end])) ++shown.end;
  }
  const std::string before =
      (shown.begin > line.begin ? "… " : "") + printable(text_of({span.source, shown.begin, span.begin}));
  const std::string rest =
      printable(text_of({span.source, span.begin, shown.end})) + (shown.end < line.end ? " …" : "");
  const std::size_t width = display_width(printable(text_of({span.source, span.begin, std::min(span.end, shown.end)})));
  const std::string underline = "^" + std::string(std::max<std::size_t>(width, 1) - 1, '~');
  return fmt::format("    {}{}\n    {}{}\n", before, rest, std::string(display_width(before), ' '),
                     painted(underline, mark, colour));
}

}  // namespace

std::string render_diagnostic(const Diagnostic& diagnostic, bool colour) {
  const bool is_note = diagnostic.problem == Problem::Note;
  const Colour mark = is_note ? Colour::Cyan : Colour::Red;
  const std::string place = diagnostic.span.source ? place_of(diagnostic.span) : "sigfold";
  std::string text = fmt::format("{} {} {}\n", painted(printable(place) + ":", Colour::Bold, colour),
                                 painted(is_note ? "note:" : "error:", mark, colour), printable(diagnostic.message));
  if (diagnostic.span.source) text += excerpt(diagnostic.span, mark, colour);
  bool is_innermost = true;
  for (const CallFrame& frame : diagnostic.frames) {
    if (frame.bindings.empty()) continue;
    const std::string bindings = abbreviate(to_string(frame.bindings), 400);
    const bool names_function = diagnostic.frames.size() > 1 && !frame.function.empty();
    text += is_innermost
                ? fmt::format("  at {}{}\n", bindings, names_function ? " in " + frame.function : "")
                : fmt::format("  called {}at {}\n", names_function ? "from " + frame.function + " " : "", bindings);
    is_innermost = false;
  }
  if (!diagnostic.hint.empty())
    text += fmt::format("  {} {}\n", painted("hint:", Colour::Cyan, colour), printable(diagnostic.hint));
  return text;
}

}  // namespace sigfold
