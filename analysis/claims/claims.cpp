// Shares the time among the claims, and takes each through a search for a counterexample and then a proof.

#include "analysis/claims/claims.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "analysis/claims/refutation.hpp"
#include "analysis/form/explanation.hpp"
#include "analysis/prove/derivation.hpp"
#include "ast/print/text.hpp"

namespace sigfold {
namespace {

using Clock = std::chrono::steady_clock;

/// The test of one claim as written.
class Trial {
 public:
  Trial(const Program& program, const Claim& claim, const CheckOptions& options, const Context& outer)
      : program_(program),
        claim_(claim),
        options_(options),
        outer_(outer),
        context_(outer.limits, outer.control()),
        search_(program, claim, options.ranges, context_),
        test_(function_of(search_.variables(), make_apply(Op::Iverson, {claim.condition}, claim.condition->span))),
        verdict_{claim.name, claim.span, to_text(claim.condition)} {
    if (claim.domain_is_assumed || search_.has_assumed_start()) verdict_.assumed_domain = to_text(search_.domain());
  }

  [[nodiscard]] bool is_finite() const { return search_.is_finite(); }

  Verdict run(std::optional<double> seconds) {
    const std::optional<Diagnostic> stop = search(seconds);
    verdict_.range = search_.covered();
    verdict_.points = search_.points();
    if (!point_.empty() || is_false_) describe_last_point();
    if (is_false_ || (stop && stop->problem == Problem::Undefined && is_at_point_)) return refuted(stop);
    const std::string tested =
        verdict_.range.empty() ? ""
                               : fmt::format("holds for {} ({})", verdict_.range, counted(verdict_.points, "point"));
    if (claim_.speaks_of_reals && !tested.empty()) return ended(Status::Tested, tested + ", at integers only");
    if (is_complete_ && !search_.was_narrowed() && !claim_.speaks_of_reals) {
      if (verdict_.points == 0) return ended(Status::Skipped, "its domain is empty");
      return ended(Status::Proved, tested.empty() ? "computed exactly" : tested + ", which is the whole domain");
    }
    if (!claim_.speaks_of_reals && finds_proof()) {
      return ended(
          Status::Proved,
          (verdict_.assumed_domain.empty() ? "derived for the whole domain" : "derived for the domain assumed") +
              (tested.empty() ? "; no point could be computed as written" : "; as written, it " + tested));
    }
    if (is_complete_ && verdict_.points == 0) return ended(Status::Skipped, "no point of its domain lies in the range");
    const bool was_cut =
        stop && (stop->problem != Problem::Limit || (!options_.ranges.empty() && is_finite()) || verdict_.points == 0);
    if (was_cut)
      return ended(Status::Undecided, (tested.empty() ? "" : tested + "; ") +
                                          (where_.empty() ? "" : "at " + where_ + ": ") + stop->message +
                                          advice_on(*stop));
    if (verdict_.points == 0) return ended(Status::Undecided, "no point of its domain was found");
    if (const std::optional<Rational> far = far_counterexample()) {
      verdict_.counterexample = {{search_.variables()[0], far->to_string()}};
      return ended(Status::Refuted,
                   fmt::format("false at {}, on the fast engine, and perhaps earlier; as written, it {}",
                               to_string(verdict_.counterexample), tested));
    }
    return ended(Status::Tested,
                 tested + ", as written on the incremental engine" +
                     (stop && is_finite() ? "; the rest of the domain was not reached" + advice_on(*stop) : ""));
  }

 private:
  /// Returns what stopped the search, if it was neither its end nor a counterexample.
  std::optional<Diagnostic> search(std::optional<double> seconds) {
    constexpr double kStepsInASecond = 3e9;
    constexpr std::uint64_t kEnoughPoints = 1'000'000;
    constexpr double kLeastSecondsOfWork = 0.1;
    constexpr double kStepsPerBit = 64;
    constexpr double kMostBits = 1e18;  // so that it fits a word
    if (seconds) {
      context_.deadline =
          Clock::now() + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*seconds));
      // A single call into a library cannot be stopped, so its size is limited too.
      const double steps = std::max(*seconds, kLeastSecondsOfWork) * kStepsInASecond;
      context_.limits.max_steps =
          static_cast<std::uint64_t>(std::min(steps, static_cast<double>(context_.limits.max_steps)));
      if (!is_finite())
        context_.limits.max_bits =
            std::min(context_.limits.max_bits, static_cast<std::int64_t>(std::min(steps / kStepsPerBit, kMostBits)));
    }
    try {
      Evaluator evaluator(program_, test_, {}, context_);
      is_complete_ = search_.run([&](std::span<const Value> point) {
        if (first_.empty()) first_.assign(point.begin(), point.end());
        point_.assign(point.begin(), point.end());
        is_at_point_ = true;
        is_false_ = evaluator.value(point).is(0);
        is_at_point_ = false;
        return !is_false_ && (options_.has_own_budget || is_finite() || search_.points() < kEnoughPoints);
      });
    } catch (const Error& error) {
      if (error.diagnostic.problem == Problem::Stopped) throw;
      return error.diagnostic;
    }
    return std::nullopt;
  }

  /// The budget sets limits of its own, below those of the flags.
  [[nodiscard]] std::string advice_on(const Diagnostic& stop) const {
    const bool is_budget = (stop.to_raise == Option::MaxSteps && context_.limits.max_steps < outer_.limits.max_steps) ||
                           (stop.to_raise == Option::MaxBits && context_.limits.max_bits < outer_.limits.max_bits);
    const std::string advice = is_budget ? naming(Option::Budget, outer_.limits, "raise {}") : stop.hint;
    return advice.empty() ? "" : "; " + advice;
  }

  /// Probes a claim on one variable at a few powers of ten, for a schedule may fall short only beyond the search.
  std::optional<Rational> far_counterexample() {
    constexpr std::int64_t kFarthest = 100'000'000;
    if (point_.size() != 1 || !search_.ascends() || is_finite() || !options_.ranges.empty()) return std::nullopt;
    constexpr Limits kQuickProbe{.max_bits = 1 << 16, .max_precision = 1 << 12, .max_steps = 4'000'000};
    Context context(kQuickProbe, outer_.control());
    Definition stated = test_;
    stated.domain = search_.domain();
    Evaluator evaluator(program_, stated, {Engine::Fast}, context);
    for (std::int64_t far = 10; far <= kFarthest; far *= 10) {
      const Value at = far;
      try {
        if (far > point_[0].rational() && evaluator.value({&at, 1}).is(0)) return far;
      } catch (const Error& error) {
        if (error.diagnostic.problem == Problem::Stopped) throw;
        break;
      }
    }
    return std::nullopt;
  }

  void describe_last_point() {
    for (std::size_t i = 0; i < point_.size(); ++i)
      at_.push_back({search_.variables()[i], describe(point_[i], context_)});
    where_ = to_string(at_);
  }

  Verdict refuted(const std::optional<Diagnostic>& undefined) {
    verdict_.counterexample = at_;
    try {
      explain_refutation(program_, claim_, search_.variables(), point_, first_.empty() ? 0 : first_[0].rational(),
                         verdict_, outer_);
    } catch (const Error& error) {
      if (error.diagnostic.problem == Problem::Stopped) throw;  // else the refutation stands without its details
    }
    const std::string place = where_.empty() ? "" : " at " + where_;
    return ended(Status::Refuted,
                 undefined ? fmt::format("undefined{}: {}", place, undefined->message) : "false" + place);
  }

  /// Keeps the theorems that a proof cites.
  bool finds_proof() {
    const bool states_domain = !claim_.domain.empty();
    // A fixed range is then all the domain that there is.
    if (!states_domain && !options_.ranges.empty()) return false;
    Goal goal{search_.variables(), states_domain ? claim_.domain : search_.domain(), claim_.condition};
    const bool began_at_start = first_.size() == 1 && search_.ascends() && options_.ranges.empty() &&
                                (!search_.has_assumed_start() || !states_domain);
    if (began_at_start) goal.computed = Goal::Computed{first_[0].rational(), point_[0].rational()};
    const std::optional<Grounds> proof = prove_by_derivation(program_, goal);
    if (proof) verdict_.theorems = citations_of(*proof);
    return proof.has_value();
  }

  Verdict ended(Status status, std::string evidence) {
    verdict_.status = status;
    verdict_.evidence = std::move(evidence);
    return std::move(verdict_);
  }

  const Program& program_;
  const Claim& claim_;
  const CheckOptions& options_;
  const Context& outer_;
  Context context_;
  DomainSearch search_;
  Definition test_;
  Verdict verdict_;
  std::vector<Value> first_;
  std::vector<Value> point_;
  std::vector<Binding> at_;
  std::string where_;
  bool is_at_point_ = false;
  bool is_false_ = false;
  bool is_complete_ = false;
};

}  // namespace

std::string_view name_of(Status status) {
  constexpr std::array<std::string_view, 5> kNames = {"proved", "tested", "refuted", "undecided", "skipped"};
  return kNames.at(static_cast<std::size_t>(status));
}

std::vector<Verdict> check_claims(const Program& program, const CheckOptions& options, const Context& context) {
  constexpr double kLeastSeconds = 0.01;
  constexpr std::size_t kLongestQuotation = 200;
  const Clock::time_point start = Clock::now();
  std::vector<Verdict> verdicts(program.claims.size());
  std::size_t waiting = verdicts.size();
  // Finite domains go first, and each may take half of what is left, for they can be settled.
  for (const bool finite : {true, false}) {
    for (std::size_t i = 0; i < verdicts.size(); ++i) {
      if (!verdicts[i].statement.empty()) continue;
      Trial trial(program, program.claims[i], options, context);
      if (trial.is_finite() != finite) continue;
      const double left = options.seconds.value_or(CheckOptions{}.seconds.value()) -
                          std::chrono::duration<double>(Clock::now() - start).count();
      const double share =
          std::max(left / static_cast<double>(finite ? std::min<std::size_t>(waiting, 2) : waiting), kLeastSeconds);
      verdicts[i] = trial.run(finite && !options.seconds ? std::nullopt : std::optional(share));
      --waiting;
    }
  }
  for (const PassedOver& line : program.passed_over) {
    if (line.looks_like_claim)
      verdicts.push_back(
          {{}, line.span, abbreviate(text_of(line.span), kLongestQuotation), {}, Status::Skipped, line.reason});
  }
  const auto is_earlier = [](const Verdict& a, const Verdict& b) { return a.span.begin < b.span.begin; };
  const auto is_elsewhere = [&](const Verdict& verdict) { return verdict.span.source != verdicts.front().span.source; };
  if (std::none_of(verdicts.begin(), verdicts.end(), is_elsewhere))
    std::stable_sort(verdicts.begin(), verdicts.end(), is_earlier);
  return verdicts;
}

}  // namespace sigfold
