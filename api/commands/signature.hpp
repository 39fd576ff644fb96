// `signature`: the kinds of operator that formulas are made of, each with a witness.
#pragma once

#include "analysis/form/palette.hpp"
#include "api/inputs.hpp"
#include "ast/print/text.hpp"

namespace sigfold {

struct SignatureRequest {
  std::vector<Input> inputs;  ///< none for the whole catalogue
  InputOptions options;
  bool seeks_periodicity = true;  ///< which alone needs values
};

struct FormulaSignature {
  std::string name;
  Anatomy anatomy;
  Signature signature;
  std::vector<int> coordinates;  ///< 1 or 0 for each of kCoordinateNames
  std::optional<LinearPlusPeriodic> periodicity;
};

struct SignatureResult {
  std::vector<FormulaSignature> formulas;
};

SignatureResult answer(const SignatureRequest& request, const Session& session);

std::string json_text(const SignatureResult& result);

}  // namespace sigfold
