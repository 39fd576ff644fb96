// All that sigfold knows of a built-in, other than how it is written. Each has one record, in the file of its family.

#pragma once

#include <array>
#include <span>

#include "eval/algebra/form.hpp"
#include "eval/functions/domain.hpp"
#include "eval/functions/prime_powers.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

struct Enclosure;

/// A member that no record may leave out, because no answer would be safe.
template <class T>
struct Required {
  constexpr Required(T given) : stated(given) {}  // NOLINT(google-explicit-constructor): records just give the value
  T stated;
};

/// The sections of the manual's table of functions, which leaves out what belongs to the syntax.
enum class Topic : std::uint8_t { Syntax, Rounding, Factors, Primes, Sequences, Counting, Digits, Real };

struct ManualEntry {
  Topic topic = Topic::Syntax;
  std::string_view parameters;  ///< their names: "n, k"
  std::string_view meaning;
  std::string_view example;  ///< arguments, at which the manual computes the value
};

/// The values of the arguments, within the domain. They are pointed to, because a long number is dear to copy.
class Arguments {
 public:
  explicit Arguments(std::span<const Value* const> values) : values_(values) {}

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  const Value& operator[](std::size_t position) const { return *values_[position]; }

  /// One that the domain takes as an integer or a rational.
  [[nodiscard]] const Rational& exact(std::size_t position) const { return values_[position]->rational(); }

 private:
  std::span<const Value* const> values_;
};

/// It pays for its work, and judges the size of the result before it builds that.
using Computation = Value (*)(Arguments, Context&);

/// The engines do it themselves, since it does not evaluate all its operands.
constexpr Computation kByTheEngine = nullptr;

/// The value is joined from those at the prime powers of the first argument.
constexpr Computation kFromPrimePowers = nullptr;

/// How the work grows with the length of the arguments.
enum class Expense : std::uint8_t { Slight, Polynomial, Exponential };

/// The coordinate of the operator signature that a built-in sets wherever it appears.
enum class Family : std::uint8_t { Trig, Fact, Pow, Log, Gcd, VarDiv, None };

/// What the engines can do on machine words and in vector code, without calling the record's `value`.
// clang-format off
enum class Primitive : std::uint8_t {
  None,
  Add, Subtract, Multiply, Divide, Mod, Power, Negate, Abs, Sign, Floor, Ceil, Min, Max, Gcd, Lcm,
  Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, Divides,
};
// clang-format on

/// Constants between which every value lies.
struct ValueRange {
  std::int64_t least;
  std::int64_t greatest;
};

/// f(x) = main + O(error) as x tends to infinity.
struct Asymptotic {
  Form main;
  Form error;
};

struct Record {
  Required<ManualEntry> manual;
  Required<FunctionDomain> domain;
  Required<Computation> value;
  Required<Expense> expense;
  Required<Family> family;

  // What is left out from here on is not known, and the analyses do without it.

  Primitive primitive = Primitive::None;
  std::optional<PrimePowerRule> prime_powers;  ///< which lets a sieve serve it
  bool takes_primes_as_given = false;          ///< so that a prime formula that uses it explains nothing

  /// The same value in simpler atoms, so that equal things have one form.
  Form (*as_form)(Forms) = nullptr;

  /// A sufficient condition for it to be an integer on integers, if its row does not promise that.
  SufficientCondition is_integer_if = nullptr;
  bool never_falls = false;  ///< in any argument of its atom, on the whole domain
  std::optional<ValueRange> between;
  void (*bounds)(Forms, Enclosure&) = nullptr;  ///< they need hold only on the domain

  /// At least as large as the function at any first argument up to x >= 1, and itself never falling.
  Form (*majorant)(const Form& x) = nullptr;
  Asymptotic (*asymptotic)(const Form& x) = nullptr;
};

/// The program does not link until each row of ast/builtins.def has its record.
namespace records {
#define BUILTIN(op, ...) extern const Record op;
#include "ast/builtins.def"
#undef BUILTIN

inline constexpr std::array<const Record*, kOpCount> kAll = {
#define BUILTIN(op, ...) &(op),
#include "ast/builtins.def"
#undef BUILTIN
};
}  // namespace records

inline const Record& record_of(Op op) { return *records::kAll[static_cast<std::size_t>(op)]; }

}  // namespace sigfold
