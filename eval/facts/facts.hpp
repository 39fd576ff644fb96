// What is known at one place in a formula, and the questions that can be asked there.
#pragma once

#include <map>
#include <set>

#include "eval/algebra/form.hpp"
#include "eval/algebra/polynomial.hpp"
#include "eval/facts/theorems.hpp"
#include "eval/facts/witness.hpp"

namespace sigfold {

/// What a proof rests on besides algebra.
struct Grounds {
  std::set<Theorem> theorems;
  std::optional<std::int64_t> evaluated_below;  ///< the theorems serve from here on; smaller values were computed

  void add(const Grounds& other);
};

/// The effort left for one derivation, shared by all its proofs. Running out only makes more things unknown.
struct Effort {
  static constexpr int kGreatestDepth = 60;

  std::int64_t left = 60'000;
  int depth = 0;
  std::map<Form, Factorization> factorizations;  ///< the same goal comes up under many assumptions
  bool is_peeling = false;                       ///< one speculative pass over a body is enough
  Witness witness;                               ///< empty, except in tests
};

enum class Trend : std::uint8_t { Constant, Rising, Falling, Unknown };

/// What is known at one place in a formula: the integer variables in scope with their limits, and the conditions
/// that hold. Every question is answered with a proof or with "unknown", which is `false` or nothing: never read
/// that as a disproof.
class Facts {
 public:
  struct Variable {
    std::string name;
    std::vector<Form> lows;
    std::vector<Form> highs;
    std::optional<Form> divides;
  };

  /// One thing that these facts were told, as it was told: a variable, or else a condition that is 1.
  struct Premise {
    std::shared_ptr<const Premise> earlier;
    std::optional<Variable> variable;
    Form condition;
  };

  explicit Facts(Effort& effort);

  /// Its limits may mention the earlier variables only.
  [[nodiscard]] Facts with(Variable variable) const;

  /// Inside a binder, under the given name for its index.
  [[nodiscard]] Facts inside(const Atom& binder, const std::string& index) const;

  /// Where a condition, given as a form that is 1 or 0, is 1.
  [[nodiscard]] Facts assuming(const Form& condition) const;

  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] const Variable* find(const std::string& name) const;

  /// That the form is at least zero, or above it if `strict`, wherever it is defined.
  [[nodiscard]] std::optional<Grounds> prove(const Form& form, bool strict) const;

  [[nodiscard]] bool nonnegative(const Form& form) const { return prove(form, false).has_value(); }
  [[nodiscard]] bool positive(const Form& form) const { return prove(form, true).has_value(); }
  [[nodiscard]] bool nonzero(const Form& form) const;
  [[nodiscard]] bool is_integer(const Form& form) const;

  /// How the form moves as one variable grows through its range; neither direction is strict.
  [[nodiscard]] Trend trend(const Form& form, const std::string& name) const;

  /// That the built-in is defined on these operands.
  [[nodiscard]] bool is_defined(Op op, const std::vector<Form>& operands) const;

  /// That evaluating the form meets no undefined value.
  [[nodiscard]] bool cannot_fail(const Form& form) const;

  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }

  /// The same for copies of these facts, and for no others.
  [[nodiscard]] std::shared_ptr<const void> identity() const { return memory_; }
  [[nodiscard]] Effort& effort() const { return *effort_; }

  /// Null if nothing was told.
  [[nodiscard]] const std::shared_ptr<const Premise>& last_premise() const { return last_premise_; }

 private:
  struct Memory;

  void learn_nonnegative(const Form& form);
  [[nodiscard]] std::optional<Grounds> search(const Form& form, bool strict) const;
  [[nodiscard]] std::optional<Grounds> from_threshold(const Form& form, bool strict) const;
  [[nodiscard]] bool shows_nonzero(const Form& form) const;
  [[nodiscard]] bool shows_integer(const Form& form) const;
  [[nodiscard]] bool shows_defined(Op op, const std::vector<Form>& operands) const;
  [[nodiscard]] bool is_integer(const Atom& atom) const;
  void tell_witness(Conclusion::Kind kind, const Form& form, std::string_view name = {}) const;

  Effort* effort_;
  std::shared_ptr<const Premise> last_premise_;
  std::vector<Variable> variables_;
  std::vector<Form> assumed_nonnegative_;
  std::vector<Form> assumed_nonzero_;
  bool is_past_threshold_ = false;
  std::shared_ptr<Memory> memory_;
};

/// Answers that need not be paid for again.
struct Facts::Memory {
  std::map<std::pair<Form, bool>, std::optional<Grounds>> proofs;      ///< by goal and strictness
  std::map<std::pair<std::string, std::vector<Form>>, Facts> insides;  ///< by index and limits
  std::set<Form> safe;  ///< atoms and reciprocals of atoms that cannot fail
};

}  // namespace sigfold
