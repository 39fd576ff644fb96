#include <fmt/format.h>

#include <cctype>

#include "ast/traverse.hpp"
#include "grammar/latex/reader.hpp"

namespace sigfold::latex {
namespace {

bool bracket_follows(RowView rest) { return !rest.empty() && is_fence(rest.front(), "("); }

}  // namespace

std::optional<Op> Reader::function_meant(const Box& box, RowView rest) const {
  if (names_.is_bound(box.text) || names_.is_declared(box.text)) return std::nullopt;
  if (bracket_follows(rest)) {
    const bool is_never_angle = style_.dialect == Dialect::Oeis && text_of(box.span) == "pi";
    if (box.text == "pi" && (open_angles_ == 0 || is_never_angle) && box.above.empty()) return Op::PrimePi;
    if (box.text == "tau") return Op::NumDiv;
    if (box.text == "C" && style_.dialect == Dialect::Oeis) return Op::Binomial;
  }
  const std::optional<Op> op = box.text.size() > 1 ? names_.builtin_meant(box.text) : std::nullopt;
  const bool has_argument = box.shape != Shape::Letter || bracket_follows(rest);
  return op && builtin(*op).notation == Notation::Function && has_argument ? op : std::nullopt;
}

Expr Reader::named(const Box& box, RowView& rest) {
  const std::string label = labelled_name(box);
  const bool is_labelled = !label.empty() && (names_.is_bound(label) || names_.is_declared(label));
  if (!is_labelled) {
    if (const std::optional<Op> op = function_meant(box, rest)) return builtin_call(box, *op, rest);
    const bool is_sequence = names_.is_function(box.text) || box.text == "p";
    const bool is_numbered = !label.empty() && box.below.size() == 1 && box.below.front().shape == Shape::Number;
    const bool is_label = !is_sequence && (is_numbered || has_word_below(box));
    if (!box.below.empty() && !is_label) return subscripted(box, rest);
  }
  const std::string& name = box.below.empty() ? box.text : label;
  const bool is_known = names_.is_bound(name) || names_.is_declared(name) || names_.builtin_meant(name);
  if (bracket_follows(rest)) {
    const bool is_angle = name == "pi" && open_angles_ > 0;
    const bool must_be_call = style_.keeps_unknown_calls || has_sign(rest.front().parts[0], ",") ||
                              box.shape != Shape::Letter || has_word_below(box);
    if ((names_.is_function(name) && !is_angle) || (!is_known && must_be_call && box.above.empty())) {
      return call(name, box, {}, rest);
    }
  }
  if (box.shape == Shape::Text && !is_known) {
    fail(Problem::BadInput, fmt::format("the word `{}` has no meaning in a formula", box.text), box.span);
  }
  return raised(names_.value(name, box.span, bracket_follows(rest) && box.above.empty()), box);
}

Expr Reader::subscripted(const Box& box, RowView& rest) {
  std::vector<Expr> indices = arguments(box.below, box.span);
  if (box.text == "p" && !names_.is_declared("p") && indices.size() == 1) {
    return raised(apply(Op::Prime, std::move(indices), box.span), box);
  }
  if (names_.is_bound(box.text) && names_.is_declared(box.text)) {
    fail(Problem::BadInput, fmt::format("`{}` is both a variable and a sequence here", box.text), box.span);
  }
  if (bracket_follows(rest) && names_.arity_of(box.text) > indices.size()) {
    return call(box.text, box, std::move(indices), rest);
  }
  RowView nothing;
  return raised(call(box.text, box, std::move(indices), nothing), box);
}

/// Adds the arguments in the bracket that `rest` begins with, unless it is empty.
Expr Reader::call(const std::string& name, const Box& box, std::vector<Expr> given, RowView& rest) {
  const Box* bracket = rest.empty() ? nullptr : &take_box(rest);
  const Span span = bracket != nullptr ? cover(box.span, bracket->span) : box.span;
  if (bracket != nullptr) {
    if (!box.above.empty()) {
      fail(Problem::BadInput, "this may be a power, an iterate or a derivative", span, "for a power, write `f(x)^2`");
    }
    if (!bracket->below.empty()) fail(Problem::BadInput, "only a name can carry a subscript", bracket->span);
    for (Expr& argument : arguments(bracket->parts.front(), bracket->span)) given.push_back(std::move(argument));
  }
  const bool is_kept = style_.keeps_unknown_calls && !names_.is_declared(name);
  if (!is_kept && !names_.is_declared(name)) names_.fail_unknown(name, box.span, true);
  const Expr value = is_kept ? make_call(name, std::move(given), span) : names_.call(name, std::move(given), span);
  return bracket != nullptr ? raised(value, *bracket) : value;
}

std::vector<Expr> Reader::arguments(RowView list, const Span& place) {
  std::vector<Expr> values;
  for (const RowView argument : split_at(list, ", ;")) values.push_back(formula(argument, place));
  return values;
}

Expr Reader::bare_argument(const Box& function, RowView& rest) {
  const Descent descent(*this, function.span);
  require_more(rest, function);
  const RowView start = rest;
  std::vector<Expr> operands{signed_power(rest)};
  const auto ends_argument = [&] {
    const Box& next = rest.front();
    const bool is_function = next.shape != Shape::Letter && is_name(next) && names_.is_function(next.text);
    return is_function || next.shape == Shape::Sign;
  };
  // In `\ln\ln(x) y` the inner call is complete, and so is the outer.
  const bool is_call =
      is_name(start.front()) && start.front().shape != Shape::Letter && names_.is_function(start[0].text);
  while (!is_call && !rest.empty() && !ends_argument()) {
    note_split_name(*(rest.data() - 1), rest.front());
    operands.push_back(power(rest));
  }
  // In `sin2x` the digits can only be a factor, but in `log3 n` they may be a base.
  const bool is_typed_log = function.typing.is_bare && function.text == "log" && function.below.empty();
  if (is_typed_log && operands.size() > 1 && is_whole_number(start.front()) && start.front().typing.touches) {
    doubt("these digits are read as a factor of the argument, not as part of the name", start.front().span,
          "bracket the argument, or write `_` before a base");
  }
  std::vector<Op> links(operands.size() - 1, Op::Multiply);
  return chain(std::move(operands), std::move(links), span_of(start.first(start.size() - rest.size())));
}

/// In `\log2(8)` the digits may end the name or begin the argument, and so may the letter in `log2n`.
Op Reader::with_attached_digits(const Box& function, Op op, RowView& rest) {
  if (rest.empty() || !function.below.empty()) return op;
  const Box& next = rest.front();
  const Span both = cover(function.span, next.span);
  if (std::isdigit(static_cast<unsigned char>(function.text.back())) != 0 && is_name(next) && next.typing.touches) {
    doubt(fmt::format("`{}` is read as one name", function.text), both, "bracket the argument");
  }
  const bool is_bracketed_number =
      is_fence(next, "[") && next.parts[0].size() == 1 && is_whole_number(next.parts[0][0]);
  if (op == Op::Log && is_bracketed_number && bracket_follows(rest.subspan(1))) {
    fail(Problem::BadInput, "this number may be a base or the argument", both, "write `_` before a base");
  }
  if (!is_whole_number(next) || has_scripts(next) || !bracket_follows(rest.subspan(1))) return op;
  const std::string name = std::string(builtin(op).name) + next.text;
  const std::optional<Op> whole = next.typing.touches ? find_builtin(name) : std::nullopt;
  if (!whole) {
    doubt("the number and the bracket are both taken as the argument", cover(both, rest[1].span),
          "bracket the argument, or write `_` before a base and `^` before a power");
    return op;
  }
  doubt(fmt::format("this is read as `{}`, though TeX prints the digits as part of the argument", name), both,
        fmt::format("write `\\log_{{{}}}`, or bracket the argument", next.text));
  take_box(rest);
  return *whole;
}

Expr Reader::builtin_call(const Box& box, Op op, RowView& rest) {
  if (!box.above.empty() && (is_sign(box.above.front(), "-") || is_fence(box.above.front(), "("))) {
    fail(Problem::BadInput, "this may be an inverse, an iterate or a power", box.span,
         "for a power, put the exponent after the argument's bracket");
  }
  op = with_attached_digits(box, op, rest);
  const bool takes_list = builtin(op).max_arity == kAnyArity;
  const bool is_delimited =
      bracket_follows(rest) ||
      (!rest.empty() && ((takes_list && rest.front().shape == Shape::Fence && has_sign(rest.front().parts[0], ",")) ||
                         (is_fence(rest.front(), "[") && !style_.square_is_floor)));
  const Box* bracket = is_delimited ? &take_box(rest) : nullptr;
  if (bracket != nullptr && !bracket->below.empty()) fail_at(bracket->below.front(), "no subscript");
  const std::size_t angle = builtin(op).family == Family::Trig ? 1 : 0;
  open_angles_ += angle;
  std::vector<Expr> operands =
      bracket != nullptr ? arguments(bracket->parts.front(), bracket->span) : std::vector{bare_argument(box, rest)};
  open_angles_ -= angle;
  const Span span = cover(box.span, (rest.data() - 1)->span);

  if (angle == 1 && bracket == nullptr && rest.size() > 1 && is_sign(rest[0], "/") &&
      !names_.is_function(rest[1].text)) {
    doubt("the division is taken to stand outside the function", cover(span, rest[1].span), "bracket the argument");
  }

  Expr value;
  if (!box.below.empty()) {
    if ((op != Op::Log && op != Op::Sigma) || operands.size() != 1)
      fail(Problem::BadInput, fmt::format("`{}` is not read with a subscript", box.text), box.span);
    const Expr index = number(box.below, box.span);
    if (op == Op::Sigma) {
      const std::string divisor =
          fresh_name("d", [&](const std::string& name) { return is_free_in(name, index) || names_.is_declared(name); });
      const Expr term = apply(Op::Power, {make_variable(divisor, span), index}, span);
      value = checked(make_divisors(Op::Sum, divisor, operands.front(), term, span), names_.limits());
    } else if (index->word == 2 || index->word == 10) {
      op = index->word == 2 ? Op::Log2 : Op::Log10;
    } else {
      operands.push_back(index);
    }
  }
  if (!value) value = names_.call(std::string(builtin(op).name), std::move(operands), span);
  value = raised(value, box);
  return bracket != nullptr ? raised(value, *bracket) : value;
}

}  // namespace sigfold::latex
