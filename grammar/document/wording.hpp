// What the English around a formula says about it.

#pragma once

#include <optional>

#include "grammar/document/prose.hpp"
#include "grammar/math/words.hpp"

namespace sigfold::document {

/// The kind of word that makes a stretch of mathematics a hypothesis.
enum class Lead : std::uint8_t { None, For, If, Let };

/// What the English around a stretch of mathematics says about it.
struct Wording {
  Lead lead = Lead::None;
  bool trails = false;                     ///< it is the "for n >= 1" after a statement, and belongs to that one
  bool is_qualified = false;               ///< words narrow it down: "for odd n", "n is a power of two"
  std::vector<math::Property> properties;  ///< those that are said of its variable
  bool is_real = false;                    ///< "for all real x"
  bool is_convention = false;              ///< "throughout, n is even"
  bool defines = false;                    ///< after "define", "let" or the like
  bool has_own_range = false;              ///< "for" comes next
  bool ends_clause = false;                ///< nothing comes next, or a word such as "since"
  std::optional<std::int64_t> least;       ///< 1 for "a positive integer n"
  std::string hedge;   ///< a word of the sentence, such as "some", after which it may not hold throughout
  std::string denial;  ///< a word of the sentence, such as "not", after which it may not hold at all
};

/// One wording for each piece. `is_about_variables` marks the mathematics that only names or bounds variables.
std::vector<Wording> wordings_of(const std::vector<Piece>& pieces, const std::vector<bool>& is_about_variables);

}  // namespace sigfold::document
