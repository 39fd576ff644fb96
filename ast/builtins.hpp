// The operators, functions, constants and binders of the language, as they are written. The rows are in builtins.def.

#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace sigfold {

enum class Op : std::uint8_t {
#define BUILTIN(op, ...) op,
#include "ast/builtins.def"
#undef BUILTIN
};

constexpr std::size_t kOpCount =
    std::initializer_list<Op>{
#define BUILTIN(op, ...) Op::op,
#include "ast/builtins.def"
#undef BUILTIN
    }
        .size();

/// How tightly a form binds, loosest first.
enum class Level : std::uint8_t { Or, And, Not, Comparison, Sum, Product, Negation, Power, Postfix, Atom };

enum class Notation : std::uint8_t { Infix, Prefix, Postfix, Brackets, Binder, Function, Constant };

/// The type of the result. Readers and printers need it too, so it stands here and not in the record.
enum class Yields : std::uint8_t {
  Truth,     ///< a condition
  Test,      ///< the number 1 or 0
  Integer,   ///< an integer, whatever the operands
  Closed,    ///< an integer if the operands are integers
  Fraction,  ///< a rational number
  Number,    ///< any real number
};

/// How a function is typeset, in LaTeX and in MathML alike.
enum class Display : std::uint8_t {
  Call,
  Fenced,
  Radical,
  Binomial,
  Logarithm,
  Cases,
  Subscripted,  ///< the second operand is a subscript of the name
  Stacked,      ///< two operands above each other between the fences, and a third as their subscript
  Residue,      ///< a fraction between the fences
  Multinomial,
  Overlined,  ///< the second operand is an exponent with a line over it
  Underlined,
};

struct Fences {
  std::string_view open;
  std::string_view close;
  std::string_view latex_open;
  std::string_view latex_close;
};

struct Builtin {
  Op op = Op::Add;
  std::string_view name;  ///< what it is counted under; no two are alike
  Notation notation = Notation::Function;
  Level level = Level::Atom;
  std::size_t min_arity = 0;
  std::size_t max_arity = 0;
  bool folds = false;        ///< f(a, b, c) is f(f(a, b), c), in any order
  bool takes_angle = false;  ///< so that pi before a bracket is a factor there, and counts no primes
  Yields yields = Yields::Integer;

  std::string_view symbol;   ///< the spelling in the language; the name, unless the row gives another
  std::string_view aliases;  ///< other names that mean it beyond doubt, with spaces between them
  std::string_view unicode;  ///< where it differs from the symbol; `#` stands for the operand
  Display display = Display::Call;
  Fences fences;
  std::string_view latex;     ///< the command, where there is one
  std::string_view letter;    ///< the name of the Greek letter that stands for a function of the library
  std::string_view mathml;    ///< where it differs from the Unicode spelling
  std::string_view oeis;      ///< further names in the OEIS, in lower case, with spaces between them
  std::string_view gp_infix;  ///< the operator in PARI/GP, where that has one of the same meaning
  std::string_view gp;        ///< a definition in PARI/GP, unless that has a function of this name and meaning
};

constexpr std::size_t kAnyArity = SIZE_MAX;

std::span<const Builtin> builtins();
const Builtin& builtin(Op op);

/// Whether the name is the built-in's even where it could be a free variable. The others make up the library.
inline bool is_reserved(Op op) { return op <= Op::E; }

/// The reserved function, constant or binder of that name. Operators have no name in the language.
std::optional<Op> find_builtin(std::string_view name);

/// The same, or the one that has the name as an alias.
std::optional<Op> find_builtin_or_alias(std::string_view name);

/// The function of the library with that name or alias. Letter case matters only where it tells two apart.
std::optional<Op> find_in_library(std::string_view name);

/// The functions that are called as this one is, and differ in their numbers of arguments. It is among them.
std::vector<Op> namesakes_of(Op op);

/// Whether every value is an integer, whatever the operands.
inline bool is_always_integer(Op op) { return builtin(op).yields <= Yields::Integer; }

/// Whether the name is a word of the syntax, which nothing may be called.
bool is_keyword(std::string_view name);

}  // namespace sigfold
