// Looks at the clock and the limits every so many steps, and words the refusals.

#include "eval/number/context.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "ast/diagnostic.hpp"

namespace sigfold {
namespace {

std::string roughly(double amount) {
  constexpr double kLargestShown = 1e300;
  if (!(amount < kLargestShown)) return "more than 10^300";
  if (amount < 1e6) return fmt::format("about {:.0f}", amount);
  const double exponent = std::floor(std::log10(amount * 1.005));
  return fmt::format("about {:.1f}*10^{}", amount / std::pow(10.0, exponent), exponent);
}

}  // namespace

Diagnostic reason_for(Stop stop, const Limits& limits) {
  if (stop == Stop::Interrupted) return {Problem::Stopped, "interrupted"};
  return {Problem::Stopped, "the time ran out", {}, naming(Option::Timeout, limits, "raise {}")};
}

Diagnostic too_much_work(double steps, const Limits& limits) {
  return over_limit(Option::MaxSteps, limits,
                    fmt::format("this would take {} steps, and the limit is {}", roughly(steps), limits.max_steps));
}

void Context::check_bits(double bits) const {
  if (bits <= static_cast<double>(limits.max_bits)) return;
  fail_over_limit(Option::MaxBits, limits,
                  fmt::format("this number would have {} bits, and the limit is {}", roughly(bits), limits.max_bits));
}

void Context::poll() {
  if (control_ != nullptr && unreported_ >= kStepsBetweenPolls) {
    control_->steps_done.fetch_add(std::exchange(unreported_, 0), std::memory_order_relaxed);
  }
  next_poll_ = std::min(steps_ + kStepsBetweenPolls, limits.max_steps + 1);
  const Stop stop = control_ != nullptr ? control_->stop.load(std::memory_order_relaxed) : Stop::No;
  if (stop != Stop::No) throw Error(reason_for(stop, limits));
  if (deadline && std::chrono::steady_clock::now() > *deadline)
    fail_over_limit(Option::Budget, limits, "the budget is used up");
  if (on_poll) on_poll(0);
  if (steps_ > limits.max_steps) {
    fail_over_limit(Option::MaxSteps, limits, fmt::format("this takes more than {} steps", limits.max_steps));
  }
}

}  // namespace sigfold
