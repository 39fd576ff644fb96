// The domain of a built-in, as data that the evaluators check, the proofs establish and the manual prints.

#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>

#include "eval/algebra/form.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

class Facts;

using Forms = std::span<const Form>;

/// True only if the facts prove it of these arguments.
using SufficientCondition = bool (*)(Forms, const Facts&);

enum class Sort : std::uint8_t { Real, Rational, Integer };

struct Parameter {
  Sort sort = Sort::Real;
  std::optional<std::int64_t> least;        ///< of an integer
  std::optional<std::int64_t> if_left_out;  ///< the argument that stands in

  [[nodiscard]] constexpr Parameter or_else(std::int64_t usual) const { return {sort, least, usual}; }
};

constexpr Parameter integer_from(std::int64_t least) { return {Sort::Integer, least}; }
constexpr Parameter kReal{Sort::Real};
constexpr Parameter kRational{Sort::Rational};
constexpr Parameter kInteger{Sort::Integer};
constexpr Parameter kNatural = integer_from(0);
constexpr Parameter kPositive = integer_from(1);

struct FunctionDomain {
  static constexpr std::size_t kMostParameters = 3;

  std::array<Parameter, kMostParameters> parameters;
  std::size_t count = 0;
  bool takes_any_reals = false;  ///< as far as the parameters go

  /// What else the arguments must satisfy, in words. The record's `value` checks it.
  std::string_view restriction;
  SufficientCondition meets_restriction = nullptr;  ///< null if no proof is known

  [[nodiscard]] constexpr FunctionDomain where(std::string_view words, SufficientCondition proof = nullptr) const {
    return {parameters, count, takes_any_reals, words, proof};
  }

  /// The last parameter stands for all further ones.
  [[nodiscard]] constexpr const Parameter& at(std::size_t position) const {
    return parameters[std::min(position, count - 1)];
  }
};

template <class... Parameters>
constexpr FunctionDomain takes(Parameters... parameters) {
  return {{parameters...}, sizeof...(Parameters), ((parameters.sort == Sort::Real) && ...)};
}

/// Whether the value is as the parameter needs it, on the face of it.
inline bool fits(const Value& value, const Parameter& parameter) {
  if (parameter.sort == Sort::Real) return true;
  if (parameter.sort == Sort::Rational) return value.is_rational();
  return value.is_integer() && (!parameter.least || value.rational() >= *parameter.least);
}

/// The value, with a disguise such as sqrt(2)^2 taken off. Fails, naming the function, if it does not fit.
Value made_to_fit(const Value& value, const Parameter& parameter, std::string_view function, Context& context);

}  // namespace sigfold
