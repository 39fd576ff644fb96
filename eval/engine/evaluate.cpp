// Chooses between the rewritten formula and the one as written, refuses hopeless points, and shares points out.

#include "eval/engine/evaluate.hpp"

#include <omp.h>

#include <algorithm>

#include "eval/engine/plan/estimate.hpp"
#include "eval/engine/plan/machine.hpp"
#include "eval/engine/plan/rival.hpp"
#include "eval/engine/reference.hpp"
#include "eval/finally.hpp"
#include "eval/rewrite/derive.hpp"

namespace sigfold {

namespace {

struct LeftToFirstThread {};

Definition with_body(Definition definition, Expr body) {
  definition.body = std::move(body);
  return definition;
}

}  // namespace

class Evaluator::Run {
 public:
  Run(const Program& program, const Definition& definition, const EvaluationOptions& options, Context& context,
      bool many_points, const Derivation* derivation = nullptr, std::unique_ptr<Run> as_written = nullptr)
      : rewritten_(derivation != nullptr ? with_body(definition, derivation->runnable) : Definition{}),
        definition_(derivation != nullptr ? rewritten_ : definition),
        from_(derivation != nullptr ? derivation->from : std::nullopt),
        as_written_(std::move(as_written)),
        options_(options),
        context_(context),
        plan_(make_plan(
            program, definition_,
            {options.engine != Engine::Literal, many_points && !options.counting, options.counting, context.limits,
             options.engine == Engine::Fast, derivation != nullptr ? derivation->monotone : MonotoneSums{}})),
        // Each thread would fill its own caches, and the counts would show it.
        machine_(plan_, context, options.counting && options.engine != Engine::Literal ? 1 : options.threads) {
    if (as_written_) rival_.emplace(as_written_->plan_);
  }

  [[nodiscard]] const Plan& plan() const { return plan_; }

  /// A rewritten formula fails where the one as written does, but only the latter can say how it got there. It may
  /// also get by where the rewritten one meets a limit.
  Outcome answer(std::span<const Value> point, bool with_digits) {
    if (!covers(point)) return as_written_->judged_outcome(point, with_digits);
    if (std::optional<Outcome> outcome = while_rival_leads(point, with_digits)) return std::move(*outcome);
    try {
      Outcome outcome = judged_outcome(point, with_digits);
      if (rival_) rival_->finish_point(context_.steps());
      return outcome;
    } catch (const Rival::Overtakes& overtakes) {
      rival_credit_ = overtakes.work;
      return as_written_->judged_outcome(point, with_digits);
    } catch (const Error& error) {
      if (!as_written_ || error.diagnostic.problem == Problem::Stopped) throw;
      return second_opinion(point, with_digits, error.diagnostic);
    }
  }

  /// The first point, and any that turns out to be long, is estimated and refused if it is hopeless.
  Outcome judged_outcome(std::span<const Value> point, bool with_digits) {
    constexpr std::uint64_t kWorthEstimating = 1U << 20U;
    const bool has_loop = plan_.routines.front().body.has_loop;
    if (!has_loop && !rival_) return outcome(machine_, point, with_digits);
    struct Hopeless {
      double work;
    };
    bool judged = !has_loop;
    const auto judge = [&] {
      if (std::exchange(judged, true)) return;
      const double work = foreseen_work(point);
      if (work > static_cast<double>(context_.limits.max_steps)) throw Hopeless{work};
      if (rival_) rival_->consider(point, work, context_);
    };
    const auto watch = [&](double foreseen) {
      if (context_.steps() > kWorthEstimating) judge();
      if (rival_) rival_->consider(point, foreseen, context_);
    };
    context_.set_steps(0);
    context_.on_poll = std::cref(watch);
    machine_.before_sharing = std::cref(judge);
    const Finally unhook([&] {
      context_.on_poll = nullptr;
      machine_.before_sharing = nullptr;
    });
    try {
      if (std::exchange(is_first_, false)) judge();
      return outcome(machine_, point, with_digits);
    } catch (const Hopeless& hopeless) {
      refuse(point, hopeless.work);
    }
  }

  /// Points are shared out when the last one was not busy on all threads already, or with what the next ones reuse.
  void evaluate(const Points& points, const OutcomeSink& sink) {
    constexpr std::uint64_t kWorthSharing = 1U << 16U;
    constexpr std::uint64_t kStepsToHandOver = 12;
    if (context_.control() != nullptr && context_.control()->is_watched) announce(points);
    const bool may_share =
        machine_.threads() > 1 && !definition_.recursive && !plan_.routines.front().body.has_recursion;
    Machine::WorkDone recent;
    std::uint64_t recent_points = 0;
    std::uint64_t trivial_points = 0;
    for (PointCursor cursor(points, 0); cursor.number() < points.size();) {
      const Machine::WorkDone before = machine_.work_done();
      sink(cursor.point(), answer(cursor.point(), true));
      cursor.advance();
      const Machine::WorkDone after = machine_.work_done();
      recent = {recent.steps + after.steps, recent.carrying + after.carrying - before.carrying,
                recent.shared + after.shared - before.shared};
      ++recent_points;
      trivial_points += after.steps < kStepsToHandOver ? 1 : 0;
      if (!may_share || recent.steps < kWorthSharing || points.size() - cursor.number() < 2) continue;
      const bool reuses = !options_.counting && 2 * recent.carrying > recent.steps;
      // The odd point that sieves for the next thousands does not make them worth handing over.
      const bool is_trivial = 100 * trivial_points > 99 * recent_points;
      if (!reuses && !is_trivial && rival_credit_ == 0 && 2 * recent.shared < recent.steps) {
        cursor =
            PointCursor(points, evaluate_together(points, cursor.number(), recent.steps / recent_points + 1, sink));
      }
      recent = {};
      recent_points = trivial_points = 0;
    }
  }

 private:
  [[nodiscard]] bool covers(std::span<const Value> point) const {
    return !as_written_ || std::all_of(point.begin(), point.end(), [&](const Value& x) {
      return x.is_integer() && (!from_ || x.rational() >= *from_);
    });
  }

  /// A formula as written that has overtaken the rewritten one leads until it has done the work that it saved then.
  std::optional<Outcome> while_rival_leads(std::span<const Value> point, bool with_digits) {
    if (rival_credit_ == 0) return std::nullopt;
    const Finally restore([this, steps = context_.limits.max_steps] { context_.limits.max_steps = steps; });
    context_.limits.max_steps = std::min(context_.limits.max_steps, rival_credit_);
    try {
      Outcome outcome = as_written_->judged_outcome(point, with_digits);
      rival_credit_ -= std::min(rival_credit_, context_.steps());
      return outcome;
    } catch (const Error& error) {
      if (error.diagnostic.problem == Problem::Stopped || error.diagnostic.problem == Problem::Undefined) throw;
      rival_credit_ = 0;
      return std::nullopt;
    }
  }

  Outcome second_opinion(std::span<const Value> point, bool with_digits, Diagnostic first) {
    constexpr std::uint64_t kStepsToFindAnError = 1U << 28U;
    const Finally restore([this, steps = context_.limits.max_steps] { context_.limits.max_steps = steps; });
    if (first.problem == Problem::Undefined)
      context_.limits.max_steps = std::min(context_.limits.max_steps, kStepsToFindAnError);
    try {
      return as_written_->judged_outcome(point, with_digits);
    } catch (const Error& second) {
      if (second.diagnostic.problem != Problem::Limit || second.diagnostic.message == first.message) throw;
      throw Error(std::move(first));
    }
  }

  Outcome outcome(Machine& machine, std::span<const Value> point, bool with_digits) const {
    Context& context = machine.context();
    context.set_steps(0);
    const auto compute = [&] {
      if (options_.counting) {
        machine.forget();
        machine.counts() = {};
      }
      Outcome result{machine.run(point)};
      if (with_digits && !result.value.is_rational()) result.digits = to_string(result.value, options_.digits, context);
      if (options_.counting) result.counts = std::make_unique<Counts>(machine.counts());
      return result;
    };
    return located(definition_.span,
                   [&] { return with_enough_precision(context, compute, [&] { machine.forget(); }); });
  }

  [[nodiscard]] double foreseen_work(std::span<const Value> point) const {
    // Far apart, the two figures show that the samples jump about and prove little.
    constexpr double kGreatestSpread = 100;
    const Estimate estimate = estimate_work(plan_, point);
    return estimate.likely < kGreatestSpread * estimate.least ? estimate.likely : estimate.least;
  }

  [[noreturn]] void refuse(std::span<const Value> point, double work) const {
    CallFrame frame{definition_.name, {}};
    for (std::size_t i = 0; i < point.size(); ++i)
      frame.bindings.push_back({definition_.parameters[i], describe(point[i], context_)});
    Diagnostic refusal = too_much_work(work, context_.limits);
    refusal.span = definition_.span;
    refusal.frames = {frame};
    throw Error(std::move(refusal));
  }

  /// Tells whoever shows progress how much work the points will take in all.
  void announce(const Points& points) const {
    const std::uint64_t samples = std::min<std::uint64_t>(points.size(), 24);
    double each = 0;
    double shared = 0;
    for (std::uint64_t i = 0; i < samples; ++i) {
      const double middle =
          (static_cast<double>(i) + 0.5) / static_cast<double>(samples) * static_cast<double>(points.size());
      const Estimate estimate = estimate_work(plan_, PointCursor(points, static_cast<std::uint64_t>(middle)).point());
      const double reused = options_.counting ? 0 : estimate.shared;
      each += (estimate.likely - reused) / static_cast<double>(samples);
      shared = std::max(shared, reused);
    }
    Control& control = *context_.control();
    control.steps_expected =
        static_cast<double>(control.steps_done) + shared + each * static_cast<double>(points.size());
  }

  /// One wave of points. Returns the number of the first that is still to do.
  std::uint64_t evaluate_together(const Points& points, std::uint64_t first, std::uint64_t steps_each,
                                  const OutcomeSink& sink) {
    constexpr std::uint64_t kStepsForEachJob = 1U << 15U;
    constexpr std::uint64_t kJobsForEachThread = 64;
    constexpr std::size_t kBytesForEachJob = std::size_t{4} << 20U;
    // A point that could be hopeless, or cheaper as written, is left to the first thread, which judges it.
    const std::uint64_t usual_steps = rival_ ? 1U << 24U : 1U << 28U;
    const std::uint64_t budget =
        rival_ || plan_.routines.front().body.has_loop ? std::max(usual_steps, 16 * steps_each) : UINT64_MAX;
    const std::uint64_t remaining = points.size() - first;
    const auto threads = static_cast<std::uint64_t>(machine_.threads());
    const std::uint64_t length =
        std::max<std::uint64_t>(std::min(kStepsForEachJob / steps_each, remaining / (8 * threads)), 1);
    std::vector<std::vector<Outcome>> jobs(std::min(kJobsForEachThread * threads, (remaining + length - 1) / length));
    std::uint64_t next = first;
    const auto deliver = [&](std::size_t job) {
      PointCursor cursor(points, next);
      for (const Outcome& result : std::exchange(jobs[job], {})) {
        sink(cursor.point(), result);
        cursor.advance();
      }
      next = cursor.number();
    };
    const auto work = [&](Machine& worker, std::size_t job) {
      const std::uint64_t end = std::min(points.size(), first + (job + 1) * length);
      std::size_t bytes = 0;
      for (PointCursor cursor(points, first + job * length); cursor.number() < end; cursor.advance()) {
        if (bytes > kBytesForEachJob || !covers(cursor.point())) throw LeftToFirstThread{};
        bytes += jobs[job].emplace_back(outcome(worker, cursor.point(), true)).value.bytes();
      }
    };
    const std::size_t finished = machine_.share_out(jobs.size(), budget, work, deliver);
    if (finished < jobs.size()) deliver(finished);
    return next;
  }

  Definition rewritten_;
  const Definition& definition_;
  std::optional<std::int64_t> from_;
  std::unique_ptr<Run> as_written_;  ///< null unless this one is rewritten
  EvaluationOptions options_;
  Context& context_;
  Plan plan_;
  Machine machine_;
  std::optional<Rival> rival_;      ///< the plan of `as_written_`
  std::uint64_t rival_credit_ = 0;  ///< steps
  bool is_first_ = true;
};

Evaluator::Evaluator(const Program& program, const Definition& definition, const EvaluationOptions& options,
                     Context& context, bool many_points)
    : run_(std::make_unique<Run>(program, definition, options, context, many_points)) {
  if (options.engine != Engine::Fast) return;
  const Derivation derivation = derive(program, definition);
  if (std::all_of(derivation.steps.begin(), derivation.steps.end(),
                  [](const RewriteStep& step) { return step.rule->is_tidying; }))
    return;
  run_ = std::make_unique<Run>(program, definition, options, context, many_points, &derivation, std::move(run_));
}

Evaluator::~Evaluator() = default;

Value Evaluator::value(std::span<const Value> point) { return run_->answer(point, false).value; }

Outcome Evaluator::outcome(std::span<const Value> point) { return run_->answer(point, true); }

std::vector<Op> Evaluator::counted_operators() const { return operators_of(run_->plan()); }

void Evaluator::evaluate(const Points& points, const OutcomeSink& sink) { run_->evaluate(points, sink); }

int available_cores() { return omp_get_num_procs(); }

Definition function_of(std::vector<std::string> variables, Expr body) {
  Span span = body->span;
  return {{}, std::move(variables), std::move(body), {}, {}, std::move(span)};
}

}  // namespace sigfold
