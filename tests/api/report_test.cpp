// The HTML report.

#include "api/report/plot.hpp"
#include "ast/print/mathml.hpp"
#include "tests/support/support.hpp"

namespace sigfold {

TEST_CASE("the curves of the plots hold the paper's numbers") {
  const Program program = program_of("@alpay");
  const Anatomy anatomy = anatomy_of(program, {});
  Context context({});
  CHECK(schedule_curve(program, anatomy, 0, 3, context) == Curve{{0, 11}, {1, 14}, {2, 16}});
  CHECK(least_schedule(0, 3, context) == Curve{{0, 1}, {1, 2}, {2, 4}, {3, 6}});
  const Summand summand = summand_of(program, anatomy, 0, context).value();
  CHECK(summand.argument == 3);
  CHECK(summand.flip == 7);
  // Each of the n terms takes a gcd and an addition.
  CHECK(work_curve(program_of("sum(k = 1..n, gcd(k, n))"), Engine::Literal, 4, 2, context) == Curve{{4, 8}, {5, 10}});
}

TEST_CASE("MathML sets fractions and fences off a sum from what follows") {
  CHECK(holds_text(to_mathml(expr_of("a/2")), "<mfrac>"));
  CHECK(holds_text(to_mathml(expr_of("sum(k = 1..n, k)*n")), ">(</mo>"));
  CHECK(!holds_text(to_mathml(expr_of("n*sum(k = 1..n, k)")), ">(</mo>"));
  CHECK(holds_text(to_mathml(expr_of("[a < b]")), "&lt;"));
}

TEST_CASE("a report with a refuted claim is written, and users' text stays text in it") {
  const Folder folder;
  const std::string source =
      folder.write("<i>.sf", "f(n) = sum(k = 1..n, k); claim \"<script>&\": f(n) < 9 for n >= 1");
  const Run result = run({"report", source, "-e", "1.30...^n"});
  CHECK(result.exit_code == 1);
  CHECK(holds_text(result.out, "false at n = 4"));
  CHECK(holds_text(result.out, "&lt;script&gt;&amp;"));
  for (const char* markup : {"<script", "<i>", "nan", "http:"}) CHECK(!holds_text(result.out, markup));
}

}  // namespace sigfold
