// The texts of the catalogue, compiled into the program.

#pragma once

#include <span>
#include <string_view>

namespace sigfold {

struct CatalogueFile {
  std::string_view name;  ///< without `@` or extension
  std::string_view text;
};

/// The .sf files of this folder, sorted by name. The build generates the definition.
std::span<const CatalogueFile> catalogue_files();

}  // namespace sigfold
