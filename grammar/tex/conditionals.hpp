// TeX's conditionals: which branches are kept, and which are undecided.

#pragma once

#include <set>

#include "ast/diagnostic.hpp"
#include "grammar/tex/predicates.hpp"

namespace sigfold::tex {

/// Follows `\if… \else … \fi`. A branch that is not taken is dropped. If the test cannot be decided, all branches are
/// read, and their tokens are marked as undecided.
class Conditionals {
 public:
  Conditionals(Stream& stream, const MacroTable& table, Predicates& predicates, std::vector<Diagnostic>& notes)
      : stream_(stream), table_(table), predicates_(predicates), notes_(notes) {}

  /// Returns false if the command, which is no macro, is no part of a conditional.
  bool obey(const Token& command);

 private:
  /// A stranger is an unknown command whose name begins with `if`. It may be a package's switch, or no conditional.
  enum class Strangers : std::uint8_t { Count, Ignore };
  enum class Until : std::uint8_t { NextBranch, End };

  void begin(const Token& conditional, bool is_negated);
  void begin_case(const Token& conditional);
  void begin_undecided(const Token& conditional);
  void begin_braced(const Token& conditional);
  void leave();

  std::string skip(const Token& from, Until until);
  std::optional<std::size_t> distance_to(const Token& from, Until until, Strangers strangers);
  bool has_end(const Token& stranger);
  [[nodiscard]] bool is_stranger(std::string_view name) const;
  [[nodiscard]] bool opens_conditional(std::size_t distance, Strangers strangers) const;
  [[nodiscard]] bool has_braced_branches(std::string_view name, std::size_t arguments_at) const;
  [[nodiscard]] UndecidedDepth current() const;
  void note(std::string message, const Span& span, std::string hint);
  void note_undecided(const Token& conditional);

  struct Open {
    bool is_decided = false;
    UndecidedDepth undecided = 0;  ///< of the tokens in it
  };

  Stream& stream_;
  const MacroTable& table_;
  Predicates& predicates_;
  std::vector<Diagnostic>& notes_;
  std::vector<Open> open_;
  std::set<std::string, std::less<>> endless_;  ///< strangers that had no `\fi`, so that none is sought again
  std::set<std::string> noted_;
};

}  // namespace sigfold::tex
