// Says why an argument lies outside a domain.

#include "eval/functions/domain.hpp"

#include <fmt/format.h>

#include "ast/diagnostic.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/decide.hpp"
#include "eval/number/format.hpp"

namespace sigfold {
namespace {

std::string integers_from(std::int64_t least) {
  return least == 1 ? "a positive integer" : fmt::format("an integer of at least {}", least);
}

/// Nothing here can prove a number irrational, so one that is not found to be a fraction is undecided.
Rational require_rational(const Value& value, std::string_view function, Context& context) {
  if (value.is_rational()) return value.rational();
  if (std::optional<Rational> fraction = value.is_real() ? unmask(value.real(), context) : std::nullopt)
    return *fraction;
  fail(Problem::Undecided, fmt::format("undecided: {} needs a rational number, and {} is not known to be one", function,
                                       describe(value, context)));
}

}  // namespace

Value made_to_fit(const Value& value, const Parameter& parameter, std::string_view function, Context& context) {
  if (parameter.sort == Sort::Real) return value;
  if (parameter.sort == Sort::Rational) return require_rational(value, function, context);
  Rational n = require_integer(value, function, context);
  if (parameter.least && n < *parameter.least) {
    fail(Problem::Undefined,
         fmt::format("{} needs {}, not {}", function, integers_from(*parameter.least), describe(n, context)));
  }
  return n;
}

}  // namespace sigfold
