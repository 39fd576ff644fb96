// A document as a list of words, formulas and tables, each with its sentence and scope.

#pragma once

#include "grammar/tex/tokens.hpp"

namespace sigfold::document {

enum class Setting : std::uint8_t { Text, Theorem, Definition, Proof };

/// A word, a punctuation mark or a stretch of mathematics, in reading order.
struct Piece {
  enum class Kind : std::uint8_t { Word, Inline, Display, Table, Unclosed, Algorithm };

  Kind kind = Kind::Word;
  std::string word;  ///< in lower case
  TokenView tokens;  ///< of anything else, without its delimiters; never empty
  std::size_t sentence = 0;
  std::size_t scope = 0;  ///< a theorem together with its proof, or else a paragraph
  Setting setting = Setting::Text;
  bool is_undecided = false;  ///< it, or another piece of its sentence, depends on a conditional that cannot be decided
};

/// The body of a document, without references and bibliography.
std::vector<Piece> pieces_of(TokenView tokens);

/// Whether the tokens are prose or tables with mathematics set into them, rather than mathematics alone.
bool is_document(TokenView tokens);

}  // namespace sigfold::document
