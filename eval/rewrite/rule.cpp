// The record of side conditions, met and missed, and the helpers that rules share.

#include "eval/rewrite/rule.hpp"

#include <algorithm>

namespace sigfold {

bool Attempt::need(Condition::Kind kind, const Form& form, const Facts& where) {
  std::optional<Grounds> grounds;
  if (kind != Condition::Kind::Integer) {
    grounds = where.prove(form, kind == Condition::Kind::Positive);
  } else if (where.is_integer(form)) {
    grounds.emplace();
  }
  const bool is_new = std::none_of(met.begin(), met.end(),
                                   [&](const Condition& known) { return known.kind == kind && known.form == form; });
  if (grounds && is_new && !form.constant()) met.push_back({kind, form, *grounds});
  if (!grounds && has_matched_) missed = {kind, form, {}};
  return grounds.has_value();
}

bool Attempt::at_least(const Form& larger, const Form& smaller, const Facts* where) {
  if (need(Condition::Kind::Nonnegative, larger - smaller, where != nullptr ? *where : facts)) return true;
  if (missed) missed->added = smaller;
  return false;
}

AtomPtr first_of(const Form& form, Op op) {
  for (const AtomPtr& atom : atoms_of(form)) {
    if (is_function(*atom, op)) return atom;
  }
  return nullptr;
}

std::optional<OpenSum> open_range(const Atom& atom, const Facts& facts, Op binder) {
  if (atom.shape != Shape::Range || atom.op != binder || !facts.is_integer(atom.arguments[0]) ||
      !facts.is_integer(atom.arguments[1])) {
    return std::nullopt;
  }
  const std::string name = index_for(atom, facts.names());
  const Form index = variable(name);
  return OpenSum{name, index, atom.arguments[0], atom.arguments[1], body_at(atom, index), facts.inside(atom, name)};
}

}  // namespace sigfold
