// The verdict on a claim, and the check of all the claims of a program.
#pragma once

#include "analysis/claims/domain_search.hpp"

namespace sigfold {

enum class Status : std::uint8_t { Proved, Tested, Refuted, Undecided, Skipped };

std::string_view name_of(Status status);

struct Verdict {
  std::string name;
  Span span;
  std::string statement;
  std::string assumed_domain;  ///< empty if the claim states its own
  Status status = Status::Skipped;
  std::string evidence;
  std::string range;  ///< on which it was tested as written
  std::uint64_t points = 0;
  std::vector<std::string> theorems;

  // Of a refutation.
  std::vector<Binding> counterexample;
  std::string broken_link;
  std::vector<Binding> sides;  ///< each side of that link, and its value
  std::string pattern;
};

struct CheckOptions {
  FixedRanges ranges;
  std::optional<double> seconds = 3;  ///< for all claims together
  bool has_own_budget = false;        ///< the user chose it, so cheap claims are not cut off early either
};

/// One verdict for each claim, and for each passed-over line that looked like one. A claim is always tested as
/// written, even if it can be derived.
std::vector<Verdict> check_claims(const Program& program, const CheckOptions& options, const Context& context);

}  // namespace sigfold
