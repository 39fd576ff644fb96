// `list`: the formulas in a source, or those of the catalogue.
#pragma once

#include "api/inputs.hpp"

namespace sigfold {

struct ListRequest {
  Input input;
  InputOptions options;
};

struct ListedFormula {
  enum class Kind : std::uint8_t { Entry, Definition, BaseCase, Claim, PassedOver };
  std::string name;
  Kind kind = Kind::Definition;
  std::string file;
  std::size_t line = 0;
  std::string formula;
  std::string reason;  ///< why it was passed over
};

struct ListResult {
  std::vector<ListedFormula> formulas;
  bool has_reasons = false;  ///< some were passed over
};

ListResult answer(const ListRequest& request, const Session& session);

std::string_view kind_text(ListedFormula::Kind kind);
std::string json_text(const ListResult& result);

struct CatalogueRequest {};

struct CatalogueEntry {
  std::string name;  ///< with its `@`
  std::string author;
  std::string year;
  std::string computes;
};

struct CatalogueResult {
  std::vector<CatalogueEntry> entries;
};

CatalogueResult answer(const CatalogueRequest& request, const Session& session);

std::string json_text(const CatalogueResult& result);

}  // namespace sigfold
