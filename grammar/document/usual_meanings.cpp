// The words near a formula or a table that confirm a usual meaning or take it away.

#include "grammar/document/usual_meanings.hpp"

#include <algorithm>
#include <array>

namespace sigfold::document {
namespace {

struct UsualNotation {
  std::string_view name;
  Op op;
  std::string_view cues;  ///< a sentence that introduces the name in its usual meaning has one of these words
};

constexpr std::array kUsualNotations = {UsualNotation{"p", Op::Prime, "prime primes"},
                                        UsualNotation{"pi", Op::PrimePi, "prime primes"},
                                        UsualNotation{"phi", Op::Phi, "totient euler coprime relatively"},
                                        UsualNotation{"mu", Op::Mu, "bius mobius moebius obius"},
                                        UsualNotation{"sigma", Op::Sigma, "divisor divisors"},
                                        UsualNotation{"tau", Op::NumDiv, "divisor divisors"}};

/// The first of the words that stands within reach of a piece, among those that `is_near` accepts.
template <class IsNear>
std::string word_near(const std::vector<Piece>& pieces, std::size_t at, std::string_view words, IsNear is_near) {
  constexpr std::size_t kWordsInReach = 40;
  for (std::size_t i = at - std::min(at, kWordsInReach); i < std::min(pieces.size(), at + kWordsInReach); ++i) {
    if (!is_near(pieces[i])) continue;
    if (is_among(pieces[i].word, words)) return pieces[i].word;
    if (pieces[i].kind == Piece::Kind::Inline && pieces[i].tokens.size() <= kWordsInReach) {
      for (const Token& token : pieces[i].tokens) {
        if (token.kind == Lexeme::Command && is_among(token.text, words)) return token.text;
      }
    }
  }
  return {};
}

/// Whether the name of a family of numbers ever has a qualifier before it, as in "signed" or "r-Stirling numbers".
bool speaks_of_a_variant(const std::vector<Piece>& pieces, std::string_view family) {
  constexpr std::string_view kPlainWords =
      "a an the these those and or of to for with by on in as is are using involving called "
      "unsigned signless usual ordinary classical known , (";
  const auto qualifies = [&](const Piece& before, const Piece& name) {
    return name.word == family && before.sentence == name.sentence && !is_among(before.word, kPlainWords);
  };
  return std::ranges::adjacent_find(pieces, qualifies) != pieces.end();
}

}  // namespace

bool has_usual_meaning(std::string_view name, const std::string& prose) {
  using Phrase = std::pair<std::string_view, std::string_view>;
  constexpr std::array kPhrases = {Phrase{"p", "th prime"},
                                   Phrase{"pi", "prime counting"},
                                   Phrase{"pi", "number of primes"},
                                   Phrase{"phi", "totient"},
                                   Phrase{"mu", "bius function"},
                                   Phrase{"sigma", "sum of divisors"},
                                   Phrase{"sigma", "sum of the divisors"},
                                   Phrase{"tau", "number of divisors"}};
  return std::ranges::any_of(kPhrases, [&](const Phrase& phrase) {
    return phrase.first == name && prose.find(phrase.second) != std::string::npos;
  });
}

std::optional<Op> usual_meaning(std::string_view name) {
  const auto* usual = std::ranges::find(kUsualNotations, name, &UsualNotation::name);
  return usual == kUsualNotations.end() ? find_builtin(name) : usual->op;
}

std::optional<Op> notation_taken(const std::vector<Piece>& pieces, std::size_t at, RowView row) {
  if (row.empty() || !is_name(row[0])) return std::nullopt;
  const auto says = [&](std::string_view words) {
    return !word_near(pieces, at, words, [&](const Piece& piece) {
              return piece.sentence == pieces[at].sentence;
            }).empty();
  };
  const Box& name = row[0];
  const bool relates = has_sign(row, kRelations);
  if (name.text == "e" && row.size() == 3 && is_sign(row[1], Sign::Equals | Sign::Defines) &&
      row[2].text.find('.') == std::string::npos)
    return Op::E;
  if (name.text == "log" && name.below.empty())
    return !relates && says("base binary") && !says("natural") ? std::optional(Op::Log) : std::nullopt;
  if (name.text == "log") {
    const bool is_iterated = std::ranges::adjacent_find(row, [](const Box& a, const Box& b) {
                               return a.text == "log" && b.text == "log";
                             }) != row.end();
    return says("iterated fold") || (is_iterated && says("write denote denotes where let")) ? std::optional(Op::Log2)
                                                                                            : std::nullopt;
  }
  const auto* usual = std::ranges::find(kUsualNotations, name.text, &UsualNotation::name);
  const bool is_applied = name.text == "p" ? !name.below.empty() : row.size() > 1 || name.text != "pi";
  if (usual == kUsualNotations.end() || relates || !is_introduced(pieces, at) || !is_applied) return std::nullopt;
  return says(usual->cues) || says("usual") ? std::nullopt : std::optional(usual->op);
}

bool is_introduced(const std::vector<Piece>& pieces, std::size_t at) {
  return at + 1 < pieces.size() && is_among(pieces[at + 1].word, "be denote denotes");
}

std::set<Op> unconfirmed_stacks(const std::vector<Piece>& pieces, const std::string& prose) {
  using Phrase = std::pair<Op, std::string_view>;
  constexpr std::array kPhrases = {
      Phrase{Op::Stirling1, "stirling number"},      Phrase{Op::Stirling2, "stirling number"},
      Phrase{Op::Eulerian, "eulerian number"},       Phrase{Op::QBinomial, "gaussian binomial"},
      Phrase{Op::QBinomial, "gaussian coefficient"}, Phrase{Op::QBinomial, "gaussian polynomial"},
      Phrase{Op::QBinomial, "q binomial"},           Phrase{Op::Kronecker, "legendre symbol"},
      Phrase{Op::Kronecker, "jacobi symbol"},        Phrase{Op::Kronecker, "kronecker symbol"}};
  std::set<Op> unnamed;
  for (const auto& [op, phrase] : kPhrases) unnamed.insert(op);
  for (const auto& [op, phrase] : kPhrases) {
    if (prose.find(phrase) != std::string::npos) unnamed.erase(op);
  }
  if (speaks_of_a_variant(pieces, "stirling")) unnamed.insert({Op::Stirling1, Op::Stirling2});
  // Counted by runs instead of ascents, the Eulerian numbers are shifted by one.
  if (speaks_of_a_variant(pieces, "eulerian") || is_among("runs", prose)) unnamed.insert(Op::Eulerian);
  return unnamed;
}

std::string caveat_of_table(const std::vector<Piece>& pieces, std::size_t at) {
  const Piece& table = pieces[at];
  const std::size_t sentence_before = at > 0 ? pieces[at - 1].sentence : table.sentence;
  return word_near(pieces, at,
                   R"(modulo mod \bmod \pmod residues remainders rounded approximate approximately thousands millions )"
                   "digit digits",
                   [&](const Piece& piece) { return piece.scope == table.scope || piece.sentence == sentence_before; });
}

bool has_bracketed_fraction(RowView row) {
  return std::ranges::any_of(row, [](const Box& box) {
    if (is_fence(box, Fence::Round) && box.parts[0].size() == 1 && box.parts[0][0].command == Command::Fraction)
      return true;
    return std::ranges::any_of(box.parts, has_bracketed_fraction) || has_bracketed_fraction(box.above);
  });
}

}  // namespace sigfold::document
