// The first pass over text in the language: its statements and their heads.

#pragma once

#include "ast/limits.hpp"
#include "ast/traverse.hpp"
#include "grammar/statement.hpp"

namespace sigfold {

/// A statement with its beginning understood and its formula not yet read.
struct Sketch {
  enum class Role : std::uint8_t { Equation, Claim, Extension };

  Role role = Role::Equation;
  Head head;
  std::string quoted;                         ///< a claim's title or an extension's target
  std::vector<std::string> domain_variables;  ///< the names that its `for` clauses begin with
  Span formula;                               ///< all that follows the head
  Span whole;
};

/// Splits language text into statements, matches their brackets and reads their heads.
/// With `role` Claim, each statement is a claim whether or not it begins with that word.
std::vector<Sketch> outline_statements(const SourcePtr& source, Sketch::Role role, const Limits& limits);

/// The names that stand somewhere in a formula without a bracket after them.
NameSet names_without_brackets(const Span& formula);

/// The name that a token spells: `π` is `pi`.
inline std::string name_spelt(std::string_view token) { return std::string(token == "π" ? "pi" : token); }

}  // namespace sigfold
