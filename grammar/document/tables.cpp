// Reads a table of values as claims about the formulas in its headings.

#include <fmt/format.h>

#include <algorithm>

#include "ast/print/text.hpp"
#include "grammar/document/claims.hpp"
#include "grammar/math/layout.hpp"
#include "grammar/tex/spelling.hpp"

namespace sigfold::document {
namespace {

using TableLine = std::vector<Tokens>;

constexpr std::string_view kTableDress =
    R"(\hline \toprule \midrule \bottomrule \addlinespace \endhead \endfirsthead $ \( \) \textbf \textit \emph )"
    R"(\bfseries \mathbf)";

/// The rows of cells, without rules, fonts and dollar signs.
std::vector<TableLine> cells_of(TokenView table) {
  std::size_t at = static_cast<std::size_t>(std::ranges::find(table, "\\begin", &Token::text) - table.begin());
  const bool has_width =
      tex::environment_at(table, at) == "tabularx" || (at + 3 < table.size() && table[at + 3].text == "*");
  at = tex::after_option(table, tex::after_group(table, at + 1));
  at = tex::after_group(table, has_width ? tex::after_group(table, at) : at);
  std::vector<TableLine> lines(1, TableLine(1));
  for (std::size_t depth = 0; at < table.size(); ++at) {
    const Token& token = table[at];
    if (token.text == "\\end" && depth == 0) break;
    if (token.text == "{" || token.text == "\\begin") ++depth;
    if ((token.text == "}" || token.text == "\\end") && depth > 0) --depth;
    Tokens& cell = lines.back().back();
    const bool parts_thousands = token.text == "," && !cell.empty() && cell.back().kind == Lexeme::Digits &&
                                 at + 1 < table.size() && table[at + 1].kind == Lexeme::Digits &&
                                 table[at + 1].text.size() == 3 && !table[at + 1].spaced && depth == 0;
    if (depth == 0 && token.text == "&") {
      lines.back().emplace_back();
    } else if (depth == 0 && is_among(token.text, R"(\\ \tabularnewline \cr)")) {
      lines.emplace_back(1);
      at = tex::after_option(table, at + 1) - 1;
    } else if (is_among(token.text, R"(\cline \cmidrule \rowcolor \cellcolor \noalign)")) {
      at = tex::after_group(table, at + 1) - 1;
    } else if (token.kind != Lexeme::Paragraph && !parts_thousands && !is_among(token.text, kTableDress)) {
      cell.push_back(token);
    }
  }
  std::erase_if(lines, [](const TableLine& line) { return line.size() < 2; });
  return lines;
}

std::vector<TableLine> transposed(std::vector<TableLine> lines) {
  std::vector<TableLine> columns(lines.front().size());
  for (TableLine& line : lines) {
    // A short line has no place in columns that it does not reach, and would shift those below it.
    if (line.size() != columns.size()) continue;
    for (std::size_t i = 0; i < line.size(); ++i) columns[i].push_back(std::move(line[i]));
  }
  return columns;
}

/// Whether the value is rational for certain, so that a table need not have rounded it.
bool is_rational(const Expr& expr, const Glossary& glossary, NameSet& seen) {
  if (expr->kind == Kind::KnownDigits) return false;
  if (expr->kind == Kind::Prelude && !is_rational(expr->definition->body, glossary, seen)) return false;
  if (expr->kind == Kind::Apply) {
    const Yields yields = builtin(expr->op).yields;
    if (yields <= Yields::Integer) return true;
    if (yields == Yields::Number && (expr->op != Op::Power || is_quotient(*expr->operands[1]))) return false;
  }
  const auto callee = expr->kind == Kind::Call ? glossary.defined.find(expr->text) : glossary.defined.end();
  constexpr std::size_t kMostCallees = 50;
  if (callee != glossary.defined.end() && seen.size() < kMostCallees && seen.insert(expr->text).second &&
      !is_rational(callee->second.rule.body, glossary, seen)) {
    return false;
  }
  return std::ranges::all_of(expr->operands, [&](const Expr& operand) { return is_rational(operand, glossary, seen); });
}

struct Cell {
  Expr argument;
  Expr value;
};

class TableReader {
 public:
  TableReader(const Paper& paper, const Glossary& glossary, Names& names, CollectedClaims& collected)
      : paper_(paper), glossary_(glossary), names_(names), collected_(collected) {}

  /// Takes the line as the values of a variable, if it is that.
  bool take_as_header(const TableLine& line) {
    std::string variable;
    std::vector<Expr> arguments(1);
    attempt([&] { variable = variable_name(trimmed(laid_out(line.front()), Sign::Equals | Sign::Colon)); });
    if (variable.empty() || (!variable_.empty() && variable != variable_)) return false;
    const auto fault = attempt([&] {
      for (const Tokens& cell : std::span(line).subspan(1)) arguments.push_back(number_in(cell));
    });
    if (fault || std::ranges::count(arguments, nullptr) == std::ssize(arguments)) return false;
    variable_ = variable;
    arguments_ = std::move(arguments);
    return true;
  }

  void add_line(const TableLine& line) {
    const auto first = std::ranges::find_if_not(line, &Tokens::empty);
    if (first == line.end() || take_as_header(line)) return;
    const Span span = cover(first->front().span, first->back().span);
    if (const auto fault = attempt([&] { read_line(line, span); })) {
      collected_.passed_over.push_back({span, fault->message, true});
    }
  }

 private:
  Row laid_out(const Tokens& cell) { return lay_out(tex::symbols_of(cell, notes_), names_.limits(), notes_); }

  Expr expression_in(RowView row, const Span& place) {
    begin_reading(paper_, names_, {row});
    return Reader(names_, paper_.style, notes_).number(row, place);
  }

  /// Null for a cell that is empty or holds only a dash or dots.
  Expr number_in(const Tokens& cell) {
    const Row row = laid_out(cell);
    if (trimmed(row, Sign::Minus | Sign::Dots).empty() || row.front().text == "\\vdots") return nullptr;
    Expr value = expression_in(row, span_of(row));
    const auto is_inexact = [](const Node& node) {
      return node.kind == Kind::KnownDigits || (node.kind == Kind::Number && node.text.find('.') != std::string::npos);
    };
    if (find_node(value, is_inexact)) pass_over("its decimals may be rounded");
    if (!free_variables(value).empty() || !calls_in(value).empty()) pass_over("a cell is no number");
    return value;
  }

  void read_line(const TableLine& line, const Span& span) {
    const Row label = laid_out(line.front());
    const Expr formula = expression_in(split_at(label, Sign::Equals | Sign::Defines).front(), span);
    if (free_variables(formula) != std::vector{variable_}) {
      pass_over(fmt::format("its heading is no formula in `{}` alone", variable_));
    }
    require_defined(formula, glossary_, names_);
    for (const Expr& call : calls_in(formula)) {
      const auto callee = glossary_.defined.find(call->text);
      if (callee == glossary_.defined.end() || callee->second.redefined_at == nullptr) continue;
      pass_over(fmt::format("`{}` has more than one meaning", call->text));
    }
    const std::optional<std::int64_t> least = least_argument(*formula, glossary_);
    const bool has_least = least && formula->operands.front()->kind == Kind::Variable;
    std::vector<Cell> cells;
    for (std::size_t i = 1; i < std::min(line.size(), arguments_.size()); ++i) {
      const Cell cell{arguments_[i], arguments_[i] ? number_in(line[i]) : nullptr};
      if (cell.value && (!has_least || integer_literal(*cell.argument).value_or(*least) >= *least))
        cells.push_back(cell);
    }
    if (cells.empty()) pass_over("it has no values");
    if (NameSet seen; !is_rational(formula, glossary_, seen)) pass_over("its values may be rounded");
    add_claims(formula, cells, span);
  }

  /// One claim for each run of cells whose arguments rise in small steps. Most rows are one such run.
  void add_claims(const Expr& formula, std::span<const Cell> cells, const Span& span) {
    constexpr std::size_t kLongestRun = 100;
    constexpr std::int64_t kLargestStep = 100;
    const auto follows = [&](const Cell& before, const Cell& cell) {
      const auto a = integer_literal(*before.argument);
      const auto b = integer_literal(*cell.argument);
      return a && b && *a < *b && *b - *a <= kLargestStep;
    };
    while (!cells.empty()) {
      std::size_t length = 1;
      while (length < std::min(cells.size(), kLongestRun) && follows(cells[length - 1], cells[length])) ++length;
      collected_.claims.push_back(claim_for(formula, cells.first(length), span));
      cells = cells.subspan(length);
    }
  }

  [[nodiscard]] Claim claim_for(const Expr& formula, std::span<const Cell> cells, const Span& span) const {
    const Expr variable = make_variable(variable_, span);
    std::vector<Expr> tests;
    for (const Cell& cell : cells) tests.push_back(make_binary(Op::Equal, variable, cell.argument, span));
    Expr printed = cells.back().value;
    for (std::size_t i = cells.size() - 1; i-- > 0;)
      printed = make_apply(Op::If, {tests[i], cells[i].value, printed}, span);
    const Expr& first = cells.front().argument;
    const Expr& last = cells.back().argument;
    Domain domain;
    domain.push_back(make_chain({first, variable, last}, {Op::LessEqual, Op::LessEqual}, span));
    if (cells.size() > 1 && *integer_literal(*last) - *integer_literal(*first) >= std::ssize(cells)) {
      domain.push_back(make_chain_of(Op::Or, tests, span));
    }
    return {.name = "table of " + to_text(formula),
            .condition = make_binary(Op::Equal, formula, printed, span),
            .domain = domain,
            .span = span,
            .is_from_table = true};
  }

  const Paper& paper_;
  const Glossary& glossary_;
  Names& names_;
  CollectedClaims& collected_;
  std::vector<Diagnostic> notes_;
  std::string variable_;
  std::vector<Expr> arguments_;  ///< by column; null where there is none
};

}  // namespace

void collect_table(TokenView table, const Paper& paper, const Glossary& glossary, Names& names,
                   CollectedClaims& collected) {
  std::vector<TableLine> lines = cells_of(table);
  TableReader reader(paper, glossary, names, collected);
  bool has_header = !lines.empty() && reader.take_as_header(lines.front());
  if (!has_header && !lines.empty()) {
    lines = transposed(std::move(lines));
    has_header = reader.take_as_header(lines.front());
  }
  if (!has_header) {
    return collected.passed_over.push_back(
        {table.front().span, "neither its first row nor its first column runs over a variable"});
  }
  for (const TableLine& line : std::span(lines).subspan(1)) reader.add_line(line);
}

}  // namespace sigfold::document
