// `verify`: derives a saved certificate again, and says where it does not stand.
#pragma once

#include <optional>
#include <string>

#include "api/session.hpp"

namespace sigfold {

struct VerifyRequest {
  std::string name;  ///< a path or "-"; with `text`, the name to show for it
  std::optional<std::string> text;
};

struct VerifyResult {
  /// The first few fields that do not stand, with what each holds and what it should. Empty if all do.
  std::vector<std::string> flaws;
};

/// Fails if the text is no certificate.
VerifyResult answer(const VerifyRequest& request, const Session& session);

std::string json_text(const VerifyResult& result);

}  // namespace sigfold
