#include "api/sigfold.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/claims.hpp"
#include "analysis/comparison.hpp"
#include "api/call.hpp"
#include "ast/print/text.hpp"
#include "eval/large_stack.hpp"
#include "eval/reference.hpp"
#include "grammar/load.hpp"

namespace sigfold {
inline namespace v1 {

struct FormulaAccess {
  static void fill(Formula& formula, Program program) {
    formula.program_ = std::shared_ptr<const Program>(new Program(std::move(program)), destroy);
  }

  static const Program& program(const Formula& formula) {
    if (!formula.program_) fail(Problem::BadInput, "the formula is empty", {}, "see whether loading it failed");
    return *static_cast<const Program*>(formula.program_.get());
  }

 private:
  /// Trees are taken apart by recursion, for which the stack of the last owner may be too small.
  static void destroy(const Program* program) noexcept {
    try {
      run_on_large_stack({}, [program] { delete program; });
    } catch (...) {
      delete program;  // no thread could be started
    }
  }
};

namespace {

Result<Formula> load_formula(const std::string& given, bool is_text, const Changes& changes) noexcept {
  return result_of<Formula>({}, [&](Formula& formula, const LibraryCall& call) {
    const Request request{is_text ? "<text>" : given, is_text ? std::optional(given) : std::nullopt, changes.entry,
                          changes.lets, changes.claims};
    FormulaAccess::fill(formula, sigfold::load(request, call.context.limits, call.notes));
  });
}

const Definition& entry_taking(std::size_t count, const Program& program) {
  const Definition& entry = entry_of(program);
  if (entry.parameters.size() != count) {
    fail(Problem::BadInput,
         fmt::format("the formula takes {}, not {}", counted(entry.parameters.size(), "argument"), count), entry.span);
  }
  return entry;
}

Finding::Status finding_status(Status status) {
  switch (status) {
    case Status::Proved: return Finding::Status::Proved;
    case Status::Tested: return Finding::Status::Tested;
    case Status::Refuted: return Finding::Status::Refuted;
    case Status::Undecided: return Finding::Status::Undecided;
    default: return Finding::Status::Skipped;
  }
}

}  // namespace

Result<Formula> load(const std::string& source, const Changes& changes) noexcept {
  return load_formula(source, false, changes);
}

Result<Formula> load_text(const std::string& text, const Changes& changes) noexcept {
  return load_formula(text, true, changes);
}

Result<std::string> evaluate(const Formula& formula, const std::vector<std::string>& arguments,
                             const Settings& settings) noexcept {
  return result_of<std::string>(settings, [&](std::string& value, const LibraryCall& call) {
    const Program& program = FormulaAccess::program(formula);
    const Definition& entry = entry_taking(arguments.size(), program);
    std::vector<Value> point;
    for (const std::string& argument : arguments)
      point.push_back(evaluate_constant(read_constant("<argument>", argument, call.context.limits), call.context));
    value = text_of(Evaluator(program, entry, call.options, call.context, false).outcome(point));
  });
}

Result<std::vector<std::string>> evaluate(const Formula& formula, std::int64_t first, std::int64_t last,
                                          const Settings& settings) noexcept {
  return result_of<std::vector<std::string>>(settings, [&](std::vector<std::string>& values, const LibraryCall& call) {
    const Program& program = FormulaAccess::program(formula);
    const Definition& entry = entry_taking(1, program);
    const Points points({Axis{stretch_between(first, last, call.context)}}, call.context);
    Evaluator(program, entry, call.options, call.context, points.size() > 1)
        .evaluate(points, [&](std::span<const Value>, const Outcome& outcome) { values.push_back(text_of(outcome)); });
  });
}

Result<Makeup> signature(const Formula& formula, const Settings& settings) noexcept {
  return result_of<Makeup>(settings, [&](Makeup& makeup, const LibraryCall& call) {
    const auto text = [](const Expr& expr) { return expr ? to_text(expr) : std::string(); };
    const Anatomy anatomy = anatomy_of(FormulaAccess::program(formula), call.context.limits);
    const Signature found = signature_of(anatomy);
    Makeup whole{{}, {}, text(anatomy.schedule)};
    std::ranges::copy(tuple_of(found), whole.signature.begin());
    std::ranges::transform(found.witnesses, whole.witnesses.begin(), text);
    makeup = std::move(whole);
  });
}

Result<Contrast> compare(const Formula& first, const Formula& second, const Settings& settings) noexcept {
  return result_of<Contrast>(settings, [&](Contrast& contrast, const LibraryCall& call) {
    const auto profile = [&](const Formula& formula) {
      return profile_of(FormulaAccess::program(formula), std::nullopt, kStepsForValues, call.context);
    };
    const Profile of_first = profile(first);
    const Comparison found = compare_profiles(of_first, profile(second), call.context);
    const bool is_settled = found.values && (found.values_agree() || !found.values->differences.empty());
    contrast = {!found.differing_coordinates.empty(),
                found.schedules_differ(),
                found.non_synonymous(),
                is_settled ? std::optional(found.values_agree()) : std::nullopt,
                found.values_agree() ? found.values->shift : 0,
                found.same_normal_form};
  });
}

Result<std::vector<Finding>> check(const Formula& formula, const Settings& settings) noexcept {
  return result_of<std::vector<Finding>>(settings, [&](std::vector<Finding>& findings, const LibraryCall& call) {
    CheckOptions options;
    options.has_own_budget = settings.budget > 0;
    if (options.has_own_budget) options.seconds = settings.budget;
    for (const Verdict& verdict : check_claims(FormulaAccess::program(formula), options, call.context)) {
      findings.push_back({verdict.name, line_number_of(verdict.span), verdict.statement, finding_status(verdict.status),
                          verdict.evidence, assignments_of(verdict.counterexample)});
    }
  });
}

}  // namespace v1
}  // namespace sigfold
