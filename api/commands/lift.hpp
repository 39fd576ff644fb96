// `lift`: takes a record L to the prime f(L), and confirms it.
#pragma once

#include "api/inputs.hpp"
#include "eval/engine/evaluate.hpp"

namespace sigfold {

struct LiftRequest {
  Input input;
  InputOptions options;
  std::string record;  ///< L, an integer of at least 2, which may be a formula: "10^9"
  Engine engine = Engine::Fast;
};

struct LiftResult {
  std::string entry;  ///< the name of f
  std::string record;
  std::string value;
  bool is_prime = false;  ///< by a test that does not use the formula
  bool exceeds = false;   ///< f(L) > L
};

LiftResult answer(const LiftRequest& request, const Session& session);

std::string json_text(const LiftResult& result);

}  // namespace sigfold
