// Picks the part of a program to show, and its printer.
#include "api/commands/show.hpp"

#include "ast/inline.hpp"
#include "ast/print/gp.hpp"
#include "ast/print/latex.hpp"
#include "ast/print/outline.hpp"
#include "ast/print/text.hpp"

namespace sigfold {
namespace {

std::string printed(const Program& program, ShownAs notation) {
  switch (notation) {
    case ShownAs::Language: return to_text(program, Spelling::Ascii);
    case ShownAs::Unicode: return to_text(program, Spelling::Unicode);
    case ShownAs::Latex: return to_latex(program);
    case ShownAs::Tree: return to_tree(program);
    case ShownAs::Dot: return to_dot(program);
    case ShownAs::Gp: return to_gp(program);
  }
  return {};
}

}  // namespace

ShowResult answer(const ShowRequest& request, const Session& session) {
  const ProgramPtr program = read_input(request.input, request.options, session);
  // Claims can be shown without a formula. Otherwise the lack of one is the error.
  if (program->claims.empty() || program->entry_fault) entry_of(*program);
  if (request.inlines) return {printed(inline_program(*program, session.context.limits), request.notation)};
  if (program->entry_was_named) return {printed(narrowed_to_entry(*program), request.notation)};
  return {printed(*program, request.notation)};
}

}  // namespace sigfold
