// A certificate is the JSON record of a comparison, from which anyone can derive it again.
#pragma once

#include "api/json.hpp"
#include "api/standalone.hpp"

namespace sigfold {

constexpr int kCertificateVersion = 1;

/// Everything in it follows from `formulas` and from the extents of the samples.
Json certificate_of(const std::vector<StandaloneFormula>& formulas, Context& context);

/// FNV-1a over the content, whatever its layout and the order of its keys. It shows edits; it is no signature.
std::string digest_of(const Json& certificate);

}  // namespace sigfold
