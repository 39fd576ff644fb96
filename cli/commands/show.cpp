// `sigfold show`: prints a source as it was read.
#include "api/commands/show.hpp"

#include "cli/command.hpp"
#include "cli/sources.hpp"

namespace sigfold {
namespace {

int run_show(const Invocation& invocation) {
  const Options& options = invocation.options;
  const ShowRequest request{single_input(options), options.reading, options.show_as, options.show_inline};
  invocation.console.write(answer(request, invocation.session).text);
  return 0;
}

}  // namespace

Command show_command() {
  return {"show",
          "Print how a source was read",
          {"@willans --as unicode", "@alpay --inline --as latex", "-e '-2^2n' --as tree", "@alpay --as gp"},
          {Flag::As, Flag::Inline},
          {},
          run_show};
}

}  // namespace sigfold
