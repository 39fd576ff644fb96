// The rows of the tables that classify tokens, and the table of plain characters, which every front end shares.

#pragma once

#include <optional>
#include <string_view>

#include "ast/builtins.hpp"
#include "grammar/math/symbol.hpp"

namespace sigfold::math {

/// A symbol without its place in the source.
struct Glyph {
  Role role = Role::Leaf;
  Meaning meaning;
  std::string_view text;
};

constexpr Glyph leaf(Sign sign) { return {Role::Leaf, meaning(sign)}; }
constexpr Glyph leaf(Shape shape, std::string_view text) { return {Role::Leaf, meaning(shape), text}; }
constexpr Glyph letter(std::string_view name) { return leaf(Shape::Letter, name); }
constexpr Glyph opening(Fence fence) { return {Role::Open, meaning(fence)}; }
constexpr Glyph closing(Fence fence) { return {Role::Close, meaning(fence)}; }

constexpr Glyph kOpenSquare = {Role::OpenSquare, meaning(Fence::Square)};
constexpr Glyph kOpenGroup = {Role::OpenBrace, meaning(Fence::Group)};
constexpr Glyph kDots = {Role::Dots, meaning(Sign::Dots)};
constexpr Glyph kSuperscript = {Role::Above, meaning(Sign::Caret)};
constexpr Glyph kSubscript = {Role::Below, meaning(Sign::Underscore)};

/// A row of a table: a glyph, and a list of words that spell it.
struct Spellings {
  Glyph glyph;
  std::string_view list;
};

/// The set that is written with that capital in bold: N, Z, P, Q, R or C.
std::optional<Glyph> set_named(std::string_view capital);

/// One character, in ASCII or Unicode, that needs no look at its neighbours.
std::optional<Glyph> glyph_of_character(std::string_view character);

/// A sign that is an operator of the language, and so has its usual spellings in the table of built-ins.
struct OperatorSign {
  Sign sign;
  Op op;
};

std::span<const OperatorSign> operator_signs();

/// Of a sign that is among those.
Op operator_of(Sign sign);

}  // namespace sigfold::math
