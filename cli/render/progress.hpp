// The progress line.
#pragma once

#include <string>

namespace sigfold {

/// One line with a bar and the time left, or with the time so far alone if the fraction is not between 0 and 1.
std::string render_progress(double seconds, double fraction_done);

}  // namespace sigfold
