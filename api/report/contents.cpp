// Runs every analysis that the report shows of one formula.
#include "api/report/contents.hpp"

namespace sigfold {

ReportedFormula reported_formula_of(const Program& program, Context& context) {
  const Anatomy anatomy = anatomy_of(program, context.limits);
  return {program,
          standalone_of(program, std::nullopt, kStepsForValues, context),
          signature_of(anatomy),
          forward_count_of(program, anatomy, context),
          cost_of(program, Engine::Literal, std::nullopt, context),
          cost_of(program, Engine::Incremental, std::nullopt, context),
          explain(program, entry_of(program))};
}

}  // namespace sigfold
