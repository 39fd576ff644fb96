// Looking into a form, and replacing its parts.

#pragma once

#include "eval/algebra/form.hpp"

namespace sigfold {

/// The atoms of the terms, each once, without looking inside them.
std::vector<AtomPtr> atoms_of(const Form& form);

/// The first atom at any depth that passes the test, outer ones first, or null.
AtomPtr find_atom(const Form& form, const std::function<bool(const Atom&)>& test);

bool mentions(const Atom& atom, const std::string& name);
bool mentions(const Form& form, const std::string& name);
std::vector<std::string> variables_in(const Form& form);
std::size_t depth_of(const Form& form);
std::size_t size_of(const Form& form);

/// The positive rational that leaves coprime integer coefficients when divided out. The form must not be zero.
Rational content_of(const Form& form);

/// Neither part has a negative exponent or a fractional coefficient.
struct Quotient {
  Form above;
  Form below;
};
Quotient as_fraction(const Form& form);

/// c with form = c[0] + c[1]*atom + c[2]*atom^2 + ..., or nothing if the atom divides or its degree is very high.
/// The atom may still occur inside other atoms.
std::optional<std::vector<Form>> coefficients_of(const Form& form, const AtomPtr& atom);

/// The same for a variable that occurs nowhere else.
std::optional<std::vector<Form>> polynomial_in(const Form& form, const std::string& name);

/// form = slope*atom + rest
struct Linear {
  Form slope;
  Form rest;
};
std::optional<Linear> linear_in(const Form& form, const AtomPtr& atom);
std::optional<Linear> linear_in(const Form& form, const std::string& name);

/// Puts `change(atom)` in the place of each atom of the terms. Nothing keeps the atom.
Form map_atoms(const Form& form, const std::function<std::optional<Form>(const AtomPtr&)>& change);

/// Replaces an atom at any depth, capturing nothing.
Form replace(const Form& form, const AtomPtr& atom, const Form& replacement);
Form substitute(const Form& form, const std::string& name, const Form& replacement);

}  // namespace sigfold
