// The definitions of a paper, by name.

#pragma once

#include "grammar/document/paper.hpp"

namespace sigfold::document {

/// What a paper defines under one name.
struct Defined {
  const Assertion* source = nullptr;
  Equation rule;  ///< without a domain
  std::vector<Equation> base_cases;
  Domain stated;                  ///< where the paper says that the rule holds
  std::vector<Expr> calls;        ///< of anything but itself
  std::vector<Diagnostic> notes;  ///< on how it was read
  const Assertion* redefined_at = nullptr;
  bool is_recursive = false;
  Expr open_call;  ///< of the undefined function that it needs, directly or not, if the paper has candidates for that
};

/// The definitions of a paper. Only those that can be evaluated, perhaps after a choice of candidate, are in it.
struct Glossary {
  std::map<std::string, Defined, std::less<>> defined;
  std::map<std::string, std::vector<std::string>, std::less<>> candidates;  ///< `U_sq` and `U_lin` for an undefined `U`
  std::set<const Assertion*> taken;                                         ///< as a rule or a base case
  std::map<const Assertion*, Diagnostic> faults;                            ///< of would-be definitions
  std::map<const Assertion*, std::string> names;                            ///< of the rules, by their source
  std::set<Op> taken_notations;
  NameSet given;  ///< by `--let` or an extending file
};

/// Drops the definitions that need something undefined or that go round in a circle, and finds the candidates.
void close_glossary(Glossary& glossary, Names& names);

/// Whether the name means at that place what the glossary says.
inline bool is_in_force(const Defined& defined, const Assertion& at) {
  return defined.redefined_at == nullptr || (defined.source <= &at && &at < defined.redefined_at);
}

std::vector<Expr> calls_in(const Expr& expr);

}  // namespace sigfold::document
