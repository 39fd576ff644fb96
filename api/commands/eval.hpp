// `eval`: exact values. They may be millions, so they go to a sink as they come.
#pragma once

#include <variant>

#include "api/chosen_points.hpp"
#include "api/inputs.hpp"
#include "api/setting_ranges.hpp"
#include "eval/engine/trace.hpp"

namespace sigfold {

/// One argument for each parameter. Each may be a formula: "10^6".
struct OnePoint {
  std::vector<std::string> arguments;
};

struct EvalRequest {
  Input input;
  InputOptions options;
  std::variant<PointTexts, OnePoint, IntegerRange> at;  ///< without any text, the first terms
  Engine engine = Engine::Fast;
  std::int64_t digits = kDefaultDigits;  ///< of an irrational value
  bool count = false;                    ///< the fast engine cannot count, so the incremental one takes its place
  bool trace = false;
};

/// What is known before the first value. It lasts until the last row has been handed over.
class EvalHeading {
 public:
  EvalHeading(const Definition& entry, const Points& points, std::vector<Op> counted, std::int64_t digits,
              const Limits& limits);

  [[nodiscard]] const Definition& entry() const { return entry_; }

  /// "f(n)", or "value" for a bare expression.
  [[nodiscard]] std::string value_title() const;

  /// The operators whose counts each row has.
  [[nodiscard]] const std::vector<Op>& counted() const { return counted_; }

  /// The length of the longest text among the ends of a parameter's ranges.
  [[nodiscard]] std::size_t argument_width(std::size_t parameter) const;
  [[nodiscard]] std::string argument_text(const Value& argument) const;

 private:
  const Definition& entry_;
  const Points& points_;
  std::vector<Op> counted_;
  std::int64_t digits_;
  mutable Context scratch_;
};

/// The outcome at one point, valid while the sink runs. A text is made only if it is asked for.
struct EvalRow {
  const EvalHeading& heading;
  std::span<const Value> point;
  const Outcome& outcome;
  const Trace* trace = nullptr;

  [[nodiscard]] std::vector<std::string> argument_texts() const;
  [[nodiscard]] std::string value_text() const;
  [[nodiscard]] std::uint64_t count_of(Op counted) const;

  /// The value, if it is an integer of up to 62 bits.
  [[nodiscard]] std::optional<std::int64_t> small_value() const {
    return outcome.value.is_word() ? std::optional(outcome.value.word()) : std::nullopt;
  }
};

struct EvalSink {
  std::function<void(const EvalHeading&)> begin;  ///< may be empty
  std::function<void(const EvalRow&)> row;        ///< called in order, from any thread, one at a time
};

struct EvalResult {
  std::uint64_t rows = 0;
};

/// Fails at the first point that has no value, once the rows before it have been handed over.
EvalResult answer(const EvalRequest& request, const Session& session, const EvalSink& sink);

/// The JSON document up to the `[` of its list of results, and one element of that list.
std::string json_opening(const EvalHeading& heading);
std::string json_text(const EvalRow& row);

}  // namespace sigfold
