// The word lists for hypotheses, hedges and denials, and the reading of a sentence with them.

#include "grammar/document/wording.hpp"

#include <algorithm>

namespace sigfold::document {
namespace {

/// Words that leave a variable free to be any integer of its range.
constexpr std::string_view kFillers =
    "all every each any an a the integer integers number numbers whole natural positive nonnegative non real fixed "
    "arbitrary that both index indices example";
constexpr std::string_view kNarrowing =
    "not divisible coprime relatively that which whose having of in dividing odd even prime composite squarefree "
    "large small sufficiently";
constexpr std::string_view kHedges =
    "except exception exceptions order asymptotically study studied unless iff only exactly precisely some exists "
    "exist infinitely finitely large sufficiently almost most "
    "eventually otherwise else or either solve solution solutions modulo mod probability "
    "implies imply equivalent means heuristically smallest largest";
constexpr std::string_view kDenials =
    "not no never false fails fail failed cannot incorrect incorrectly wrong wrongly erroneous erroneously mistakenly "
    "misprint contradiction contradicts contradicting impossible absurd whether would might approximately roughly "
    "rounded instead counterexample tempting naive naively";
/// After one of these, a sentence has stopped assuming or defining and begun to assert.
constexpr std::string_view kTurns =
    "then have satisfies equals holds hence thus so therefore gives get obtain equivalently";

Lead lead_of(std::string_view word) {
  if (word == "for" || word == "(") return Lead::For;
  if (is_among(word, "if when whenever provided suppose assume assuming such satisfy satisfying")) return Lead::If;
  return is_among(word, "let where with set put take fix given write") ? Lead::Let : Lead::None;
}

using Sentence = std::span<const Piece>;

std::optional<std::int64_t> least_meant(std::string_view word, std::string_view before) {
  if (word == "nonnegative" || (word == "negative" && before == "non")) return 0;
  if ((word == "positive" && before != "non") || word == "natural") return 1;
  return std::nullopt;
}

/// Reads the words before a piece, back to the one that introduces it.
void read_backwards(Sentence sentence, std::size_t at, bool is_about_variables, std::span<Wording> wordings) {
  constexpr std::size_t kMostWords = 8;
  Wording& wording = wordings[at];
  std::size_t strangers = 0;
  bool has_and = false;
  bool has_comma = false;
  for (std::size_t i = at; i-- > 0 && at - i <= kMostWords;) {
    const Piece& piece = sentence[i];
    if (piece.kind != Piece::Kind::Word) {
      // In "for n >= 1, gcd(n, 6) = 1, we have" the second formula is one more hypothesis.
      const bool is_inserted = at + 2 < sentence.size() && sentence[at + 1].word == "," &&
                               (sentence[at + 2].word.empty() || is_among(sentence[at + 2].word, "we one it the"));
      const bool is_joined = has_comma ? !has_and && (wordings[i].trails ? !wording.has_own_range : is_inserted)
                                       : has_and && !wording.has_own_range;
      const bool is_listed = is_about_variables ? has_and || has_comma : is_joined;
      if (!is_listed || strangers > 0 || sentence[at].kind == Piece::Kind::Display) break;
      wording.lead = wordings[i].lead;
      wording.trails = wordings[i].trails;
      wording.is_qualified |= wordings[i].is_qualified;
      wording.is_real |= wordings[i].is_real;
      // "for primes p and q"
      wording.is_qualified |= !wordings[i].properties.empty() && at - i == 2 && is_about_variables;
      if (!wording.least) wording.least = wordings[i].least;
      return;
    }
    const std::optional<std::int64_t> least = least_meant(piece.word, i > 0 ? sentence[i - 1].word : "");
    if (least) wording.least = least;
    if (const Lead lead = lead_of(piece.word); lead != Lead::None) {
      if (piece.word == "(" && (!is_about_variables || strangers > 0)) break;
      if (has_comma && !is_about_variables) break;
      // "all n with F_n = n^2" defines nothing.
      const bool narrows = piece.word == "with" && i > 0 && sentence[i - 1].kind == Piece::Kind::Inline &&
                           !is_about_variables &&
                           is_among(sentence[i - (i > 1 ? 2 : 1)].word, "all every any each integers");
      wording.lead = narrows ? Lead::If : lead;
      wording.is_qualified |= strangers > 0;
      const std::size_t before = i > 1 && sentence[i - 1].word == "," ? i - 2 : i - 1;
      wording.trails = lead == Lead::For && i > 0 && sentence[before].kind != Piece::Kind::Word &&
                       wordings[before].lead != Lead::For;
      return;
    }
    // "for the first n squares" does not quantify n.
    if (piece.word == "the" && strangers > 0) break;
    has_and |= piece.word == "and" || piece.word == "or";
    has_comma |= piece.word == ",";
    wording.is_real |= piece.word == "real" || piece.word == "reals";
    const auto property = piece.word == "primes" ? math::Property::Prime : math::property_named(piece.word);
    const bool is_property = property && !has_and && !has_comma;
    if (is_property) wording.properties.push_back(*property);
    if (least || is_property || is_among(piece.word, kFillers) || is_among(piece.word, "and or ,")) continue;
    if (!is_about_variables || has_comma || ++strangers > 3) break;
  }
  wording.least.reset();
  wording.properties.clear();
}

/// Reads "… be a positive integer" or "… is odd" after a variable.
void read_forwards(Sentence sentence, std::size_t at, Wording& wording) {
  std::size_t i = at + 1;
  if (i < sentence.size() && sentence[i].word == "," && i + 1 < sentence.size() && sentence[i + 1].word == "not") ++i;
  if (i == sentence.size()) return;
  const bool has_words_next = i + 1 < sentence.size() && sentence[i + 1].kind == Piece::Kind::Word;
  if (is_among(sentence[i].word, kNarrowing) || is_among(sentence[i].word, "has divides") ||
      (is_among(sentence[i].word, "with such") && has_words_next && sentence[i + 1].word != "that")) {
    wording.is_qualified = true;
  }
  if (!is_among(sentence[i].word, "be is are denote denotes a an")) return;
  for (++i; i < sentence.size() && sentence[i].kind == Piece::Kind::Word; ++i) {
    const std::string& word = sentence[i].word;
    const bool mathematics_follows = i + 1 < sentence.size() && sentence[i + 1].kind != Piece::Kind::Word;
    if (is_among(word, ", ) then and we") || word == "such" || (lead_of(word) != Lead::None && mathematics_follows))
      return;
    const std::optional<std::int64_t> least = least_meant(word, sentence[i - 1].word);
    if (least) wording.least = least;
    wording.is_real |= word == "real" || word == "reals";
    if (const std::optional<math::Property> property = math::property_named(word)) {
      wording.properties.push_back(*property);
      continue;
    }
    wording.is_qualified |= !least && (!is_among(word, kFillers) || word == "that");
  }
}

/// "for primes" or "when the sum is finite" at the end of a sentence: a condition in words alone. Else "".
std::string closing_condition(Sentence sentence) {
  std::string stranger;
  for (auto piece = sentence.rbegin(); piece != sentence.rend() && piece->kind == Piece::Kind::Word; ++piece) {
    if (is_among(piece->word, "for if when whenever provided") && !stranger.empty())
      return piece->word + " " + stranger;
    if (!is_among(piece->word, kFillers)) stranger = piece->word;
  }
  return {};
}

void read_sentence(Sentence sentence, const std::vector<bool>& is_about_variables, std::size_t offset,
                   std::span<Wording> wordings) {
  const auto first_among = [&](std::string_view list) {
    const auto found = std::ranges::find_if(sentence, [&](const Piece& piece) { return is_among(piece.word, list); });
    return found == sentence.end() ? std::string() : found->word;
  };
  if (std::ranges::all_of(sentence, [](const Piece& piece) { return piece.kind == Piece::Kind::Word; })) return;
  std::string hedge = first_among(kHedges);
  if (hedge.empty()) hedge = closing_condition(sentence);
  // An equation that is only named is one to be solved.
  if (hedge.empty() && first_among("holds hold satisfies have obtain get gives yields prove becomes").empty())
    hedge = first_among("equation");
  const bool is_convention = !first_among("throughout always henceforth hereafter").empty();
  const std::string denial = first_among(kDenials);
  const bool has_then = !first_among("then").empty();
  const auto is_parity_word = [](const std::string& word) { return word == "odd" || word == "even"; };
  bool has_parity = false;
  Lead assuming = Lead::None;
  bool defining = sentence.front().setting == Setting::Definition;
  for (std::size_t at = 0; at < sentence.size(); ++at) {
    const std::string& word = sentence[at].word;
    if (sentence[at].kind == Piece::Kind::Word) {
      if (is_among(word, "suppose assume") || (word == "if" && has_then)) assuming = Lead::If;
      if (word == "let") assuming = Lead::Let;
      defining |= is_among(word, "define defined defining consider let");
      if (is_among(word, kTurns)) {
        assuming = Lead::None;
        defining = false;
      }
      continue;
    }
    Wording& wording = wordings[at];
    const std::size_t next = at + 1 < sentence.size() && sentence[at + 1].word == "," ? at + 2 : at + 1;
    wording.has_own_range = next < sentence.size() && sentence[next].word == "for";
    wording.ends_clause = next == sentence.size() ||
                          is_among(sentence[next].word, "for since because while by holds hence") ||
                          (next == at + 2 && sentence[next].word == "and");
    read_backwards(sentence, at, is_about_variables[offset + at], wordings);
    // In "let d(n) count the divisors of n that …" the variable is only mentioned.
    const bool is_mention = wording.lead == Lead::None && assuming == Lead::Let && sentence[at].tokens.size() == 1;
    if (wording.lead == Lead::None) wording.lead = assuming;
    if (is_about_variables[offset + at] && !is_mention) read_forwards(sentence, at, wording);
    wording.defines = defining || wording.lead == Lead::Let;
    wording.is_convention = is_convention && is_about_variables[offset + at];
    wording.denial = denial;
    has_parity |= wording.lead != Lead::None && std::ranges::any_of(wording.properties, math::is_parity);
  }
  // One "odd" is understood if it is said of a variable. Two make cases.
  if (hedge.empty() && std::ranges::count_if(sentence, is_parity_word, &Piece::word) > (has_parity ? 1 : 0))
    hedge = first_among("odd even");
  for (std::size_t at = 0; at < sentence.size(); ++at) {
    if (sentence[at].kind != Piece::Kind::Word) wordings[at].hedge = hedge;
  }
}

}  // namespace

std::vector<Wording> wordings_of(const std::vector<Piece>& pieces, const std::vector<bool>& is_about_variables) {
  std::vector<Wording> wordings(pieces.size());
  for (std::size_t begin = 0, end = 0; begin < pieces.size(); begin = end) {
    while (end < pieces.size() && pieces[end].sentence == pieces[begin].sentence) ++end;
    read_sentence(Sentence(pieces).subspan(begin, end - begin), is_about_variables, begin,
                  std::span(wordings).subspan(begin, end - begin));
  }
  return wordings;
}

}  // namespace sigfold::document
