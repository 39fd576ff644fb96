// Takes each formula apart, and writes its signature as JSON.
#include "api/commands/signature.hpp"

#include "api/findings_json.hpp"

namespace sigfold {
namespace {

Json signature_json(const FormulaSignature& formula) {
  const auto names = [](const Palette& palette) {
    std::vector<std::string_view> used;
    for (const auto& entry : palette) used.push_back(builtin(entry.first).name);
    return used;
  };
  const Signature& signature = formula.signature;
  const Expr& schedule = formula.anatomy.schedule;
  Json json{{"name", formula.name},
            {"signature", formula.coordinates},
            {"witnesses", witnesses_json(signature, true)},
            {"palette", names(signature.palette)},
            {"schedule", schedule ? Json(to_text(schedule)) : Json()},
            {"schedule_palette", names(signature.schedule_palette)},
            {"growth", schedule ? Json(class_text(growth_of(schedule, formula.anatomy.parameters))) : Json()},
            {"calls_primes", signature.prime_call != nullptr}};
  if (formula.periodicity) json["linear_plus_periodic"] = periodicity_json(*formula.periodicity);
  return json;
}

}  // namespace

SignatureResult answer(const SignatureRequest& request, const Session& session) {
  Context& context = session.context;
  const std::vector<ProgramPtr> programs =
      request.inputs.empty() ? read_catalogue(context.limits) : read_inputs(request.inputs, request.options, session);
  SignatureResult result;
  for (const ProgramPtr& program : programs) {
    FormulaSignature formula{program->name, anatomy_of(*program, context.limits)};
    formula.signature = signature_of(formula.anatomy);
    formula.coordinates = tuple_of(formula.signature);
    if (request.seeks_periodicity) formula.periodicity = linear_plus_periodic(*program, formula.anatomy, context);
    result.formulas.push_back(std::move(formula));
  }
  return result;
}

std::string json_text(const SignatureResult& result) {
  Json formulas = Json::array();
  for (const FormulaSignature& formula : result.formulas) formulas.push_back(signature_json(formula));
  return pretty({{"coordinates", kCoordinateNames}, {"formulas", formulas}});
}

}  // namespace sigfold
