#include "ast/print/mathml.hpp"

#include <fmt/format.h>

#include "ast/print/fences.hpp"
#include "ast/print/text.hpp"

namespace sigfold {
namespace {

/// Markup that is read in a row, and between whose parts a line may break.
using Pieces = std::vector<std::string>;

constexpr std::string_view kThinSpace = R"(<mspace width="0.17em"/>)";

std::string tagged(std::string_view tag, std::string_view content) {
  return fmt::format("<{0}>{1}</{0}>", tag, content);
}

Pieces pieces_of(const Expr& expr);

/// Always one element, as fractions and scripts need.
std::string mathml(const Expr& expr) { return tagged("mrow", join(pieces_of(expr), "")); }

std::string mathml_name(std::string_view name) {
  const std::size_t bar = name.find('_', 1);
  if (bar == std::string_view::npos || bar + 1 == name.size()) return tagged("mi", escape_markup(name));
  return tagged("msub", mathml_name(name.substr(0, bar)) + tagged("mi", escape_markup(name.substr(bar + 1))));
}

std::string mathml_operator(Op op) {
  const Builtin& entry = builtin(op);
  if (op == Op::And || op == Op::Or || op == Op::Mod)
    return fmt::format(R"(<mo lspace="0.35em" rspace="0.35em">{}</mo>)", entry.symbol);
  if (op == Op::Divides) return R"(<mo lspace="0.28em" rspace="0.28em" stretchy="false">∣</mo>)";
  const std::string_view symbol = op == Op::Equal ? "=" : entry.unicode.empty() ? entry.symbol : entry.unicode;
  return fmt::format(R"(<mo form="infix">{}</mo>)", escape_markup(symbol));
}

/// Brackets grow only around what is taller than a line, for a stretchy one is set loosely.
std::string between(std::string_view open, const std::string& content, std::string_view close) {
  bool is_tall = false;
  for (const char* tag : {"<mfrac", "<munder", "<mtable"}) is_tall = is_tall || content.find(tag) != std::string::npos;
  return fmt::format(R"(<mrow><mo form="prefix"{0}>{1}</mo>{2}<mo form="postfix"{0}>{3}</mo></mrow>)",
                     is_tall ? "" : R"( stretchy="false")", open, content, close);
}

std::string parenthesized(const std::string& content) { return between("(", content, ")"); }

std::string mathml_operand(const Node& parent, std::size_t position, bool factor_follows = false) {
  const Expr& operand = parent.operands[position];
  const bool is_open = factor_follows && !open_indices(*operand).empty();
  return needs_brackets(parent, position) || is_open ? parenthesized(mathml(operand)) : mathml(operand);
}

std::string mathml_call(const std::string& head, const std::vector<Expr>& operands) {
  Pieces arguments;
  for (const Expr& operand : operands) arguments.push_back(mathml(operand));
  return arguments.empty() ? head : head + "<mo>&#x2061;</mo>" + parenthesized(join(arguments, "<mo>,</mo>"));
}

/// Whether the factor can follow another without a dot: `2 3`, `2 ½` and `f (x)` all mislead.
bool follows_plainly(const Node& left, const Node& right) {
  const Node& start = is_apply(right, Op::Power) ? *right.operands[0] : right;
  if (start.kind == Kind::Number || start.kind == Kind::KnownDigits || is_quotient(start)) return false;
  if (level_of(start) == Level::Postfix) return false;
  return level_of(start) == Level::Atom || (left.kind != Kind::Variable && left.kind != Kind::Call);
}

/// Each division puts all that stands before it over the bar.
std::string mathml_product(const Node& node) {
  const auto factor = [&](std::size_t position) {
    const Expr& operand = node.operands[position];
    const bool is_last = position == node.links.size();
    const bool ends_numerator = !is_last && node.links[position] == Op::Divide;
    if (position == 0 ? ends_numerator : is_quotient(*operand)) return mathml(operand);
    if (position > 0 && is_apply(*operand, Op::Negate)) return parenthesized(mathml(operand));
    return mathml_operand(node, position, !is_last && !ends_numerator);
  };
  std::string row = factor(0);
  for (std::size_t i = 1; i < node.operands.size(); ++i) {
    const Op link = node.links[i - 1];
    if (link == Op::Divide) {
      row = tagged("mfrac", tagged("mrow", row) + mathml(node.operands[i]));
      continue;
    }
    const bool follows_modulus = i > 1 && node.links[i - 2] == Op::Mod;
    if (follows_modulus) row = parenthesized(row);
    const bool is_plain = link == Op::Multiply && follows_plainly(*node.operands[i - 1], *node.operands[i]);
    row += is_plain ? R"(<mo rspace="0.12em">&#x2062;</mo>)" : mathml_operator(link);
    row += factor(i);
  }
  return row;
}

Pieces mathml_chain(const Node& node) {
  const std::vector<bool> would_capture = capturing_terms(node);
  Pieces pieces;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    const bool is_signed = i > 0 && is_chain(node, Level::Sum) && is_apply(*node.operands[i], Op::Negate);
    Pieces own = needs_brackets(node, i) || would_capture[i] || is_signed
                     ? Pieces{parenthesized(mathml(node.operands[i]))}
                     : pieces_of(node.operands[i]);
    if (i > 0) pieces.back() += mathml_operator(node.links[i - 1]);
    pieces.insert(pieces.end(), own.begin(), own.end());
  }
  return pieces;
}

std::string mathml_binder(const Node& node) {
  const bool is_range = node.kind == Kind::Range;
  const std::string sign = node.op == Op::Sum ? "<mo>∑</mo>" : "<mo>∏</mo>";
  const std::string relation = is_range ? R"(<mo lspace="0" rspace="0">=</mo>)" : mathml_operator(Op::Divides);
  const std::string below = tagged("mrow", mathml_name(node.text) + relation + mathml(node.operands[0]));
  const Expr& body = node.operands.back();
  return (is_range ? tagged("munderover", sign + below + mathml(node.operands[1])) : tagged("munder", sign + below)) +
         (body_needs_brackets(*body) ? parenthesized(mathml(body)) : mathml(body));
}

std::string mathml_cases(const Expr& expr) {
  std::string rows;
  const auto add_row = [&](const Expr& value, const std::string& when) {
    rows += tagged("mtr", tagged("mtd", mathml(value)) + tagged("mtd", when));
  };
  Expr rest = expr;
  for (; is_apply(*rest, Op::If); rest = rest->operands[2])
    add_row(rest->operands[1], "<mtext>if&#xA0;</mtext>" + mathml(rest->operands[0]));
  add_row(rest, "<mtext>otherwise</mtext>");
  return tagged("mrow", "<mo>{</mo>" + tagged("mtable", rows));
}

std::string mathml_logarithm(const Node& node) {
  const bool has_base = node.op != Op::Log || node.operands.size() == 2;
  if (!has_base) return mathml_call("<mi>log</mi>", node.operands);
  const Expr base = node.op == Op::Log ? node.operands[1] : make_integer(node.op == Op::Log2 ? 2 : 10);
  return mathml_call(tagged("msub", "<mi>log</mi>" + mathml(base)), {node.operands[0]});
}

std::string_view function_symbol(Op op) {
  switch (op) {
    case Op::Mu: return "μ";
    case Op::Phi: return "φ";
    case Op::Sigma: return "σ";
    case Op::NumDiv: return "τ";
    case Op::Pi: return "π";
    default: return builtin(op).name;
  }
}

std::string mathml_apply(const Expr& expr) {
  const Node& node = *expr;
  const auto operand = [&](std::size_t position) { return mathml(node.operands[position]); };
  switch (node.op) {
    case Op::Not: return "<mtext>not</mtext>" + std::string(kThinSpace) + parenthesized(operand(0));
    case Op::Negate: return R"(<mrow><mo form="prefix">−</mo>)" + mathml_operand(node, 0) + "</mrow>";
    case Op::Power: return tagged("msup", mathml_operand(node, 0, true) + operand(1));
    case Op::Factorial:
    case Op::DoubleFactorial:
      return mathml_operand(node, 0, true) +
             fmt::format(R"(<mo lspace="0" rspace="0">{}</mo>)", builtin(node.op).symbol);
    case Op::Floor: return between("⌊", operand(0), "⌋");
    case Op::Ceil: return between("⌈", operand(0), "⌉");
    case Op::Abs: return between("|", operand(0), "|");
    case Op::Iverson: return between("[", operand(0), "]");
    case Op::Sqrt: return tagged("msqrt", operand(0));
    case Op::Root: return tagged("mroot", operand(0) + operand(1));
    case Op::Binomial: return parenthesized(R"(<mfrac linethickness="0">)" + operand(0) + operand(1) + "</mfrac>");
    case Op::Log:
    case Op::Log2:
    case Op::Log10: return mathml_logarithm(node);
    case Op::If: return mathml_cases(expr);
    case Op::E: return R"(<mi mathvariant="normal">e</mi>)";
    default: return mathml_call(tagged("mi", function_symbol(node.op)), node.operands);
  }
}

Pieces mathml_number(const Node& node) {
  constexpr std::size_t kDigitsInAPiece = 24;
  Pieces pieces;
  for (std::size_t i = 0; i < node.text.size(); i += kDigitsInAPiece)
    pieces.push_back(tagged("mn", node.text.substr(i, kDigitsInAPiece)));
  if (node.kind == Kind::KnownDigits) pieces.back() += "<mtext>…</mtext>";
  return pieces;
}

Pieces pieces_of(const Expr& expr) {
  switch (expr->kind) {
    case Kind::Number:
    case Kind::KnownDigits: return mathml_number(*expr);
    case Kind::Variable: return {mathml_name(expr->text)};
    case Kind::Call: return {mathml_call(mathml_name(expr->text), expr->operands)};
    case Kind::Apply: return {mathml_apply(expr)};
    case Kind::Chain: return is_chain(*expr, Level::Product) ? Pieces{mathml_product(*expr)} : mathml_chain(*expr);
    default: return {mathml_binder(*expr)};
  }
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

std::string to_mathml(const Expr& expr) {
  Pieces pieces = pieces_of(expr);
  for (std::string& piece : pieces) piece = R"(<math displaystyle="true">)" + piece + "</math>";
  return join(pieces, "<wbr>");
}

}  // namespace sigfold
