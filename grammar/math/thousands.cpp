// Tells `= 3,628,800` from a list by its groups of three digits, with no space after a comma.

#include "grammar/math/thousands.hpp"

#include "ast/word_list.hpp"

namespace sigfold::math {

std::size_t join_thousands(TokenView tokens, std::size_t start, Tokens& kept, std::vector<Diagnostic>& notes) {
  constexpr std::size_t kGroup = 3;
  const auto is_digits = [&](std::size_t at) { return at < tokens.size() && tokens[at].kind == Lexeme::Digits; };
  const auto reads = [&](std::size_t at, std::string_view texts) {
    return at < tokens.size() && is_among(tokens[at].text, texts);
  };
  const auto is_group = [&](std::size_t at) {
    return is_digits(at) && tokens[at].text.size() == kGroup && !tokens[at].spaced;
  };
  if (start == 0 || !is_digits(start) || !reads(start - 1, "=") || tokens[start].text.size() > kGroup) return 0;
  std::size_t end = start + 1;
  while (reads(end, ",") && is_group(end + 1)) end += 2;
  const bool list_goes_on = reads(end, ",") && (is_digits(end + 1) || reads(end + 1, R"(\dots \ldots \cdots .)"));
  if (end == start + 1 || list_goes_on) return 0;

  notes.push_back({Problem::Note, "these commas are taken to part thousands",
                   cover(tokens[start].span, tokens[end - 1].span), "in a list, put a space after each"});
  for (std::size_t group = start; group < end; group += 2) kept.push_back(tokens[group]);
  return end - start;
}

}  // namespace sigfold::math
