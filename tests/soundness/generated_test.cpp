// The checks of soundness on generated programs, and the generator's reach.

#include "ast/traverse.hpp"
#include "grammar/prelude.hpp"
#include "tests/soundness/checks.hpp"
#include "tests/soundness/generator.hpp"
#include "tests/soundness/shrink.hpp"
#include "tests/support/support.hpp"

namespace sigfold::soundness {

TEST_CASE("generated formulas show no fault") {
  constexpr std::uint64_t kPrograms = 500;
  Coverage coverage;
  for (std::uint64_t seed = 0; seed < kPrograms; ++seed) {
    INFO("tests/generated 1 ", seed);
    CHECK(report_on(generated_program(seed), coverage).value_or("") == "");
  }
  // No kind of check may have been idle.
  for (const char* check : {"value", "error", "proved", "refuted", "one function", "exact count", "bound on a count",
                            "fact nonnegative", "fact positive", "fact nonzero", "fact integer", "fact defined",
                            "fact never falls", "fact never rises", "rule polynomial-sum", "rule wilson"}) {
    CHECK_MESSAGE(coverage[check] >= 100, std::string(check));
  }
}

TEST_CASE("the generator uses every built-in, and the whole prelude") {
  std::set<Op> used;
  std::set<std::string> called;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    for (const Definition& definition : read_program(generated_program(seed)).definitions) {
      for_each_node(definition.body, [&](const Expr& node) {
        if (node->kind == Kind::Apply || is_binder(*node)) used.insert(node->op);
        if (node->kind == Kind::Prelude) called.insert(node->text);
        used.insert(node->links.begin(), node->links.end());
      });
    }
  }
  for (const Builtin& entry : builtins()) CHECK_MESSAGE(used.contains(entry.op), std::string(entry.name));
  for (const Definition& definition : prelude()) CHECK_MESSAGE(called.contains(definition.name), definition.name);
}

TEST_CASE("a failing program is shrunk to what makes it fail") {
  const auto is_undefined_at_three = [](const std::string& text) {
    try {
      const Program program = read_program(text);
      const Answer answer = reference_answer(program, entry_of(program), {3});
      return answer.undefined && answer.undefined->message == "division by zero" &&
             reference_answer(program, entry_of(program), {4}).value;
    } catch (const Error&) {
      return false;
    }
  };
  const std::string text =
      "h(x) = x^2\nf(n) = h(n) + sum(k = 1..n, gcd(k, 6)*(2 + 1/(n - 3))) for n >= 1\nclaim f(n) > 0";
  CHECK(shrunk(text, is_undefined_at_three) == "f(n) = 1/(n - 3)\n");
}

}  // namespace sigfold::soundness
