// Every formula that a test reads is audited as well, so a new test of anything is also a test of the rules.

#include "ast/print/text.hpp"
#include "tests/soundness/audit.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

bool audit_as_a_test(const Program& program) {
  soundness::Coverage coverage;
  try {
    soundness::audit(program, coverage);
    return true;
  } catch (const soundness::Fault& fault) {
    FAIL_CHECK("the audit of ", to_text(program), " objects to ", fault.check, " ", fault.details);
    return false;
  }
}

bool audit_as_a_test(const Request& request) {
  std::vector<Diagnostic> notes;
  try {
    return audit_as_a_test(load(request, {}, notes));
  } catch (const Error&) {
    return false;  // a test of bad input
  }
}

void audit_sources_in(const std::vector<std::string>& arguments) {
  Request changes;
  std::vector<Request> requests;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const std::string& flag = arguments[i - 1];
    if (flag == "--let") changes.lets.push_back(arguments[i]);
    if (flag == "--claim") changes.claims.push_back(arguments[i]);
    if (flag == "--entry") changes.entry = arguments[i];
    const bool is_file =
        arguments[i].ends_with(".sf") || arguments[i].ends_with(".tex") || arguments[i].ends_with(".md");
    if (flag == "-e") {
      requests.push_back({"-e", arguments[i]});
    } else if (is_file || arguments[i].starts_with('@')) {
      requests.push_back({arguments[i]});
    }
  }
  if (requests.empty()) requests.push_back({"-e", ""});
  for (const Request& request : requests) {
    const bool is_catalogue = request.source.starts_with('@') && changes.lets.empty() && changes.claims.empty();
    if (!is_catalogue)
      audit_as_a_test(Request{request.source, request.text, changes.entry, changes.lets, changes.claims});
  }
}

}  // namespace sigfold
