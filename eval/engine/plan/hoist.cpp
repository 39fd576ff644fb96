// Puts caches and carries into a plan, for the incremental engine.

#include <algorithm>

#include "eval/engine/plan/passes.hpp"

namespace sigfold {
namespace {

/// A guess at whether the value never falls as `variable` grows. A wrong guess costs time or memory, nothing else.
bool seems_increasing(const Step& step, Slot variable) {
  if (deepest_of(step) != variable || step.code == Code::Variable) return true;
  for (std::size_t i = 0; i < step.operands.size(); ++i) {
    const Step& operand = step.operands[i];
    if (deepest_of(operand) != variable) continue;
    Op op = step.op;
    if (step.code == Code::Chain) op = link_of(step, i > 0 ? i - 1 : 0);
    if (step.code == Code::Quotient) op = Op::Divide;
    const bool turns = op == Op::Negate || op == Op::Mod || op == Op::Gcd || op == Op::Abs || op == Op::If ||
                       (i > 0 && (op == Op::Subtract || op == Op::Divide));
    if (turns || !seems_increasing(operand, variable)) return false;
  }
  return true;
}

bool has_two_limits(const Step& loop) { return loop.operands.size() == 3; }

class Hoister {
 public:
  Hoister(Plan& plan, const Routine& routine, bool parameters_vary)
      : plan_(plan), is_recursive_(routine.definition->recursive) {
    const std::size_t count = routine.definition->parameters.size();
    for (std::size_t i = 0; parameters_vary && i < count; ++i) varying_.push_back(routine.first_slot + i);
  }

  /// `level` is the deepest variable at whose every change the step is visited.
  void hoist(Step& step, Slot level) {
    const Slot own = std::min(level, deepest_of(step));
    if (step.code == Code::Chain) split_off_prefix(step);
    if (is_loop(step) && has_two_limits(step) && !step.settles_at) consider_carrying(step);
    if (step.code == Code::Apply && step.op == Op::Factorial && own > 0) {
      step.code = Code::CarriedFactorial;
      step.number = plan_.caches++;
    }
    for (std::size_t i = 0; i + (is_loop(step) ? 1 : 0) < step.operands.size(); ++i) hoist(step.operands[i], own);
    if (is_loop(step)) hoist_body(step, own);
    summarize(step);
    if (own < level && step.code != Code::Constant && step.code != Code::Variable) cache(step);
  }

 private:
  void hoist_body(Step& loop, Slot level) {
    // The body meets only those outer variables at whose change the loop runs again.
    const std::vector<Slot> outer = varying_;
    std::erase_if(varying_, [&](Slot slot) {
      return slot > (loop.code == Code::CarriedRange || loop.resumes ? loop.key : level);
    });
    varying_.push_back(loop.slot);
    hoist(loop.operands.back(), loop.slot);
    varying_ = outer;
  }

  void cache(Step& step) {
    Step cached{Code::Cached, {}, step.source};
    cached.key = deepest_of(step);
    cached.number = plan_.caches++;
    cached.operands.push_back(std::move(step));
    summarize(cached);
    step = std::move(cached);
  }

  /// Makes the `2*n` of `2*n*k` an operand of its own, which can be cached.
  static void split_off_prefix(Step& chain) {
    std::vector<Step>& operands = chain.operands;
    const auto end = std::find_if(operands.begin(), operands.end(),
                                  [&](const Step& s) { return deepest_of(s) == deepest_of(chain); });
    if (end - operands.begin() < 2) return;
    Step prefix{
        Code::Chain, chain.op, chain.source, {std::make_move_iterator(operands.begin()), std::make_move_iterator(end)}};
    prefix.first_link = chain.first_link;
    summarize(prefix);
    chain.first_link += prefix.operands.size() - 1;
    *operands.erase(operands.begin(), end - 1) = std::move(prefix);
  }

  void consider_carrying(Step& range) {
    const Step& body = range.operands[2];
    Slot key = deepest_of(range.operands[0]);
    for (const Slot slot : body.depends) key = std::max(key, slot == range.slot ? 0 : slot);
    const Slot driver = deepest_of(range.operands[1]);
    // A recurrence could come back to the carry while it is being extended.
    if (driver <= key || (is_recursive_ && body.has_recursion)) return;
    range.resumes = range.code == Code::Walk;
    if (!range.resumes) range.code = Code::CarriedRange;
    range.key = key;
    range.number = plan_.carries++;
    range.revisited =
        !seems_increasing(range.operands[1], driver) ||
        std::any_of(varying_.begin(), varying_.end(), [&](Slot slot) { return key < slot && slot < driver; });
  }

  Plan& plan_;
  bool is_recursive_;
  std::vector<Slot> varying_;
};

}  // namespace

void hoist_and_carry(Plan& plan, bool many_points) {
  for (Routine& routine : plan.routines) {
    const bool is_entry = &routine == &plan.routines.front();
    const std::size_t parameters = routine.definition->parameters.size();
    const Slot last_parameter = parameters == 0 ? 0 : routine.first_slot + parameters - 1;
    // A routine that is called twice over with the same arguments keeps its value.
    const bool repeats = !is_entry && !routine.definition->recursive;
    Hoister(plan, routine, many_points || !is_entry).hoist(routine.body, repeats ? plan.slots : last_parameter);
  }
}

}  // namespace sigfold
