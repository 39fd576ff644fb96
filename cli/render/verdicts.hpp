// The verdicts on claims, for a terminal or a table, and as an exit code.
#pragma once

#include "api/wording/verdicts.hpp"
#include "cli/format.hpp"

namespace sigfold {

/// Each verdict with its evidence on a few lines, and a count of each status.
std::string verdicts_text(const std::vector<Verdict>& verdicts, bool colour);
std::string verdicts_table(const std::vector<Verdict>& verdicts, Format format);

/// 1 if one is refuted, or else 3 if one is undecided.
int exit_code_of(const std::vector<Verdict>& verdicts);

}  // namespace sigfold
