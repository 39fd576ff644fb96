// The verdicts on claims in words, the same on a terminal and in the report.
#pragma once

#include "analysis/claims/claims.hpp"

namespace sigfold {

/// "proved", "refuted", and so on.
std::string_view status_text(const Verdict& verdict);

/// The evidence, then the details of a refutation or a proof.
std::vector<std::string> evidence_lines(const Verdict& verdict);

/// "3 proved, 1 refuted"
std::string totals_text(const std::vector<Verdict>& verdicts);

}  // namespace sigfold
