// How facts are gathered: from the limits of a variable, and from a condition that is known to hold.

#include "eval/facts/facts.hpp"

#include <algorithm>

#include "eval/algebra/inspect.hpp"

namespace sigfold {

Facts::Facts(Effort& effort) : effort_(&effort), memory_(std::make_shared<Memory>()) {}

void Facts::tell_witness(Conclusion::Kind kind, const Form& form, std::string_view name) const {
  if (effort_->witness) effort_->witness({kind, {form}, name}, *this);
}

Facts Facts::with(Variable variable) const {
  Facts inner = *this;
  inner.last_premise_ = std::make_shared<const Premise>(Premise{last_premise_, variable});
  inner.variables_.push_back(std::move(variable));
  inner.memory_ = std::make_shared<Memory>();
  const Variable added = inner.variables_.back();
  // A range that is being run through is not empty.
  for (const Form& low : added.lows) {
    for (const Form& high : added.highs) inner = inner.assuming(at_least_zero(high - low));
  }
  return inner;
}

Facts Facts::inside(const Atom& binder, const std::string& index) const {
  const std::vector<Form> limits(binder.arguments.begin(), binder.arguments.end() - 1);
  if (const auto known = memory_->insides.find({index, limits}); known != memory_->insides.end()) return known->second;
  Variable running{index};
  if (binder.shape == Shape::Range) {
    running.lows = {limits[0]};
    running.highs = {limits[1]};
  } else {
    // The positive divisors of n are at least 1, and at most n if n > 0.
    running.lows = {1};
    if (positive(limits[0])) running.highs = {limits[0]};
    running.divides = limits[0];
  }
  return memory_->insides.emplace(std::pair(index, limits), with(std::move(running))).first->second;
}

/// Keeps form >= 0. If it is linear in its innermost variable, it is also a limit of that variable.
void Facts::learn_nonnegative(const Form& form) {
  if (form.constant()) return;
  assumed_nonnegative_.push_back(form * Form(1 / content_of(form)));
  const auto innermost =
      std::find_if(variables_.rbegin(), variables_.rend(), [&](const Variable& v) { return mentions(form, v.name); });
  if (innermost == variables_.rend()) return;
  const std::optional<Linear> line = linear_in(form, innermost->name);
  if (!line || !line->slope.constant()) return;
  // slope*v + rest >= 0 means v >= -rest/slope for a positive slope, and v <= -rest/slope for a negative one.
  const bool is_low = *line->slope.constant() > 0;
  Form limit = -line->rest / line->slope;
  // v is an integer, so a constant limit may be rounded inward.
  if (const std::optional<Rational> constant = limit.constant()) limit = is_low ? ceil(*constant) : floor(*constant);
  std::vector<Form>& limits = is_low ? innermost->lows : innermost->highs;
  if (std::find(limits.begin(), limits.end(), limit) == limits.end()) limits.push_back(limit);
}

Facts Facts::assuming(const Form& condition) const {
  Facts known = *this;
  known.last_premise_ = std::make_shared<const Premise>(Premise{last_premise_, std::nullopt, condition});
  known.memory_ = std::make_shared<Memory>();
  if (const AtomPtr denied = (1 - condition).atom()) {
    if (is_function(*denied, Op::Equal)) known.assumed_nonzero_.push_back(denied->arguments[0]);
    if (is_function(*denied, Op::GreaterEqual)) {
      // x < 0, which for an integer means x <= -1.
      const Form& x = denied->arguments[0];
      known.learn_nonnegative(is_integer(x) ? -x - 1 : -x);
    }
  } else if (condition.terms().size() == 1) {
    // A product that is 1 has no factor 0, so each test in it holds.
    for (const AtomPtr& test : atoms_of(condition)) {
      if (is_function(*test, Op::GreaterEqual)) known.learn_nonnegative(test->arguments[0]);
      if (is_function(*test, Op::Equal)) {
        known.learn_nonnegative(test->arguments[0]);
        known.learn_nonnegative(-test->arguments[0]);
      }
      // The least prime is 2.
      if (is_function(*test, Op::IsPrime)) known.learn_nonnegative(test->arguments[0] - 2);
    }
  }
  // An integer that is neither zero nor negative is at least 1.
  for (std::size_t i = 0; i < known.assumed_nonzero_.size(); ++i) {
    const Form& form = known.assumed_nonzero_[i];
    // Asking about a sum enters its range, which is an assumption too, so that is done once only.
    const bool was_asked_before = i < assumed_nonzero_.size();
    if (depth_of(form) > 0 && was_asked_before) continue;
    if (is_integer(form) && nonnegative(form)) known.learn_nonnegative(form - 1);
  }
  return known;
}

std::vector<std::string> Facts::names() const {
  std::vector<std::string> names;
  for (const Variable& known : variables_) names.push_back(known.name);
  return names;
}

const Facts::Variable* Facts::find(const std::string& name) const {
  const auto found =
      std::find_if(variables_.rbegin(), variables_.rend(), [&](const Variable& v) { return v.name == name; });
  return found == variables_.rend() ? nullptr : &*found;
}

}  // namespace sigfold
