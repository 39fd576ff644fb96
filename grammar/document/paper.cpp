// Lays out each formula of a paper, and records what its prose says about notation.

#include "grammar/document/paper.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/document/usual_meanings.hpp"
#include "grammar/math/layout.hpp"
#include "grammar/tex/spelling.hpp"

namespace sigfold::document {
namespace {

bool only_concerns_variables(RowView row) {
  constexpr std::size_t kLongest = 40;
  if (row.empty() || row.size() > kLongest) return false;
  return std::ranges::all_of(separate_conditions(row), [](const Row& condition) {
    const bool is_fixed = condition.size() >= 3 && is_sign(condition[1], Sign::Equals) &&
                          condition[2].shape == Shape::Number && !math::variable_name({condition.data(), 1}).empty() &&
                          condition[0].below.empty();
    return is_fixed || !variable_name(condition).empty() || is_bound_on_variable(condition);
  });
}

/// Leaves out the rest of a line from a remark such as `\text{by Lemma 2}` on, which gives a reason and no condition.
Tokens without_reasons(TokenView tokens) {
  Tokens kept;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto reads = [&](std::size_t distance, std::string_view words) {
      return at + distance < tokens.size() && is_among(tokens[at + distance].text, words);
    };
    if (reads(0, R"(\text \mbox)") && reads(reads(2, "(") ? 3 : 2, "by using")) {
      at = tex::after_group(tokens, at + 1);
      while (at < tokens.size() && !reads(0, R"(\\ \end })")) at = tex::after_group(tokens, at);
    }
    if (at < tokens.size()) kept.push_back(tokens[at]);
  }
  return kept;
}

std::vector<Span> boxes_in(TokenView tokens) {
  std::vector<Span> boxes;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at].text != "\\boxed") continue;
    const std::size_t last = tex::after_group(tokens, at + 1) - 1;
    boxes.push_back(cover(tokens[at].span, tokens[last].span));
    at = last;
  }
  return boxes;
}

void add_assertions(Paper& paper, std::size_t number) {
  const Fragment& fragment = paper.fragments[number];
  const TokenView tokens = fragment.piece.tokens;
  const std::vector<Span> boxes = boxes_in(tokens);
  if (fragment.fault) {
    const bool relates = std::ranges::any_of(
        tokens, [](const Token& token) { return is_among(token.text, R"(= < > \le \leq \ge \geq)"); });
    if (relates || fragment.is_displayed()) {
      paper.passed_over.push_back({cover(tokens.front().span, tokens.back().span), fragment.fault->message,
                                   relates && fragment.is_displayed()});
    }
    if (!boxes.empty()) paper.boxed_fault = fragment.fault;
    return;
  }
  auto box = boxes.begin();
  std::vector<Statement> statements = split_statements(fragment.row);
  const bool has_stray = std::ranges::any_of(statements, [](const Statement& statement) {
    const bool is_end_mark = statement.formula.size() == 1 && statement.formula[0].shape == Shape::Unknown;
    return !has_sign(statement.formula, kRelations) && !is_end_mark;
  });
  for (Statement& statement : statements) {
    const Span span = span_of(statement.formula);
    while (box != boxes.end() && box->end <= span.begin) ++box;
    const bool is_boxed = box != boxes.end() && box->begin < span.end;
    if (!is_boxed && !fragment.is_displayed() && !has_sign(statement.formula, kRelations)) continue;
    std::optional<Head> head = head_in(statement.formula);
    paper.assertions.push_back({number, std::move(statement), std::move(head), span, is_boxed, has_stray});
  }
}

void add_table(Paper& paper, const Piece& table, const std::string& caveat) {
  if (table.is_undecided) {
    return paper.passed_over.push_back({table.tokens[0].span, std::string(tex::kDependsOnConditional), true});
  }
  if (caveat.empty()) return paper.tables.push_back(table.tokens);
  paper.passed_over.push_back(
      {table.tokens[0].span, fmt::format("the text beside the table says \"{}\"", caveat), true});
}

/// Whether the row is a name alone, or with its arguments. The prose around it then most likely says what it means.
bool is_mention(RowView row) { return row.size() == 1 || (row.size() == 2 && is_fence(row[1], Fence::Round)); }

void add_own_word(Paper& paper, const Box& name) {
  if (is_name(name) && !name.typing.is_command && is_in_library(name.text)) paper.own_words.insert(name.text);
}

void settle_heads(std::vector<Assertion>& assertions) {
  math::Families families;
  for (const Assertion& assertion : assertions) {
    if (assertion.head && is_general(*assertion.head))
      families.emplace(assertion.head->name, assertion.head->patterns.size());
  }
  // `p_4 = 7` speaks of the primes, with or without a rule for them.
  families.emplace("p", 1);
  for (Assertion& assertion : assertions) {
    if (assertion.head) assertion.head = settled_head(*assertion.head, assertion.statement.formula, families);
  }
}

void collect_letters(RowView row, NameSet& alone, NameSet& applied) {
  for (std::size_t at = 0; at < row.size(); ++at) {
    const Box& box = row[at];
    const bool is_applied =
        !box.below.empty() || (at + 1 < row.size() && is_fence(row[at + 1], Fence::Round) && box.above.empty());
    if (box.shape == Shape::Letter) (is_applied ? applied : alone).insert(box.text);
    if (!has_word_below(box)) collect_letters(box.below, alone, applied);
    collect_letters(box.above, alone, applied);
    for (const Row& part : box.parts) collect_letters(part, alone, applied);
  }
}

}  // namespace

Paper paper_of(Tokens tokens, const Style& style, const Limits& limits) {
  Paper paper{std::move(tokens), style};
  paper.style.keeps_unknown_calls = true;
  paper.style.letters_are_own = true;
  paper.style.refuses_real_indices = true;
  const std::vector<Piece> pieces = pieces_of(paper.tokens);
  std::vector<bool> is_about_variables(pieces.size());
  std::vector<std::size_t> places;
  std::string prose;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    const Piece& piece = pieces[at];
    switch (piece.kind) {
      case Piece::Kind::Word: prose.append(piece.word).append(" "); continue;
      case Piece::Kind::Table: add_table(paper, piece, caveat_of_table(pieces, at)); continue;
      case Piece::Kind::Algorithm: paper.passed_over.push_back({piece.tokens[0].span, "it is pseudocode"}); continue;
      case Piece::Kind::Unclosed:
        paper.passed_over.push_back({piece.tokens[0].span, "this formula is not closed within its paragraph", true});
        continue;
      case Piece::Kind::Inline:
      case Piece::Kind::Display: break;
    }
    Fragment fragment{piece};
    fragment.fault = attempt([&] {
      fragment.row = lay_out(tex::symbols_of(without_reasons(piece.tokens), fragment.notes), limits, fragment.notes);
    });
    is_about_variables[at] = fragment.is_about_variables = only_concerns_variables(fragment.row);
    if (const std::optional<Op> op = notation_taken(pieces, at, fragment.row)) paper.taken_notations.insert(*op);
    if (!fragment.row.empty() && (is_introduced(pieces, at) || is_mention(fragment.row)))
      add_own_word(paper, fragment.row[0]);
    paper.fragments.push_back(std::move(fragment));
    places.push_back(at);
  }
  std::vector<Wording> wordings = wordings_of(pieces, is_about_variables);
  for (std::size_t i = 0; i < places.size(); ++i) {
    paper.fragments[i].wording = std::move(wordings[places[i]]);
    add_assertions(paper, i);
    constexpr std::size_t kMostConventions = 20;
    if (paper.fragments[i].wording.is_convention && paper.conventions.size() < kMostConventions)
      paper.conventions.push_back(i);
  }
  settle_heads(paper.assertions);
  for (const Assertion& assertion : paper.assertions) {
    if (assertion.head && is_general(*assertion.head)) add_own_word(paper, assertion.statement.formula[0]);
  }
  paper.style.unconfirmed_stacks = unconfirmed_stacks(pieces, prose);
  for (const char* name : {"p", "pi", "phi", "mu", "sigma", "tau"}) {
    if (has_usual_meaning(name, prose)) paper.usual_names.insert(name);
  }
  paper.speaks_of_primes = prose.find("prime") != std::string::npos;
  paper.speaks_of_residue_symbols = !paper.style.unconfirmed_stacks.contains(Op::Kronecker);
  for (const char* phrase : {"floor", "integer part", "integral part", "greatest integer", "largest integer"}) {
    paper.speaks_of_floor |= prose.find(phrase) != std::string::npos;
  }
  return paper;
}

void begin_reading(const Paper& paper, Names& names, const std::vector<RowView>& rows,
                   std::vector<std::string> variables) {
  NameSet alone;
  NameSet applied;
  for (const RowView row : rows) collect_letters(row, alone, applied);
  names.begin_statement({}, Unknowns::Parameters);
  for (const std::string& letter : alone) {
    const bool is_constant = names.is_declared(letter) ? !names.is_function(letter) : letter == "e" || letter == "pi";
    const bool is_function = names.is_function(letter) && (applied.contains(letter) || !names.is_declared(letter));
    if (!is_constant && !is_function) variables.push_back(letter);
  }
  names.begin_statement(variables, Unknowns::Parameters);
  NameSet hidden = paper.own_words;
  for (const RowView row : rows) collect_unbracketed_names(row, hidden);
  names.hide_library_names(std::move(hidden));
}

void pass_over(std::string reason) { fail(Problem::BadInput, std::move(reason)); }

std::optional<Diagnostic> attempt(const std::function<void()>& read) {
  try {
    read();
  } catch (Error& error) {
    if (error.diagnostic.problem == Problem::Limit) throw;
    return std::move(error.diagnostic);
  }
  return std::nullopt;
}

}  // namespace sigfold::document
