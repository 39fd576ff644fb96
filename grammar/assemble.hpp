// Gathers the equations of all sources into the definitions of one program.

#pragma once

#include "ast/diagnostic.hpp"
#include "ast/limits.hpp"
#include "ast/traverse.hpp"
#include "grammar/statement.hpp"

namespace sigfold {

/// Gathers the equations of one source after another into definitions. A later source replaces a definition in
/// its place; if it gives base cases only, it replaces just those.
class Assembler {
 public:
  /// The name that bare expressions get.
  explicit Assembler(std::string bare_name) : bare_name_(std::move(bare_name)) {}

  void add_source(const std::vector<Equation>& equations);

  /// What the definitions that were replaced used to call. These are helpers still, and never the entry.
  [[nodiscard]] const NameSet& former_helpers() const { return former_helpers_; }

  Program take() && { return std::move(program_); }

 private:
  void add_definition(const std::string& name, const std::vector<const Equation*>& equations);

  std::string bare_name_;
  Program program_;
  NameSet former_helpers_;
};

}  // namespace sigfold
