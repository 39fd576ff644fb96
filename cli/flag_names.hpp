// How the command line spells the options that the layers below it name in their messages.
#pragma once

#include "api/session.hpp"

namespace sigfold {

std::string_view flag_name(Option option);

}  // namespace sigfold
