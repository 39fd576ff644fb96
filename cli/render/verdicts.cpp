#include "cli/render/verdicts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/render/table.hpp"
#include "cli/render/width.hpp"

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

std::vector<std::string> evidence_lines(const Verdict& verdict) {
  std::vector<std::string> lines{verdict.evidence};
  if (!verdict.assumed_domain.empty()) lines.push_back("domain assumed: " + verdict.assumed_domain);
  if (!verdict.broken_link.empty() && verdict.broken_link != verdict.statement)
    lines.push_back("the link that breaks: " + abbreviate(verdict.broken_link, 120));
  for (const Binding& side : verdict.sides) {
    constexpr std::size_t kLongestSide = 60;
    const std::string position = &side == &verdict.sides.front() ? "the left side" : "the right side";
    if (side.name != side.value)
      lines.push_back((side.name.size() > kLongestSide || side.name.starts_with("if(") ? position : side.name) +
                      " is " + side.value);
  }
  if (!verdict.pattern.empty()) lines.push_back(verdict.pattern);
  for (const std::string& theorem : verdict.theorems) lines.push_back("uses " + theorem);
  return lines;
}

std::string verdicts_text(const std::vector<Verdict>& verdicts, bool colour) {
  std::string text;
  for (const Verdict& verdict : verdicts) {
    const std::string place =
        verdict.span.source ? fmt::format("{}:{}  ", verdict.span.source->name, line_number_of(verdict.span)) : "";
    const std::string title = verdict.name.empty() ? abbreviate(verdict.statement, 100) : verdict.name;
    text += painted(fmt::format("{:<10}", name_of(verdict.status)), colour_of(verdict.status), colour) +
            one_line(place + title) + "\n";
    for (const std::string& line : evidence_lines(verdict)) text += std::string(12, ' ') + one_line(line) + "\n";
  }
  return text + totals_text(verdicts) + "\n";
}

std::string totals_text(const std::vector<Verdict>& verdicts) {
  std::map<Status, std::size_t> counts;
  for (const Verdict& verdict : verdicts) ++counts[verdict.status];
  std::vector<std::string> totals;
  for (const auto& [status, count] : counts) totals.push_back(fmt::format("{} {}", count, name_of(status)));
  return join(totals, ", ");
}

int exit_code_of(const std::vector<Verdict>& verdicts) {
  const auto any = [&](Status status) { return std::ranges::count(verdicts, status, &Verdict::status) > 0; };
  return any(Status::Refuted) ? 1 : any(Status::Undecided) ? 3 : 0;
}

std::string verdicts_table(const std::vector<Verdict>& verdicts, const std::string& format) {
  std::vector<Row> rows;
  for (const Verdict& verdict : verdicts) {
    rows.push_back(
        {std::string(name_of(verdict.status)), verdict.span.source ? std::to_string(line_number_of(verdict.span)) : "",
         one_line(verdict.name.empty() ? verdict.statement : verdict.name), join(evidence_lines(verdict), "; ")});
  }
  return render_table(format, {{"status"}, {"line", true}, {"claim"}, {"evidence"}}, rows, false);
}

Json verdicts_json(const std::vector<Verdict>& verdicts) {
  Json claims = Json::array();
  for (const Verdict& verdict : verdicts) {
    const bool is_refuted = verdict.status == Status::Refuted;
    Json& claim = claims.emplace_back(Json{{"name", verdict.name},
                                           {"file", verdict.span.source ? verdict.span.source->name : ""},
                                           {"line", line_number_of(verdict.span)},
                                           {"statement", verdict.statement},
                                           {"status", name_of(verdict.status)},
                                           {"evidence", verdict.evidence},
                                           {"range", verdict.range},
                                           {"points", verdict.points},
                                           {"counterexample", is_refuted ? json_of(verdict.counterexample) : Json()}});
    if (!verdict.assumed_domain.empty()) claim["assumed_domain"] = verdict.assumed_domain;
    if (!verdict.theorems.empty()) claim["theorems"] = verdict.theorems;
    if (!is_refuted) continue;
    claim["link"] = verdict.broken_link;
    claim["sides"] = Json::array();
    for (const Binding& side : verdict.sides)
      claim["sides"].push_back({{"expression", side.name}, {"value", side.value}});
    claim["pattern"] = verdict.pattern;
  }
  return claims;
}

}  // namespace sigfold
