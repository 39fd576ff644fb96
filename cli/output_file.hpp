// Writes the file that -o names.
#pragma once

#include "cli/console.hpp"

namespace sigfold {

/// Fails if it is plain beforehand that `write_output` would, so that no long work is lost.
void check_output(const std::string& path);

/// Replaces the file, or the one that it links to, only once the new one is whole; after a failure nothing has changed.
/// "" and "-" are standard output. A device or a pipe is written to as it is.
void write_output(const std::string& path, std::string_view text, Console& console);

}  // namespace sigfold
