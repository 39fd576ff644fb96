// Recursive definitions, for every engine.

#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <unordered_map>

#include "ast/program.hpp"
#include "eval/engine/runaway.hpp"
#include "eval/number/context.hpp"
#include "eval/number/value.hpp"

namespace sigfold {

/// The first base case that matches the arguments, or null.
const BaseCase* find_base_case(const Definition& definition, std::span<const Value> arguments, Context& context);

[[noreturn]] void fail_outside_domain(const Definition& definition);

/// Evaluates recursive definitions for every engine: each term once, and in bounded stack.
///
/// A rule that always calls itself at n - 1 is climbed from its base cases, keeping only the terms that it looks
/// back at. Any other is remembered in a table; when its calls nest too deeply, the deepest is put first and the
/// outer ones are started again. That is also when it is asked whether the recursion runs away.
class Recursion {
 public:
  /// Evaluates the definition's base case or general rule once, calling back here for recursive calls.
  using Rule = std::function<Value(const Definition&, std::span<const Value>)>;

  Recursion(const Program& program, Context& context, Rule rule)
      : program_(program), context_(context), rule_(std::move(rule)) {}

  Value value(const Definition& definition, std::span<const Value> arguments);
  void forget();

 private:
  struct Term {
    const Definition* definition;
    std::vector<Value> arguments;
    bool operator==(const Term& other) const;
  };
  struct TermHash {
    std::size_t operator()(const Term& term) const;
  };
  struct TooDeep {
    Term term;
    CallsUnderWay calls;
  };
  struct Postponed {
    Term term;
    Heading heading;
  };

  /// The terms of a climbed sequence from index `first` on.
  struct Sequence {
    bool can_climb = false;
    std::int64_t lowest_base = 0;
    std::int64_t highest_base = 0;
    std::optional<std::size_t> look_back;  ///< how far back the rule reaches, if that is bounded
    int proofs_of_rise = 0;                ///< that were tried in vain
    std::int64_t first = 0;
    std::deque<Value> terms;
    std::size_t bytes = 0;
    bool climbing = false;
  };

  Sequence& sequence_of(const Definition& definition);
  Value climb(const Definition& definition, Sequence& sequence, std::int64_t n);
  Value remembered(const Term& term);
  Value outermost(const Term& goal);
  bool rises_for_ever(const Term& term);
  [[nodiscard]] bool is_too_deep(const Term& term) const;

  /// Fails if the recursion is too deep, or runs away.
  [[nodiscard]] Heading heading_at(const TooDeep& deeper, const std::vector<Postponed>& postponed) const;

  /// Starting over is slow. A descent from `upper` to `lower` is likely to go on alike, so its terms are tried from
  /// below.
  void fill_from_below(const Term& upper, const Term& lower);
  void check_memory(std::size_t bytes) const;

  const Program& program_;
  Context& context_;
  Rule rule_;
  std::map<const Definition*, Sequence> sequences_;
  std::unordered_map<Term, std::optional<Value>, TermHash> table_;  ///< no value yet while a term is under way
  std::size_t table_bytes_ = 0;
  std::vector<const Term*> under_way_;  ///< outermost first
  std::size_t height_ = 0;              ///< of the trees of all the rules under way
  std::size_t greatest_height_ = 2000;
};

}  // namespace sigfold
