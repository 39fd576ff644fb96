// Printing trees, and reading them back.

#include "ast/print/latex.hpp"
#include "ast/print/outline.hpp"
#include "ast/print/text.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("text keeps only the brackets that are needed") {
  const auto again = [](const std::string& text) { return to_text(expr_of(text)); };
  CHECK(again("((a + b)) + (c * d)") == "a + b + c*d");
  CHECK(again("a - (b - c)") == "a - (b - c)");
  CHECK(again("a / (b * c)") == "a/(b*c)");
  CHECK(again("(a^b)^c + a^(b^c)") == "(a^b)^c + a^b^c");
  CHECK(again("(-a)^2 - (a^2)") == "(-a)^2 - a^2");
  CHECK(again("(n!)! + n!!") == "(n!)! + n!!");
  CHECK(again("[(a < b) or ((b < c) and (not (a | c)))]") == "[a < b or b < c and not a | c]");
}

TEST_CASE("printing a random tree and reading it back gives the same tree") {
  Dice dice(1);
  for (int round = 0; round < 1500; ++round) {
    const Expr tree = random_tree(dice, 4, {"n", "x"});
    for (const Spelling spelling : {Spelling::Ascii, Spelling::Unicode}) {
      const std::string text = "f(n, x) = " + to_text(tree, spelling);
      INFO(text);
      REQUIRE(same_tree(expr_of(text), tree));
    }
  }
}

TEST_CASE("printing a random tree as LaTeX and reading it back gives the same tree") {
  Dice dice(2);
  for (int round = 0; round < 600; ++round) {
    const Expr tree = random_tree(dice, 4, {"n", "x_1"});
    const std::string text = R"(f(n, \mathit{x\_1}) = )" + to_latex(tree);
    INFO(text);
    REQUIRE(same_tree(expr_of(text), tree));
  }
}

TEST_CASE("a program printed as LaTeX reads back with its definitions, domains and claims") {
  for (const char* source : {"@alpay", "@willans", "@mills", "a(1) = 7; a(n) = a(n - 1) + sum(p | n, p)"}) {
    const Program program = program_of(source);
    CHECK(to_text(program_of(to_latex(program))) == to_text(program));
  }
}

TEST_CASE("a printed program reads back with the same entry, definitions and claims") {
  const std::string text = to_text(program_of("@alpay-gcdfree"));
  CHECK(to_text(program_of(text)) == text);
  CHECK(program_of(text).entry == "f");
  CHECK(program_of(text).claims.size() == program_of("@alpay-gcdfree").claims.size());
}

TEST_CASE("LaTeX sets fractions, floors and sums, and escapes text") {
  CHECK(to_latex(expr_of("floor((a + 1)/b)")) == R"(\left\lfloor \frac{a + 1}{b} \right\rfloor)");
  CHECK(to_latex(expr_of("sum(k = 1..n, k + 1)^2")) == R"(\left(\sum_{k=1}^{n} \left(k + 1\right)\right)^{2})");
  CHECK(escape_latex("50% \\input{x}") == R"(50\% \textbackslash{}input\{x\})");
}

TEST_CASE("a claim's name stays text in Graphviz") {
  CHECK(holds_text(to_dot(program_of(R"(c = 1; claim "a\"b": c == 1)")), R"(a\"b)"));
}

}  // namespace sigfold
