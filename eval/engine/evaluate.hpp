// The way into the engines: a definition's values at one point or at many.

#pragma once

#include <functional>
#include <span>

#include "eval/engine/counts.hpp"
#include "eval/engine/points.hpp"
#include "eval/number/format.hpp"

namespace sigfold {

enum class Engine : std::uint8_t { Literal, Incremental, Fast };

inline std::string_view name_of(Engine engine) {
  return engine == Engine::Literal ? "literal" : engine == Engine::Incremental ? "incremental" : "fast";
}

/// The cores that this process may run on.
int available_cores();

struct EvaluationOptions {
  Engine engine = Engine::Incremental;
  int threads = 1;
  bool counting = false;                 ///< each point is computed afresh, and its operations are counted
  std::int64_t digits = kDefaultDigits;  ///< of an irrational outcome's text
};

struct Outcome {
  Value value;
  std::string digits;  ///< the text of a value that is not rational on its face
  std::unique_ptr<Counts> counts;
};

inline std::string text_of(const Outcome& outcome) {
  return outcome.value.is_rational() ? outcome.value.rational().to_string() : outcome.digits;
}

using OutcomeSink = std::function<void(std::span<const Value> point, const Outcome& outcome)>;

/// A definition compiled for one engine. It need not be one of the program's, and both must outlive the evaluator.
/// The step limit holds for each point on its own.
class Evaluator {
 public:
  Evaluator(const Program& program, const Definition& definition, const EvaluationOptions& options, Context& context,
            bool many_points = true);
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator();

  Value value(std::span<const Value> point);
  Outcome outcome(std::span<const Value> point);

  /// The operators whose counts may be other than zero.
  [[nodiscard]] std::vector<Op> counted_operators() const;

  /// Hands over the outcomes in order, up to the first error. The sink may be called from any thread, one at a time.
  void evaluate(const Points& points, const OutcomeSink& sink);

 private:
  class Run;
  std::unique_ptr<Run> run_;
};

/// An expression as a definition without a name, to be evaluated.
Definition function_of(std::vector<std::string> variables, Expr body);

}  // namespace sigfold
