// The tables of keywords and of properties.

#include "grammar/math/words.hpp"

#include <array>

#include "ast/diagnostic.hpp"
#include "ast/word_list.hpp"

namespace sigfold::math {
namespace {

struct Keyword {
  Sign sign;
  std::string_view words;
};

constexpr auto kKeywords = std::to_array<Keyword>({
    {Sign::If, "if when whenever"},
    {Sign::For, "for"},
    {Sign::Where, "where with"},
    {Sign::Otherwise, "otherwise else"},
    {Sign::And, "and"},
    {Sign::Or, "or"},
    {Sign::Not, "not"},
    {Sign::Is, "is"},
    {Sign::Mod, "mod"},
    {Sign::Divides, "divides"},
    {Sign::None, "all every each any integer integers"},
});

struct PropertyWord {
  Property property;
  std::string_view word;
  Property opposite;
};

constexpr auto kPropertyWords = std::to_array<PropertyWord>({
    {Property::Even, "even", Property::Odd},
    {Property::Odd, "odd", Property::Even},
    {Property::Prime, "prime", Property::Composite},
    {Property::Composite, "composite", Property::Prime},
});

const PropertyWord& row_of(Property property) {
  return *std::ranges::find(kPropertyWords, property, &PropertyWord::property);
}

}  // namespace

std::optional<Sign> keyword_meant(std::string_view word) {
  const std::string lowered = ascii_lower(word);
  for (const Keyword& keyword : kKeywords) {
    if (is_among(lowered, keyword.words)) return keyword.sign;
  }
  return std::nullopt;
}

bool is_word_for_count(std::string_view word) { return ascii_lower(word) == "card"; }

std::optional<Property> property_named(std::string_view word) {
  const auto* found = std::ranges::find(kPropertyWords, word, &PropertyWord::word);
  return found == kPropertyWords.end() ? std::nullopt : std::optional(found->property);
}

std::string_view word_for(Property property) { return row_of(property).word; }

Property opposite_of(Property property) { return row_of(property).opposite; }

}  // namespace sigfold::math
