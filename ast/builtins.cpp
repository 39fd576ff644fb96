// Makes the table out of the rows of builtins.def, and looks names up in it.

#include "ast/builtins.hpp"

#include <algorithm>
#include <array>

#include "ast/diagnostic.hpp"
#include "ast/word_list.hpp"

namespace sigfold {
namespace {

/// The members of `Builtin` that say how it takes its operands.
struct Usage {
  Notation notation;
  Level level;
  std::size_t min_arity;
  std::size_t max_arity;
  bool folds = false;
  bool takes_angle = false;
};

constexpr Usage infix(Level level) { return {Notation::Infix, level, 2, 2}; }
constexpr Usage prefix(Level level) { return {Notation::Prefix, level, 1, 1}; }
constexpr Usage call(std::size_t fewest, std::size_t most) { return {Notation::Function, Level::Atom, fewest, most}; }
constexpr Usage call(std::size_t arity) { return call(arity, arity); }
constexpr Usage kRelation = infix(Level::Comparison);
constexpr Usage kPostfix{Notation::Postfix, Level::Postfix, 1, 1};
constexpr Usage kBrackets{Notation::Brackets, Level::Atom, 1, 1};
constexpr Usage kBinder{Notation::Binder, Level::Atom, 0, 0};
constexpr Usage kConstant{Notation::Constant, Level::Atom, 0, 0};
constexpr Usage kFold{
    .notation = Notation::Function, .level = Level::Atom, .min_arity = 2, .max_arity = kAnyArity, .folds = true};
constexpr Usage kOfAnAngle{
    .notation = Notation::Function, .level = Level::Atom, .min_arity = 1, .max_arity = 1, .takes_angle = true};

constexpr Builtin row(Op op, std::string_view name, const Usage& usage, Builtin entry) {
  entry.op = op;
  entry.name = name;
  entry.notation = usage.notation;
  entry.level = usage.level;
  entry.min_arity = usage.min_arity;
  entry.max_arity = usage.max_arity;
  entry.folds = usage.folds;
  entry.takes_angle = usage.takes_angle;
  if (entry.symbol.empty()) entry.symbol = name;
  return entry;
}

constexpr std::array<Builtin, kOpCount> kBuiltins = {
#define BUILTIN(op, name, usage, ...) row(Op::op, name, usage, {__VA_ARGS__}),
#include "ast/builtins.def"
#undef BUILTIN
};

}  // namespace

std::span<const Builtin> builtins() { return kBuiltins; }

const Builtin& builtin(Op op) { return kBuiltins.at(static_cast<std::size_t>(op)); }

std::optional<Op> find_builtin(std::string_view name) {
  for (const Builtin& entry : kBuiltins) {
    if (entry.name == name && entry.notation >= Notation::Binder && is_reserved(entry.op)) return entry.op;
  }
  return std::nullopt;
}

std::optional<Op> find_builtin_or_alias(std::string_view name) {
  for (const Builtin& entry : kBuiltins) {
    if (is_among(name, entry.aliases) && is_reserved(entry.op)) return entry.op;
  }
  return find_builtin(name);
}

std::optional<Op> find_in_library(std::string_view name) {
  for (const std::string& spelling : {std::string(name), ascii_lower(name)}) {
    for (const Builtin& entry : kBuiltins) {
      const bool is_library_function = !is_reserved(entry.op) && entry.notation == Notation::Function;
      if (is_library_function && (entry.symbol == spelling || is_among(spelling, entry.aliases))) return entry.op;
    }
  }
  return std::nullopt;
}

std::vector<Op> namesakes_of(Op op) {
  std::vector<Op> namesakes;
  for (const Builtin& entry : kBuiltins) {
    if (entry.notation == Notation::Function && entry.symbol == builtin(op).symbol) namesakes.push_back(entry.op);
  }
  return namesakes;
}

bool is_keyword(std::string_view name) {
  constexpr std::array<std::string_view, 7> kKeywords = {"and", "or", "not", "mod", "for", "claim", "extend"};
  return std::find(kKeywords.begin(), kKeywords.end(), name) != kKeywords.end();
}

}  // namespace sigfold
