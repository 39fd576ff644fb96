#include "grammar/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace sigfold {
namespace {

using Alias = std::pair<std::string_view, std::string_view>;

/// Other spellings that mean the built-in beyond doubt.
constexpr std::array kAliases = {Alias{"φ", "phi"},     Alias{"ϕ", "phi"},        Alias{"μ", "mu"},
                                 Alias{"σ", "sigma"},   Alias{"τ", "numdiv"},     Alias{"ceiling", "ceil"},
                                 Alias{"sgn", "sign"},  Alias{"product", "prod"}, Alias{"eulerphi", "phi"},
                                 Alias{"moebius", "mu"}};

/// Names from other systems, and what to write instead.
constexpr std::array kForeignNames = {Alias{"factorial", "write `n!`"},
                                      Alias{"fact", "write `n!`"},
                                      Alias{"pow", "write `a^b`"},
                                      Alias{"round", "write `floor(x + 1/2)`"},
                                      Alias{"frac", "write `x - floor(x)`"},
                                      Alias{"tau", "did you mean `numdiv`?"},
                                      Alias{"totient", "did you mean `phi`?"},
                                      Alias{"choose", "did you mean `binomial`?"},
                                      Alias{"binom", "did you mean `binomial`?"},
                                      Alias{"int", "did you mean `floor`?"}};

bool is_one_letter(std::string_view name) { return std::all_of(name.begin() + 1, name.end(), is_continuation_byte); }

void check_arity(std::string_view name, std::size_t least, std::size_t most, std::size_t given, const Span& span) {
  if (given >= least && given <= most) return;
  std::string wanted = counted(least, "argument");
  if (most == kAnyArity) wanted = "at least " + wanted;
  if (most == least + 1) wanted = fmt::format("{} or {} arguments", least, most);
  fail(Problem::BadInput, fmt::format("`{}` takes {}, not {}", name, wanted, given), span);
}

}  // namespace

void Names::declare(const std::string& name, std::size_t arity) {
  Declared& declared = declared_.try_emplace(name, Declared{arity, source_}).first->second;
  if (arity == 0 && declared.arity > 0) declared.constant_from = source_;
  declared.arity = arity;
}

std::size_t Names::arity_of(std::string_view name) const {
  const auto found = declared_.find(name);
  return found == declared_.end() ? 0 : found->second.arity;
}

void Names::begin_statement(const std::vector<std::string>& variables, Unknowns unknowns) {
  scope_ = {variables.begin(), variables.end()};
  policy_ = unknowns;
  unknowns_.clear();
}

void Names::end_statement() {
  for (const auto& [name, unknown] : unknowns_) {
    if (unknown.always_before_bracket) {
      if (policy_ == Unknowns::ClaimVariables || !is_one_letter(name)) fail_unknown(name, unknown.first, true);
      note(fmt::format("`{0}` is not defined, so `{0}(…)` is read as a product", name), unknown.first);
    } else if (const std::string hint = is_one_letter(name) ? "" : suggestion_for(name); !hint.empty()) {
      note(fmt::format("`{}` is not defined, so it is read as a variable", name), unknown.first, hint);
    }
  }
}

std::optional<Op> Names::builtin_meant(std::string_view name) const {
  if (is_bound(name) || is_declared(name)) return std::nullopt;
  const std::string plain = name.size() > 1 ? ascii_lower(name) : std::string(name);
  for (const auto& [alias, target] : kAliases) {
    if (alias == plain) return find_builtin(target);
  }
  return find_builtin(plain);
}

bool Names::is_function(std::string_view name) const {
  if (is_bound(name)) return false;
  if (const auto found = declared_.find(name); found != declared_.end()) return found->second.arity > 0;
  const std::optional<Op> op = builtin_meant(name);
  return op && builtin(*op).notation != Notation::Constant;
}

void Names::check_not_hijacked(const std::string& name, const Declared& declared, const Span& span) const {
  if (declared.first_source <= source_ || !find_builtin(name)) return;
  fail(Problem::BadInput, fmt::format("`{}` is the built-in here, but a later definition would replace it", name), span,
       "give that definition another name");
}

Expr Names::value(const std::string& name, const Span& span, bool before_bracket) {
  if (is_bound(name)) return make_variable(name, span);
  const auto declared = declared_.find(name);
  if (declared != declared_.end() && declared->second.arity == 0) {
    if (before_bracket && source_ < declared->second.constant_from) {
      fail(Problem::BadInput, fmt::format("`{}` is called here, but is replaced by a constant", name), span,
           fmt::format("give the replacement its parameters: `{}(x) = …`", name));
    }
    return call(name, {}, span);
  }
  // A function called `pi` leaves the constant in reach: pi(x) = sum(j = 2..x, ... cos(pi*j) ...).
  const std::optional<Op> op = declared != declared_.end() ? find_builtin(name) : builtin_meant(name);
  if (op && builtin(*op).notation == Notation::Constant) return make_apply(*op, {}, span);
  if (is_function(name)) {
    fail(Problem::BadInput, fmt::format("`{}` is a function and needs its arguments in brackets", name), span,
         fmt::format("write `{}(…)`", name));
  }
  if (policy_ == Unknowns::Refused) fail_unknown(name, span, before_bracket);
  unknowns_.try_emplace(name, Unknown{span}).first->second.always_before_bracket &= before_bracket;
  return make_variable(name, span);
}

Expr Names::call(const std::string& name, std::vector<Expr> arguments, const Span& span) const {
  if (const auto found = declared_.find(name); found != declared_.end()) {
    check_not_hijacked(name, found->second, span);
    check_arity(name, found->second.arity, found->second.arity, arguments.size(), span);
    return checked(make_call(name, std::move(arguments), span), limits_);
  }
  const std::optional<Op> op = builtin_meant(name);
  if (!op || builtin(*op).notation != Notation::Function) fail_unknown(name, span, true);
  check_arity(name, builtin(*op).min_arity, builtin(*op).max_arity, arguments.size(), span);
  return checked(make_apply(*op, std::move(arguments), span), limits_);
}

std::string Names::suggestion_for(std::string_view name) const {
  for (const auto& [foreign, advice] : kForeignNames) {
    if (foreign == ascii_lower(name)) return std::string(advice);
  }
  std::vector<std::string> candidates(scope_.begin(), scope_.end());
  for (const auto& entry : declared_) candidates.push_back(entry.first);
  for (const Builtin& entry : builtins()) {
    if (find_builtin(entry.name)) candidates.emplace_back(entry.name);
  }
  if (name.size() > 1 && std::all_of(name.begin(), name.end(), [&](char c) { return is_bound({&c, 1}); })) {
    return fmt::format("a product needs a space or `*` between its factors: `{}*{}`", name[0], name.substr(1));
  }
  return suggest(name, candidates);
}

void Names::fail_unknown(const std::string& name, const Span& span, bool as_function) const {
  std::string hint = suggestion_for(name);
  if (hint.empty()) hint = fmt::format("define it, here or with --let '{}{} = …'", name, as_function ? "(x)" : "");
  fail(Problem::BadInput, fmt::format("unknown {} `{}`", as_function ? "function" : "name", name), span, hint);
}

void Names::note(std::string message, const Span& span, std::string hint) {
  constexpr std::size_t kMostNotes = 20;
  if (notes_.size() < kMostNotes) notes_.push_back({Problem::Note, std::move(message), span, std::move(hint)});
  if (notes_.size() == kMostNotes) notes_.push_back({Problem::Note, "further notes are left out"});
}

Expr require_number(Expr expr) {
  if (is_condition(*expr)) {
    fail(Problem::BadInput, "a condition stands where a number is needed", expr->span,
         "`[condition]` is 1 if it holds and 0 if not");
  }
  return expr;
}

Expr checked(Expr expr, const Limits& limits) {
  if (expr->height > limits.max_height()) fail_nesting(limits, expr->span);
  if (level_of(*expr) <= Level::Not || is_apply(*expr, Op::Iverson)) return expr;
  std::for_each(expr->operands.begin() + (is_apply(*expr, Op::If) ? 1 : 0), expr->operands.end(), require_number);
  return expr;
}

void fail_nesting(const Limits& limits, const Span& span) {
  fail(Problem::Limit, fmt::format("the nesting is deeper than {} levels", limits.max_nesting), span,
       "raise --max-nesting");
}

}  // namespace sigfold
