// Keeps a macro's expansion together where TeX takes it as one argument.

#pragma once

#include "ast/diagnostic.hpp"
#include "grammar/tex/tokens.hpp"

namespace sigfold::tex {

/// Follows which commands, such as `\frac`, still wait for arguments. TeX takes those before it expands them, so a
/// macro in such a place is one argument, however long its body is.
class AwaitedArguments {
 public:
  /// Takes note of a token that is about to be typeset.
  void pass(const Token& token);

  /// The expansion of the macro that comes next, in braces if it is an argument.
  Tokens placed(Tokens expansion, const Token& use, std::vector<Diagnostic>& notes) const;

 private:
  struct Waiting {
    std::size_t depth = 0;  ///< of braces
    std::size_t arguments = 0;
    bool is_plain_root = false;  ///< a `\sqrt` that has no degree yet
    bool is_in_degree = false;
  };

  [[nodiscard]] bool is_due() const;

  std::vector<Waiting> waiting_;
  std::size_t depth_ = 0;
  bool follows_script_sign_ = false;
};

/// After `^` and `_` TeX expands first, and takes only the first item. Notes it if the tokens are more than that.
void note_spilled_script(TokenView script, const Token& use, std::vector<Diagnostic>& notes);

}  // namespace sigfold::tex
