// Free variables, substitution and inlining.

#include "ast/traverse.hpp"

#include "ast/inline.hpp"
#include "ast/print/text.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("an index is bound in the body and free in the limits") {
  CHECK(free_variables(expr_of("sum(k = a..k, k * b)")) == std::vector<std::string>{"a", "k", "b"});
  CHECK_FALSE(is_free_in("k", expr_of("sum(k = 1..n, k)")));
}

TEST_CASE("substitution renames an index rather than capture") {
  const Expr result = substitute(expr_of("sum(k = 1..n, k * n)"), {{"n", make_variable("k")}});
  CHECK(to_text(result) == "sum(k2 = 1..k, k2*k)");
}

TEST_CASE("inlining keeps recurrences as calls, and refuses a formula that doubles at each level") {
  const Program program = program_of("a(0) = 1; a(n) = 2a(n - 1); g(n) = n + 1; f(n) = g(a(n))");
  CHECK(to_text(inline_calls(program, entry_of(program).body, {})) == "a(n) + 1");

  std::string text = "g0(n) = n";
  for (int i = 1; i < 60; ++i) {
    const std::string below = "g" + std::to_string(i - 1) + "(n)";
    text += "; g" + std::to_string(i) + "(n) = " + below + " * " + below;
  }
  CHECK(run({"show", "-e", text, "--inline", "--max-source", "10^5"}).exit_code == 3);
}

TEST_CASE("columns count characters") {
  const SourcePtr source = make_source("file", "x\n⌊π⌋ + y");
  CHECK(place_of({source, source->text.find('y'), source->text.size()}) == "file:2:7");
}

}  // namespace sigfold
