// Canonical forms: sums of products of atoms, on which facts and rules work.

#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ast/expr.hpp"
#include "eval/number/rational.hpp"

namespace sigfold {

struct Atom;
using AtomPtr = std::shared_ptr<const Atom>;

struct Factor {
  AtomPtr atom;
  std::int64_t exponent = 1;  ///< not zero; may be negative
};

struct Term {
  Rational coefficient;
  std::vector<Factor> factors;  ///< sorted, the most complex first
};

/// An expression as a sorted sum of products of atoms, in which the order of operands and the names of indices no
/// longer matter. Its arithmetic cancels freely, so it stands for a formula only where that formula is defined.
class Form {
 public:
  Form() = default;
  // NOLINTBEGIN(google-explicit-constructor): a number is a form
  Form(Rational constant);
  Form(std::int64_t constant) : Form(Rational(constant)) {}
  // NOLINTEND(google-explicit-constructor)
  explicit Form(AtomPtr atom, std::int64_t exponent = 1);

  /// The terms may come in any order.
  explicit Form(std::vector<Term> terms);

  /// The most complex first, and the constant last.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }
  [[nodiscard]] std::optional<Rational> constant() const;
  [[nodiscard]] Rational constant_term() const;

  /// The atom, if the form is nothing else.
  [[nodiscard]] AtomPtr atom() const;

 private:
  std::vector<Term> terms_;
};

enum class Shape : std::uint8_t {
  Variable,
  Group,     ///< a sum that is a divisor, or too large to multiply out
  Function,  ///< `op` on the arguments. A relation is 1 or 0, and `>=` and `==` hold their one argument against 0
  Divisors,  ///< number, body
  Range,     ///< low, high, body
  Opaque,    ///< known digits, or a call of `name`
};

/// Equal atoms are shared between places with different facts, so an atom holds nothing that had to be proved.
struct Atom {
  Shape shape = Shape::Variable;
  Op op = Op::Add;
  std::string name;  ///< for a binder, only a hint for printing: its body knows the index by the binder's depth
  std::vector<Form> arguments;

  std::size_t height = 1;
  std::size_t size = 1;
  std::size_t depth = 0;          ///< of nested binders
  std::vector<std::string> free;  ///< sorted
};

int compare(const Atom& a, const Atom& b);
int compare(const Form& a, const Form& b);
inline bool operator==(const Form& a, const Form& b) { return compare(a, b) == 0; }
inline bool operator<(const Form& a, const Form& b) { return compare(a, b) < 0; }
inline bool same_atom(const AtomPtr& a, const AtomPtr& b) { return a == b || compare(*a, *b) == 0; }

Form operator+(const Form& a, const Form& b);
Form operator-(const Form& a, const Form& b);
Form operator-(const Form& a);
Form operator*(const Form& a, const Form& b);
Form operator/(const Form& a, const Form& b);
Form raised(const Form& base, std::int64_t exponent);
inline Form form_of(Term term) { return Form(std::vector<Term>{std::move(term)}); }

// Atoms. These fail with a limit if one grows too large for symbolic work.
Form variable(std::string name);
Form function(Op op, std::vector<Form> arguments);
Form opaque(std::string name, std::vector<Form> arguments);
Form over_range(Op binder, const std::string& index, Form low, Form high, const Form& body);
Form over_divisors(Op binder, const std::string& index, Form number, const Form& body);

inline Form floored(Form x) { return function(Op::Floor, {std::move(x)}); }
inline Form ceiled(const Form& x) { return -floored(-x); }
inline Form at_least_zero(Form x) { return function(Op::GreaterEqual, {std::move(x)}); }
inline Form equals_zero(Form x) { return function(Op::Equal, {std::move(x)}); }

inline bool is_function(const Atom& atom, Op op) { return atom.shape == Shape::Function && atom.op == op; }
inline bool is_binder(const Atom& atom) { return atom.shape == Shape::Range || atom.shape == Shape::Divisors; }

/// Whether the atom is 1 or 0 by its very kind.
bool is_indicator(const Atom& atom);

/// The name under which a binder keeps its index. No binder inside the body has the same.
std::string placeholder_for(const Form& body);

/// A binder's body at the given index.
Form body_at(const Atom& binder, const Form& index);

/// A name for a binder's index that is free nowhere in it, nor in `others`.
std::string index_for(const Atom& binder, const std::vector<std::string>& others = {});

/// The same kind of atom, which is no binder, over other arguments.
Form with_arguments(const Atom& atom, std::vector<Form> arguments);

/// The same kind of binder over other limits and another body.
Form with_body(const Atom& binder, const std::string& index, std::vector<Form> limits, const Form& body);

}  // namespace sigfold
