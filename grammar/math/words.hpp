// The English words that have a meaning inside a formula: keywords such as "if", and properties such as "odd".

#pragma once

#include <optional>
#include <string_view>

#include "grammar/math/symbol.hpp"

namespace sigfold::math {

/// The sign that a word stands for, such as If for "whenever", or None for a filler such as "all".
std::optional<Sign> keyword_meant(std::string_view word);

/// `card`, before a set.
bool is_word_for_count(std::string_view word);

enum class Property : std::uint8_t { Even, Odd, Prime, Composite };

std::optional<Property> property_named(std::string_view word);
std::string_view word_for(Property property);

/// Odd for even, composite for prime, and the reverse.
Property opposite_of(Property property);

inline bool is_parity(Property property) { return property == Property::Even || property == Property::Odd; }

}  // namespace sigfold::math
