// Rewrites a definition under its domain, and under a few narrower ones, and keeps the simplest result.

#include "eval/rewrite/derive.hpp"

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "ast/inline.hpp"
#include "ast/schedule.hpp"
#include "ast/traverse.hpp"
#include "eval/rewrite/walker.hpp"

namespace sigfold {
namespace {

/// `a and b` as a and b, and `a < b < c` as a < b and b < c. The rules might turn the whole into a sum of tests, from
/// which nothing can be learnt.
std::vector<Expr> conjuncts_of(const Expr& clause) {
  if (is_chain(*clause, Level::And)) return clause->operands;
  if (!is_chain(*clause, Level::Comparison)) return {clause};
  std::vector<Expr> relations;
  for (std::size_t i = 0; i < clause->links.size(); ++i)
    relations.push_back(make_binary(clause->links[i], clause->operands[i], clause->operands[i + 1]));
  return relations;
}

/// A definition rewritten for the arguments from one start on. How to run the result is worked out only by `finish`.
/// It stays in place, for its facts point to its effort.
class Candidate {
 public:
  Candidate(const Program& program, const Definition& definition, std::optional<std::int64_t> from, Witness witness)
      : from_(from), effort_{.witness = std::move(witness)}, facts_(effort_), walker_(program) {
    assume_domain(definition);
    body_ = walker_.walk(definition.body, {}, facts_);
    normal_ = body_.form ? to_expr(*body_.form) : body_.trees.normal;
  }

  [[nodiscard]] const std::optional<Form>& form() const { return body_.form; }

  [[nodiscard]] Grounds grounds() const {
    Grounds all;
    for (const RewriteStep& step : walker_.simplifier.steps) {
      for (const Condition& condition : step.conditions) all.add(condition.grounds);
    }
    return all;
  }

  /// Less is better: whether it may fail, then how heavy its loops are, and then its size.
  [[nodiscard]] std::tuple<bool, std::size_t, std::size_t> burden() const {
    // A range is far longer than a list of divisors, and a call that is left may hide any number of ranges.
    constexpr std::size_t kWeightOfDivisors = 1;
    constexpr std::size_t kWeightOfRange = 4;
    constexpr std::size_t kWeightOfCall = 16;
    std::size_t loops = 0;
    for_each_node(normal_, [&](const Expr& node) {
      if (node->kind == Kind::Divisors) loops += kWeightOfDivisors;
      if (node->kind == Kind::Range) loops += kWeightOfRange * binder_depth(*node);
      if (node->kind == Kind::Call) loops += kWeightOfCall;
    });
    return {!body_.form, loops, normal_->size};
  }

  [[nodiscard]] bool is_simple_enough() const {
    constexpr std::size_t kSmallEnough = 6;
    const auto [may_fail, loops, size] = burden();
    return !may_fail && loops == 0 && size <= kSmallEnough;
  }

  /// May be called once.
  Derivation finish(bool with_near_misses) {
    // Speculative rules may have used up the effort, and how the result is run still matters.
    constexpr std::int64_t kEffortToPlan = 5000;
    effort_.left = std::max(effort_.left, kEffortToPlan);
    Derivation derivation{normal_, body_.form, region_, from_};
    derivation.runnable = walker_.runnable_of(body_, facts_);
    derivation.monotone = std::move(walker_.bisections.sums);
    derivation.grounds = grounds();
    if (with_near_misses && body_.form) {
      effort_ = {.witness = effort_.witness};
      derivation.near_misses = walker_.simplifier.near_misses(*body_.form, facts_);
    }
    derivation.steps = std::move(walker_.simplifier.steps);
    std::ranges::move(walker_.bisections.steps, std::back_inserter(derivation.steps));
    return derivation;
  }

 private:
  void assume_domain(const Definition& definition) {
    for (const std::string& parameter : definition.parameters) {
      Facts::Variable known{parameter};
      if (from_) {
        known.lows = {*from_};
        region_.push_back(make_binary(Op::GreaterEqual, make_variable(parameter), make_integer(*from_)));
      }
      facts_ = facts_.with(std::move(known));
    }
    for (const Expr& clause : definition.domain) {
      for (const Expr& conjunct : conjuncts_of(clause)) {
        if (const Rewritten holds = walker_.condition(conjunct, {}, facts_)) facts_ = facts_.assuming(*holds);
      }
    }
    // What was done to the domain is no step of the derivation.
    walker_.simplifier.steps.clear();
    walker_.bisections = {};
  }

  std::optional<std::int64_t> from_;
  Effort effort_;
  Facts facts_;
  Walker walker_;
  Domain region_;
  Walker::Part body_;
  Expr normal_;
};

/// Ends `work` quietly if it meets something too large to be treated symbolically.
void unless_too_large(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    if (error.diagnostic.problem != Problem::Limit) throw;
  }
}

}  // namespace

Derivation derive(const Program& program, const Definition& definition, const DeriveOptions& options) {
  // Each is better than the one before it.
  std::vector<std::unique_ptr<Candidate>> candidates;
  unless_too_large([&] {
    if (!can_inline(definition)) return;
    candidates.push_back(std::make_unique<Candidate>(program, definition, std::nullopt, options.witness));
    if (!options.may_narrow || definition.parameters.empty()) return;
    for (const std::int64_t from : kNarrowedStarts) {
      if (candidates.back()->is_simple_enough()) return;
      auto narrower = std::make_unique<Candidate>(program, definition, from, options.witness);
      if (narrower->burden() < candidates.back()->burden()) candidates.push_back(std::move(narrower));
    }
  });
  std::optional<Derivation> best;
  while (!best && !candidates.empty()) {
    unless_too_large([&] { best = candidates.back()->finish(options.with_near_misses); });
    candidates.pop_back();
  }
  return std::move(best).value_or(Derivation{.normal = definition.body, .runnable = definition.body});
}

std::optional<Grounds> derive_condition(const Program& program, const std::vector<std::string>& variables,
                                        const Domain& domain, const Expr& condition) {
  const Definition truth{{}, variables, make_apply(Op::Iverson, {condition}), domain};
  std::optional<Grounds> proof;
  unless_too_large([&] {
    const Candidate rewritten(program, truth, std::nullopt, {});
    if (rewritten.form() == Form(1)) proof = rewritten.grounds();
  });
  return proof;
}

bool domain_implies(const Program& program, const Definition& definition, const Expr& condition) {
  return derive_condition(program, definition.parameters, definition.domain, condition).has_value();
}

}  // namespace sigfold
