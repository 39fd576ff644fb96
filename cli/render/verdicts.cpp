// Colours each status, and keeps titles and evidence on their lines.
#include "cli/render/verdicts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/wording/printable.hpp"
#include "cli/render/colour.hpp"
#include "cli/render/table.hpp"

namespace sigfold {
namespace {

Colour colour_of(Status status) {
  if (status == Status::Refuted) return Colour::Red;
  return status == Status::Proved || status == Status::Tested ? Colour::Green : Colour::Yellow;
}

std::string one_line(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  return printable(text);
}

}  // namespace

std::string verdicts_text(const std::vector<Verdict>& verdicts, bool colour) {
  std::string text;
  for (const Verdict& verdict : verdicts) {
    const std::string place =
        verdict.span.source ? fmt::format("{}:{}  ", verdict.span.source->name, line_number_of(verdict.span)) : "";
    const std::string title = verdict.name.empty() ? abbreviate(verdict.statement, 100) : verdict.name;
    text += painted(fmt::format("{:<10}", status_text(verdict)), colour_of(verdict.status), colour) +
            one_line(place + title) + "\n";
    for (const std::string& line : evidence_lines(verdict)) text += std::string(12, ' ') + one_line(line) + "\n";
  }
  return text + totals_text(verdicts) + "\n";
}

int exit_code_of(const std::vector<Verdict>& verdicts) {
  const auto any = [&](Status status) { return std::ranges::count(verdicts, status, &Verdict::status) > 0; };
  return any(Status::Refuted) ? 1 : any(Status::Undecided) ? 3 : 0;
}

std::string verdicts_table(const std::vector<Verdict>& verdicts, Format format) {
  std::vector<Row> rows;
  for (const Verdict& verdict : verdicts) {
    rows.push_back(
        {std::string(status_text(verdict)), verdict.span.source ? std::to_string(line_number_of(verdict.span)) : "",
         one_line(verdict.name.empty() ? verdict.statement : verdict.name), join(evidence_lines(verdict), "; ")});
  }
  return render_table(format, {{"status"}, {"line", true}, {"claim"}, {"evidence"}}, rows, false);
}

}  // namespace sigfold
