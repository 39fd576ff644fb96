// The order in which the points of a claim's domain are tested.
#pragma once

#include <map>

#include "eval/engine/evaluate.hpp"

namespace sigfold {

/// Ranges that the user fixed, by variable. The one under "" serves for all others.
using FixedRanges = std::map<std::string, std::pair<Rational, Rational>>;

/// Runs through the integer points of a claim's domain in growing boxes, so that small values come first.
class DomainSearch {
 public:
  DomainSearch(const Program& program, const Claim& claim, const FixedRanges& fixed, Context& context);

  /// In an order in which each variable's limits depend on earlier ones only.
  [[nodiscard]] const std::vector<std::string>& variables() const { return names_; }

  /// The claim's domain, and the starts that were assumed for variables that it leaves open.
  [[nodiscard]] const Domain& domain() const { return domain_; }
  [[nodiscard]] bool has_assumed_start() const { return has_assumed_start_; }

  /// Whether every variable is counted up from its least value.
  [[nodiscard]] bool ascends() const;

  /// Whether the search can come to an end.
  [[nodiscard]] bool is_finite() const;

  /// Calls `visit` until it returns false. Returns whether every point was visited.
  bool run(const std::function<bool(std::span<const Value>)>& visit);

  /// Whether a fixed range, or a start that had to be chosen, left out points of the domain.
  [[nodiscard]] bool was_narrowed() const { return was_narrowed_; }

  /// The last box that was run to its end, such as "i = 1..40, x = 0..39"; empty if there is none.
  [[nodiscard]] std::string covered() const;
  [[nodiscard]] std::uint64_t points() const { return points_; }

 private:
  struct Limit {
    std::unique_ptr<Definition> function;
    std::unique_ptr<Evaluator> evaluator;
    bool strict = false;
  };
  enum class Direction : std::uint8_t { Up, Down, Outward };
  struct Axis {
    Direction direction = Direction::Up;
    std::vector<Limit> lower;
    std::vector<Limit> upper;
    std::optional<std::pair<Rational, Rational>> fixed;
  };
  using Box = std::vector<std::optional<std::pair<Rational, Rational>>>;

  Limit limit_for(const Expr& expr, bool strict);
  void add_axis(const std::string& name, const Claim& claim, const FixedRanges& fixed);
  bool run_ring(std::size_t depth, bool is_new);
  bool is_inside();

  const Program& program_;
  Context& context_;
  Domain domain_;
  bool has_assumed_start_ = false;
  bool is_empty_ = false;
  std::vector<std::string> names_;
  std::vector<Axis> axes_;
  std::vector<Limit> filters_;

  const std::function<bool(std::span<const Value>)>* visit_ = nullptr;
  std::vector<Value> point_;
  std::int64_t inner_ = -1;  ///< the ring holds the points whose greatest offset is above this, up to `outer_`
  std::int64_t outer_ = 0;
  bool goes_on_ = false;
  bool was_narrowed_ = false;
  Box seen_;
  Box covered_;
  std::uint64_t points_ = 0;
};

}  // namespace sigfold
