// Tests that the terms are 1 up to the prime and 0 from there on, and that the schedule reaches it.

#include "analysis/form/forward_count.hpp"

#include <fmt/format.h>

#include "analysis/compare/sample.hpp"
#include "ast/traverse.hpp"
#include "eval/algebra/convert.hpp"
#include "eval/number/arithmetic.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

constexpr std::uint64_t kStepsForTheModel = 50'000'000;

/// The formula is the sum plus its own lower limit, so that it is the first index whose term is 0.
bool has_counting_shape(const Anatomy& anatomy) {
  constexpr std::size_t kLargestRest = 200;
  constexpr std::int64_t kFirstPrime = 2;  // a count that starts later cannot arrive at it
  if (!anatomy.outer_sum || anatomy.parameters.size() != 1 ||
      anatomy.trees[0]->size > anatomy.outer_sum->size + kLargestRest)
    return false;
  const auto hollow = [&](const Expr& expr, const auto& self) -> Expr {
    return expr == anatomy.outer_sum ? make_variable("#sum")
                                     : map_operands(expr, [&](const Expr& operand) { return self(operand, self); });
  };
  const std::optional<std::int64_t> low = integer_literal(*anatomy.outer_sum->operands[0]);
  return low && *low >= 0 && *low <= kFirstPrime &&
         to_form(hollow(anatomy.trees[0], hollow)) == variable("#sum") + *low;
}

/// Undefined outside the entry's domain.
Sample schedule_sample(const Program& program, const Anatomy& anatomy, const Rational& first, std::size_t count,
                       const Context& context) {
  Definition schedule = function_of(anatomy.parameters, anatomy.schedule);
  schedule.domain = entry_of(program).domain;
  return sample_of(program, schedule, first, count, kStepsForTheModel, context);
}

/// The first axiom that the terms at one x break, or "".
std::string violation_in(const Sample& terms, const Rational& prime, const ForwardCount& model, const Rational& x,
                         Context& context) {
  const auto place = [&](const Rational& i) {
    return fmt::format("{} = {}, {} = {}", model.variable, x.to_string(), model.index, i.to_string());
  };
  for (Rational i = terms.first; i <= terms.last(); i = i + 1) {
    const Value* term = terms.at(i);
    if (term == nullptr || (!term->is(0) && !term->is(1))) {
      return fmt::format("a term is not 0 or 1: it is {} at {}",
                         term == nullptr ? "undefined" : describe(*term, context), place(i));
    }
  }
  for (Rational i = terms.first + 1; i <= terms.last(); i = i + 1) {
    if (terms.at(i)->is(1) && terms.at(i - 1)->is(0)) return "the terms rise from 0 to 1 at " + place(i);
  }
  for (Rational i = terms.first; i <= terms.last(); i = i + 1) {
    if (terms.at(i)->is(1) != (i < prime)) {
      return fmt::format("the flip is not at the prime {}: the term is {} at {}", prime.to_string(),
                         terms.at(i)->word(), place(i));
    }
  }
  return {};
}

void test_axioms(const Program& program, const Anatomy& anatomy, ForwardCount& model, Context& context) {
  constexpr std::int64_t kPoints = 20;
  constexpr std::int64_t kMostTerms = 200;
  constexpr std::int64_t kTermsToFirstFlip = 50;
  const Node& sum = *anatomy.outer_sum;
  const Sample limits = schedule_sample(program, anatomy, model.first, kPoints, context);
  if (!limits.values.empty() && !limits.values[0])
    model.violation = fmt::format("its schedule is undefined at {} = {}", model.variable, model.first.to_string());
  const Rational low = integer_literal(*sum.operands[0]).value_or(1);
  for (Rational x = model.first; x <= limits.last() && limits.at(x) != nullptr && model.violation.empty(); x = x + 1) {
    const Definition term = function_of({sum.text}, substitute(sum.operands[2], {{model.variable, to_expr(x)}}));
    const auto terms_up_to = [&](const Rational& end) {
      return sample_of(program, term, low, static_cast<std::size_t>((end - low + 1).word()), kStepsForTheModel,
                       context);
    };
    const Rational scheduled = std::clamp(floor(*limits.at(x), context), low, Rational(kMostTerms));
    if (x == model.first) {
      // Whichever prime the first flip lies at fixes the convention for the index.
      const Sample start = terms_up_to(kTermsToFirstFlip);
      Rational flip = low;
      while (start.at(flip) != nullptr && start.at(flip)->is(1)) flip = flip + 1;
      model.shift = ((is_prime(flip, context) ? prime_count(flip, context) : 1) - x).word();
    }
    const Rational prime = nth_prime(x + model.shift, context);
    const Sample terms = terms_up_to(std::max(scheduled, prime));
    if (terms.last() < prime) return;
    model.violation = violation_in(terms, prime, model, x, context);
    model.last = x;
    model.last_index = std::max(model.last_index, terms.last());
  }
}

void test_schedule(const Program& program, const Anatomy& anatomy, ForwardCount& model, Context& context) {
  constexpr std::size_t kPoints = 101;
  constexpr std::int64_t kLongestSlack = 128;
  const Sample limits = schedule_sample(program, anatomy, model.first, kPoints, context);
  for (Rational x = model.first; limits.at(x) != nullptr && !model.too_short_at && model.slack.bits() < kLongestSlack;
       x = x + 1) {
    model.bounds_last = x;
    model.slack = floor(*limits.at(x), context) - nth_prime(x + model.shift, context) + 1;
    if (model.slack < 0) model.too_short_at = x;
  }
  const Form x = variable("x");
  model.against_least =
      ratio_limit(growth_of(anatomy.schedule, anatomy.parameters), growth_of(x * function(Op::Ln, {x}), "x"));
  constexpr std::size_t kLargestSchedule = 2000;
  if (anatomy.schedule->size > kLargestSchedule) return;
  const Form n = variable(model.variable) + model.shift;
  // prime(n) > n*(ln(n) + ln(ln(n)) - 1), so a schedule that ends up below that, less 1, is too short.
  const Form dusart = n * (function(Op::Ln, {n}) + function(Op::Ln, {function(Op::Ln, {n})}) - 1);
  const std::optional<Growth> lead = growth_of(to_form(anatomy.schedule) + 1 - dusart, model.variable);
  model.falls_behind = lead && sign(lead->leading.coefficient, context) < 0;
}

}  // namespace

std::optional<ForwardCount> forward_count_of(const Program& program, const Anatomy& anatomy, Context& context) {
  if (!has_counting_shape(anatomy)) return std::nullopt;
  ForwardCount model{anatomy.parameters[0], anatomy.outer_sum->text, domain_start(program, entry_of(program), context)};
  model.last = model.first - 1;
  constexpr std::int64_t kFarthestStart = 1'000'000;
  if (abs(model.first) > kFarthestStart) return std::nullopt;
  test_axioms(program, anatomy, model, context);
  if (model.last < model.first && model.violation.empty()) model.violation = "its terms could not be computed";
  if (model.violation.empty()) test_schedule(program, anatomy, model, context);
  return model;
}

std::optional<bool> is_asymptotically_minimal(const ForwardCount& model) {
  if (model.too_short_at || model.falls_behind) return false;
  if (!model.against_least) return std::nullopt;
  return model.against_least->same_class;
}

}  // namespace sigfold
