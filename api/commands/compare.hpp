// `compare`: whether formulas differ in form, and whether they are one function.
#pragma once

#include "api/chosen_points.hpp"
#include "api/inputs.hpp"
#include "api/standalone.hpp"

namespace sigfold {

struct CompareRequest {
  std::vector<Input> inputs;  ///< one alone is compared with the nearest in the catalogue
  InputOptions options;
  PointTexts at;  ///< the range on which values are compared

  // Each part of the result takes work of its own.
  bool wants_summaries = false;
  bool wants_pairs = false;
  bool wants_certificate = false;
};

/// One formula in a few words for each aspect.
struct FormulaSummary {
  std::string signature;
  std::string schedule;
  std::string schedule_growth;
  std::string literal_cost;
  std::string incremental_cost;
  std::string forward_count;
  std::string normal_form;
  std::string first_values;
  std::optional<ForwardCount> model;  ///< of which `forward_count` is the gist
};

struct ComparedPair {
  std::size_t first = 0;  ///< positions in the result's `formulas`
  std::size_t second = 0;
  Comparison comparison;
  std::vector<std::string> sentences;  ///< the verdict first
};

struct CompareResult {
  enum class Pairing : std::uint8_t {
    Two,     ///< the first of two inputs against the second
    Nearby,  ///< the one input against each of the rest, which come from the catalogue
    All,     ///< each of three or more inputs against each other, in both orders
  };
  Pairing pairing = Pairing::Two;
  std::vector<StandaloneFormula> formulas;
  std::vector<FormulaSummary> summaries;  ///< one for each formula
  std::vector<ComparedPair> pairs;
  std::string certificate;  ///< the JSON of this command, which `verify` reads
};

CompareResult answer(const CompareRequest& request, const Session& session);

}  // namespace sigfold
