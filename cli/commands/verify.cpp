// `sigfold verify`: says whether a certificate stands.
#include "api/commands/verify.hpp"

#include "api/wording/printable.hpp"
#include "cli/command.hpp"

namespace sigfold {
namespace {

int run_verify(const Invocation& invocation) {
  const Options& options = invocation.options;
  if (options.sources.size() != 1 || options.sources[0].is_formula) {
    fail(Problem::BadInput, "verify needs one certificate", {}, "`sigfold compare A B --format json` writes one");
  }
  const std::string& path = options.sources[0].text;
  const VerifyResult result = answer(VerifyRequest{path}, invocation.session);
  const bool stands = result.flaws.empty();
  if (options.format == Format::JsonText) {
    invocation.console.write(json_text(result));
  } else if (stands) {
    invocation.console.write(printable(path) + " stands: every field follows from its formulas\n");
  } else {
    invocation.console.write(printable(path) + " is refuted:\n" + join(result.flaws, "\n") + "\n");
  }
  return stands ? 0 : 1;
}

}  // namespace

Command verify_command() {
  return {"verify", "Derive a saved certificate again", {"certificate.json"},
          {},       {Format::Table, Format::JsonText},  run_verify};
}

}  // namespace sigfold
