// Refuses what a b-file cannot hold.
#include "api/bfile_lines.hpp"

#include <fmt/format.h>

namespace sigfold {

BFileLines::BFileLines(const EvalHeading& heading, const Limits& limits) : limits_(limits) {
  if (heading.entry().parameters.size() != 1)
    fail(Problem::BadInput, "a b-file needs a formula of exactly one parameter", heading.entry().span);
}

std::string BFileLines::line_for(const EvalRow& row) {
  const Value& index = row.point.front();
  const std::string index_text = row.heading.argument_text(index);
  const std::string term = row.value_text();
  if (!index.is_integer() || term.find_first_of("./") != std::string::npos) {
    fail(Problem::BadInput,
         fmt::format("a b-file holds integers only, but at {} the value is {}", index_text, abbreviate(term)));
  }
  if (next_index_ && *next_index_ != index.rational()) {
    fail(Problem::BadInput, "the indices of a b-file must be consecutive", {},
         naming(Option::At, limits_, "give {} one range, such as 1..1000"));
  }
  next_index_ = index.rational() + 1;
  return index_text + " " + term + "\n";
}

}  // namespace sigfold
