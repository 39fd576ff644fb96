// The reference interpreter as the judge of all checks.

#pragma once

// What every check of soundness shares: the reference interpreter's word on a point, and the points worth asking about.

#include <functional>
#include <map>

#include "ast/program.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold::soundness {

/// Small enough that a hopeless point costs about a millisecond.
constexpr Limits kOracleLimits{.max_bits = 1 << 12, .max_precision = 1 << 10, .max_steps = 30'000};

/// Thrown by a check that finds the product wrong.
struct Fault {
  std::string check;  ///< the same for all instances of one kind of fault
  std::string details;
};

/// How often each kind of statement was really held against a value, so that a test can tell an idle check.
using Coverage = std::map<std::string, std::uint64_t>;

using Point = std::vector<Value>;

/// A value, the reason that there is none, or neither: what meets a limit binds nobody.
struct Answer {
  std::optional<Value> value;
  std::optional<Diagnostic> undefined;

  [[nodiscard]] bool is_binding() const { return value || undefined; }
  [[nodiscard]] bool is(std::int64_t integer) const { return value && value->is(integer); }
};

Answer answer_of(const std::function<Value()>& compute);
std::string text_of(const Answer& answer);

Answer reference_answer(const Program& program, const Definition& definition, const Point& point);
Answer reference_answer(const Program& program, const Expr& expr, const std::vector<std::string>& names,
                        const Point& point);

/// Whether `a relation b` is certainly false.
bool fails(const Value& a, Op relation, const Value& b);

/// Whether both are binding, and only one has a value or the two values differ.
bool differ(const Answer& a, const Answer& b);

/// Whether the reference interpreter finds every clause true.
bool is_inside(const Program& program, const Domain& domain, const std::vector<std::string>& names, const Point& point);

/// The integers at which the program is most likely to go wrong: those around 0, and then those around each of its
/// constants and their negatives.
std::vector<Rational> edges_of(const Program& program);

/// Up to `count` points whose coordinates are edges. The first few have all coordinates equal.
std::vector<Point> points_from(const std::vector<Rational>& edges, std::size_t arity, std::size_t count);

/// "n = 3, k = 0"
std::string text_of(const std::vector<std::string>& names, const Point& point);

}  // namespace sigfold::soundness
