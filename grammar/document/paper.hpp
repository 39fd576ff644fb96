// A paper with its formulas laid out and split into statements, before any name has a meaning.

#pragma once

#include "ast/traverse.hpp"
#include "grammar/document/mathematics.hpp"
#include "grammar/document/wording.hpp"

namespace sigfold::document {

/// One stretch of inline or displayed mathematics.
struct Fragment {
  Piece piece;
  Wording wording;
  Row row;                          ///< empty if it could not be laid out
  std::optional<Diagnostic> fault;  ///< and why not
  std::vector<Diagnostic> notes;
  bool is_about_variables = false;  ///< `n`, `m, n \ge 1`, `k = 3`
  bool holds_definition = false;

  [[nodiscard]] bool is_displayed() const { return piece.kind == Piece::Kind::Display; }
};

/// One statement of a fragment.
struct Assertion {
  std::size_t fragment = 0;
  Statement statement;
  std::optional<Head> head;
  Span span;
  bool is_boxed = false;
  bool has_stray_neighbour = false;  ///< a remark or the rest of a list stands beside it, and states nothing
};

using Assertions = std::vector<const Assertion*>;

struct Paper {
  Tokens tokens;
  Style style;
  std::vector<Fragment> fragments;
  std::vector<Assertion> assertions;
  std::vector<TokenView> tables;
  std::vector<PassedOver> passed_over;
  std::optional<Diagnostic> boxed_fault;  ///< of a boxed formula that could not be laid out
  NameSet usual_names;                    ///< `p`, `pi` and the like, where the prose gives them their usual meaning
  NameSet own_words;             ///< that it defines, readably or not, or speaks of, and so never names of the library
  std::set<Op> taken_notations;  ///< the built-ins whose notation the paper uses for something else
  std::vector<std::size_t> conventions;  ///< the fragments that hold "throughout"
  bool speaks_of_residue_symbols = false;
  bool speaks_of_primes = false;
  bool speaks_of_floor = false;
};

Paper paper_of(Tokens tokens, const Style& style, const Limits& limits);

inline const Fragment& fragment_of(const Paper& paper, const Assertion& assertion) {
  return paper.fragments[assertion.fragment];
}

/// Begins a statement in which the letters that stand by themselves in the rows are variables.
void begin_reading(const Paper& paper, Names& names, const std::vector<RowView>& rows,
                   std::vector<std::string> variables = {});

/// Gives up on the statement that is being read.
[[noreturn]] void pass_over(std::string reason);

/// Runs `read`, and returns why it gave up, if it did. A limit still ends the whole reading.
std::optional<Diagnostic> attempt(const std::function<void()>& read);

}  // namespace sigfold::document
