// Puts a verdict's evidence into lines, and counts verdicts by status.
#include "api/wording/verdicts.hpp"

#include <fmt/format.h>

#include <map>

namespace sigfold {

std::string_view status_text(const Verdict& verdict) { return name_of(verdict.status); }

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

std::string totals_text(const std::vector<Verdict>& verdicts) {
  std::map<Status, std::size_t> counts;
  for (const Verdict& verdict : verdicts) ++counts[verdict.status];
  std::vector<std::string> totals;
  for (const auto& [status, count] : counts) totals.push_back(fmt::format("{} {}", count, name_of(status)));
  return join(totals, ", ");
}

}  // namespace sigfold
