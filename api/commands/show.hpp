// `show`: prints how a source was read, in one of several notations.
#pragma once

#include "api/inputs.hpp"

namespace sigfold {

enum class ShownAs : std::uint8_t { Language, Unicode, Latex, Tree, Dot, Gp };

struct ShowRequest {
  Input input;
  InputOptions options;
  ShownAs notation = ShownAs::Language;
  bool inlines = false;  ///< all definitions are folded into one expression
};

struct ShowResult {
  std::string text;
};

ShowResult answer(const ShowRequest& request, const Session& session);

}  // namespace sigfold
