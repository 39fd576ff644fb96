// What every formula of the catalogue must have, and the claims that it makes.

#include "formulas/catalogue.hpp"

#include <algorithm>

#include "analysis/claims/claims.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::vector<Verdict> on_a_small_range(const Program& program) {
  const Context context({});
  return check_claims(program, {{{"", {0, 5}}}, std::nullopt}, context);
}

}  // namespace

TEST_CASE("every claim of the catalogue holds, and breaking any one formula makes its check fail") {
  CHECK(catalogue_files().size() >= 20);
  for (const CatalogueFile& file : catalogue_files()) {
    INFO(std::string(file.name));
    Program program = program_of("@" + std::string(file.name));
    for (const Verdict& verdict : on_a_small_range(program)) {
      INFO(verdict.name, ": ", verdict.evidence);
      CHECK((verdict.status == Status::Proved || verdict.status == Status::Tested));
    }
    Definition& entry = program.definitions[program.positions.at(program.entry)];
    entry.body = make_binary(Op::Add, entry.body, make_integer(1));
    // The first claim is the one about the entry, and leaving out the others keeps this quick.
    program.claims.resize(1);
    CHECK(on_a_small_range(program).front().status == Status::Refuted);
  }
}

}  // namespace sigfold
