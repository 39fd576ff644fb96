// The driver that applies rules to a form, and its record of steps.
#pragma once

#include "eval/rewrite/rule.hpp"

namespace sigfold {

struct RewriteStep {
  const Rule* rule = nullptr;
  Form before;
  Form after;
  std::vector<Condition> conditions;  ///< those that were met; for a near miss, the one that was not
  std::vector<Facts::Variable> scope;
};

/// Applies the rules from the inside out until none fits, and keeps a record.
class Simplifier {
 public:
  Simplifier();
  Simplifier(const Simplifier&) = delete;
  Simplifier& operator=(const Simplifier&) = delete;

  /// The form must be defined wherever the facts hold, and so is the result.
  Form simplify(const Form& form, const Facts& facts);

  /// The rules whose pattern fits somewhere in a form that is already simplified, but whose condition does not.
  std::vector<RewriteStep> near_misses(const Form& form, const Facts& facts);

  std::vector<RewriteStep> steps;

 private:
  Form with_simple_parts(const Atom& atom, const Facts& facts);
  Rewritten simplify_atom(const AtomPtr& atom, const Facts& facts);
  Form also_when_empty(const Atom& range, const Form& result, const Facts& facts);
  Rewritten apply_first_rule(const Form& subject, const Atom* atom, const Facts& facts);

  std::vector<const Rule*> rules_;
  Attempt::Simplify nested_;
  std::map<std::shared_ptr<const void>, std::set<Form>> settled_;  ///< the atoms that nothing changes, by facts
  std::vector<RewriteStep>* misses_ = nullptr;
  int depth_ = 0;
};

}  // namespace sigfold
