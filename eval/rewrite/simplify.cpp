// Chooses the next rule, and accepts its result only if that is defined wherever the subject is.

#include "eval/rewrite/simplify.hpp"

#include <algorithm>

#include "ast/diagnostic.hpp"
#include "eval/finally.hpp"

namespace sigfold {
namespace {

/// Whether the form divides, at any depth, by something that is free of all indices and may be zero outside them.
bool has_outer_divisor(const Form& form, const Facts& outside) {
  const auto is_outer = [&](const std::string& name) { return outside.find(name) != nullptr; };
  const auto has_one = [&](const Form& argument) { return has_outer_divisor(argument, outside); };
  for (const Term& term : form.terms()) {
    for (const auto& [atom, exponent] : term.factors) {
      if (exponent < 0 && std::ranges::all_of(atom->free, is_outer) && !outside.cannot_fail(Form(atom, -1)))
        return true;
      if (std::ranges::any_of(atom->arguments, has_one)) return true;
    }
  }
  return false;
}

}  // namespace

Simplifier::Simplifier()
    : nested_([this](const Form& form, const Facts& facts) {
        const Finally restore([this, outer = std::exchange(misses_, nullptr)] { misses_ = outer; });
        return facts.cannot_fail(form) ? simplify(form, facts) : form;
      }) {
  for (const RuleFamily& family : rule_families()) {
    for (const Rule& rule : family.rules) rules_.push_back(&rule);
  }
}

Form Simplifier::simplify(const Form& form, const Facts& facts) {
  constexpr int kGreatestDepth = 200;
  if (form.constant() || facts.effort().left <= 0 || depth_ > kGreatestDepth) return form;
  ++depth_;
  const Finally leave([&] { --depth_; });
  Form result = map_atoms(form, [&](const AtomPtr& atom) { return simplify_atom(atom, facts); });
  const Rewritten next = result.atom() ? Rewritten() : apply_first_rule(result, nullptr, facts);
  return next ? simplify(*next, facts) : result;
}

std::vector<RewriteStep> Simplifier::near_misses(const Form& form, const Facts& facts) {
  std::vector<RewriteStep> misses;
  const std::size_t known = steps.size();
  settled_.clear();
  misses_ = &misses;
  const Finally done([&] { misses_ = nullptr; });
  simplify(form, facts);
  steps.resize(known);
  return misses;
}

Form Simplifier::with_simple_parts(const Atom& atom, const Facts& facts) {
  std::vector<Form> parts = atom.arguments;
  if (is_function(atom, Op::If)) {
    const Form condition = simplify(parts[0], facts);
    return function(Op::If, {condition, simplify(parts[1], facts.assuming(condition)),
                             simplify(parts[2], facts.assuming(1 - condition))});
  }
  if (is_binder(atom)) parts.pop_back();
  for (Form& part : parts) part = simplify(part, facts);
  if (!is_binder(atom))
    return parts == atom.arguments ? Form(std::make_shared<const Atom>(atom)) : with_arguments(atom, std::move(parts));
  const std::string index = index_for(atom, facts.names());
  const Form limited = with_body(atom, index, parts, 0);
  return with_body(atom, index, std::move(parts),
                   simplify(body_at(atom, variable(index)), facts.inside(*limited.atom(), index)));
}

Rewritten Simplifier::simplify_atom(const AtomPtr& atom, const Facts& facts) {
  if (atom->arguments.empty()) return {};
  std::set<Form>& settled = settled_[facts.identity()];
  if (settled.contains(Form(atom))) return {};
  Form whole = with_simple_parts(*atom, facts);
  const AtomPtr rebuilt = whole.atom();
  if (!rebuilt || rebuilt->shape != atom->shape) return simplify(whole, facts);
  if (const Rewritten next = apply_first_rule(whole, rebuilt.get(), facts)) return simplify(*next, facts);
  settled.insert(whole);
  return whole;
}

/// A body is known to be defined only while its range has terms. sum(k = 1..n, 1/n) is n*(1/n), which cancels to 1 and
/// so no longer shows that it needs n >= 1.
Form Simplifier::also_when_empty(const Atom& range, const Form& result, const Facts& facts) {
  const Form neutral = range.op == Op::Sum ? 0 : 1;
  if (result == neutral || !has_outer_divisor(range.arguments[2], facts)) return result;
  const std::size_t known = steps.size();
  const Form has_terms = nested_(at_least_zero(floored(range.arguments[1]) - ceiled(range.arguments[0])), facts);
  const bool is_right = facts.cannot_fail(result) && nested_(result, facts.assuming(1 - has_terms)) == neutral;
  steps.resize(known);
  return is_right || has_terms == 1 ? result : function(Op::If, {has_terms, result, neutral});
}

Rewritten Simplifier::apply_first_rule(const Form& subject, const Atom* atom, const Facts& facts) {
  constexpr std::size_t kSizePerUnitOfEffort = 4;
  facts.effort().left -= 1 + static_cast<std::int64_t>(size_of(subject) / kSizePerUnitOfEffort);
  for (const Rule* rule : rules_) {
    if ((atom != nullptr ? rule->on_atom == nullptr : rule->on_sum == nullptr) || facts.effort().left <= 0) continue;
    const auto mark = static_cast<std::ptrdiff_t>(steps.size());
    Attempt attempt(facts, nested_);
    Rewritten result = atom != nullptr ? rule->on_atom(*atom, attempt) : rule->on_sum(subject, attempt);
    if (result && atom != nullptr && atom->shape == Shape::Range) result = also_when_empty(*atom, *result, facts);
    if (result && facts.cannot_fail(*result)) {
      const Witness& witness = facts.effort().witness;
      if (witness) witness({Conclusion::Kind::Equal, {subject, *result}, rule->name}, facts);
      steps.insert(steps.begin() + mark, {rule, subject, *result, std::move(attempt.met), facts.variables()});
      return result;
    }
    steps.erase(steps.begin() + mark, steps.end());
    if (misses_ != nullptr && attempt.missed)
      misses_->push_back({rule, subject, subject, {*attempt.missed}, facts.variables()});
  }
  return {};
}

}  // namespace sigfold
