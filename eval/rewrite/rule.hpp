// What a rule is, how it proves its side conditions, and the families in which the rules stand.
#pragma once

#include <span>

#include "eval/algebra/inspect.hpp"
#include "eval/facts/facts.hpp"

namespace sigfold {

/// A side condition: that a form is an integer, at least zero, or above zero.
struct Condition {
  enum class Kind : std::uint8_t { Integer, Nonnegative, Positive };
  Kind kind;
  Form form;
  Grounds grounds;
  Form added;  ///< to both sides when it is shown, so that 3 <= 2 does not read 1 <= 0
};

/// One try of one rule at one place.
class Attempt {
 public:
  using Simplify = std::function<Form(const Form&, const Facts&)>;

  Attempt(const Facts& known, const Simplify& simplifier) : facts(known), simplify(simplifier) {}

  // Each of these proves a side condition and keeps it for the explanation.
  bool nonnegative(const Form& form) { return need(Condition::Kind::Nonnegative, form, facts); }
  bool positive(const Form& form) { return need(Condition::Kind::Positive, form, facts); }
  bool integer(const Form& form) { return need(Condition::Kind::Integer, form, facts); }
  bool at_least(const Form& larger, const Form& smaller, const Facts* where = nullptr);
  bool need(Condition::Kind kind, const Form& form, const Facts& where);

  /// The rule's pattern has matched, so a condition that fails from here on is worth telling the author.
  void matched() { has_matched_ = true; }

  /// The rule does not apply. Unless form >= 0 can be proved, the author is told that this is what it lacked.
  void blame(const Form& form) {
    matched();
    nonnegative(form);
  }

  const Facts& facts;
  const Simplify& simplify;
  std::vector<Condition> met;
  std::optional<Condition> missed;

 private:
  bool has_matched_ = false;
};

using Rewritten = std::optional<Form>;

/// A local identity. It may assume that its subject is defined; the rewriter checks that the result is too.
/// A rule on a range may also take the divisors in its body for nonzero; the rewriter sees to the empty range.
struct Rule {
  std::string_view name;
  std::string_view identity;
  std::string_view reason;
  Rewritten (*on_atom)(const Atom&, Attempt&) = nullptr;
  Rewritten (*on_sum)(const Form&, Attempt&) = nullptr;  ///< for a pattern that spans terms or factors
  bool is_tidying = false;                               ///< too plain to be shown as a step
};

struct RuleFamily {
  std::string_view name;
  std::span<const Rule> rules;
};

RuleFamily order_rules();
RuleFamily divisibility_rules();
RuleFamily wilson_rules();
RuleFamily threshold_rules();
RuleFamily modular_rules();
RuleFamily prime_sum_rules();
RuleFamily general_sum_rules();
RuleFamily preparation_rules();

/// It changes no form, only how a sum is run, so `runnable_tree` applies it once the others are done.
const Rule& bisection_rule();

/// In the order in which they are tried.
inline std::vector<RuleFamily> rule_families() {
  return {order_rules(),   divisibility_rules(), wilson_rules(),      threshold_rules(),
          modular_rules(), prime_sum_rules(),    general_sum_rules(), preparation_rules()};
}

// What rules share.

inline Form divides(const Form& divisor, const Form& number) { return function(Op::Divides, {divisor, number}); }
inline Form call(Op op, const Form& argument) { return function(op, {argument}); }

/// The first atom of the terms that is this built-in, or null.
AtomPtr first_of(const Form& form, Op op);

/// A sum over a range, opened up.
struct OpenSum {
  std::string name;
  Form index;
  Form low;
  Form high;
  Form body;
  Facts inside;

  [[nodiscard]] Form over(const Form& from, const Form& to, const Form& terms) const {
    return terms.is_zero() ? terms : over_range(Op::Sum, name, from, to, terms);
  }
  [[nodiscard]] Form at(const Form& terms, const Form& place) const { return substitute(terms, name, place); }
  [[nodiscard]] bool varies(const Form& form) const { return mentions(form, name); }
};

/// Nothing unless the atom is such a binder over a range with integer limits.
std::optional<OpenSum> open_range(const Atom& atom, const Facts& facts, Op binder = Op::Sum);

}  // namespace sigfold
