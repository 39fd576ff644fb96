// The audit itself, and the formulas that it is always run on.

#include "tests/soundness/audit.hpp"

#include <fstream>
#include <sstream>

#include "formulas/catalogue.hpp"
#include "tests/support/support.hpp"

namespace sigfold::soundness {
namespace {

/// What the audit says to a conclusion about n, drawn where n >= 0.
std::string objection_to(Conclusion::Kind kind, const std::vector<std::string>& texts) {
  Coverage coverage;
  Effort effort;
  Conclusion said{kind, {}, "n"};
  for (const std::string& text : texts) said.forms.push_back(to_form(expr_of(text)));
  try {
    auditing_witness({}, coverage)(said, Facts(effort).with({"n", {0}}));
  } catch (const Fault& fault) {
    return fault.details;
  }
  return "";
}

}  // namespace

TEST_CASE("the audit objects to what is false at an edge, and to nothing else") {
  using Said = Conclusion::Kind;
  CHECK(objection_to(Said::Equal, {"sum(k = 1..n, 1/n)", "1"}).starts_with("at n = 0;"));
  CHECK(objection_to(Said::Equal, {"sum(k = 1..n, 1)", "n"}).empty());
  CHECK(objection_to(Said::Positive, {"n"}).starts_with("at n = 0;"));
  CHECK(objection_to(Said::Nonnegative, {"n"}).empty());
  CHECK(objection_to(Said::Nonnegative, {"n^2 - 2n"}).starts_with("at n = 1;"));
  CHECK(objection_to(Said::Nonzero, {"n - 2"}).starts_with("at n = 2;"));
  CHECK(objection_to(Said::Integer, {"n/2"}).starts_with("at n = 1;"));
  CHECK(objection_to(Said::Defined, {"1/(n - 3)"}).starts_with("at n = 3;"));
  CHECK(objection_to(Said::NeverFalls, {"(n - 1)^2"}).starts_with("at n = 0;"));
  CHECK(objection_to(Said::NeverRises, {"-n^2"}).empty());
}

TEST_CASE("every derivation in the catalogue passes the audit") {
  for (const CatalogueFile& file : catalogue_files()) CHECK(audit_as_a_test(program_of("@" + std::string(file.name))));
}

TEST_CASE("so does every formula in the manual and in the snapshots") {
  int audited = 0;
  for (const char* folder : {"", "docs", "tests/cli/snapshots"}) {
    for (const auto& file : std::filesystem::directory_iterator(std::filesystem::path(SIGFOLD_SOURCE_DIR) / folder)) {
      if (file.path().extension() != ".md") continue;
      std::ifstream stream(file.path());
      // Between single quotes, every second piece of a command is an argument.
      for (std::string line; std::getline(stream, line);) {
        std::istringstream command(line.starts_with("$ ") ? line : "");
        for (std::string before, quoted; std::getline(command, before, '\'') && std::getline(command, quoted, '\'');)
          audited += before.ends_with("-e ") && audit_as_a_test(Request{"-e", quoted}) ? 1 : 0;
      }
    }
  }
  CHECK(audited > 20);
}

}  // namespace sigfold::soundness
