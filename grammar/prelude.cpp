// Reads the prelude like any source, and copies a definition to the place of each call.

#include "grammar/prelude.hpp"

#include <algorithm>

#include "ast/traverse.hpp"
#include "grammar/assemble.hpp"
#include "grammar/decode.hpp"
#include "grammar/language/read.hpp"
#include "grammar/names.hpp"

namespace sigfold {
namespace {

std::vector<Definition> read_prelude() {
  const Limits limits;
  std::vector<Diagnostic> notes;
  Names names(limits, notes);
  Assembler assembler({});
  const SourcePtr source = decode_source("prelude", prelude_text(), limits, notes);
  assembler.add_source(outline_language(source, Sketch::Role::Equation, limits).read_equations(names));
  return std::move(assembler).take().definitions;
}

}  // namespace

std::span<const Definition> prelude() {
  static const std::vector<Definition> kDefinitions = read_prelude();
  return kDefinitions;
}

const Definition* find_in_prelude(std::string_view name) {
  const auto found = std::ranges::find(prelude(), name, &Definition::name);
  return found == prelude().end() ? nullptr : &*found;
}

Expr call_in_prelude(const Definition& definition, std::vector<Expr> arguments, const Span& span) {
  Definition here = definition;
  here.span = span;
  here.body = placed_at(here.body, span);
  for (Expr& clause : here.domain) clause = placed_at(clause, span);
  return make_prelude_call(definition.name, std::make_shared<const Definition>(std::move(here)), std::move(arguments),
                           span);
}

}  // namespace sigfold
