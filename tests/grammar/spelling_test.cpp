// Spellings that could be read in two ways.

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string notes_on_spelling(const std::string& text) { return run({"show", "-e", text}).err; }

}  // namespace

TEST_CASE("the letters and digits of a function's name are one name") {
  for (const char* five : {R"(\lfloor log2(32) \rfloor)", R"(\lceil Log10\left(10^5\right)\rceil)", R"(\, log2 32)",
                           R"(\, log2|32|)", R"(\operatorname{log2}(32))", R"({\rm log2}(32))", R"(\mathop{log2}(32))",
                           R"(\mathrm{log10}(10^5))", "log2(32)"}) {
    CAPTURE(five);
    CHECK(values(five) == "5");
    CHECK(notes_on_spelling(five).empty());
  }
  CHECK(values("a(n) = 3n*log2(n).", "4") == "24");
  CHECK(values(R"(g(n) = 3nlog2(n)\,)", "4") == "24");
  CHECK(values(R"(f2(n) = \frac n2(n+1); g(n) = 3f2(n))", "4") == "30");
  const Folder folder;
  const std::string paper = "Define $$h2(n) = log2(n).$$ We have $h2(32) = 5$.";
  for (const char* name : {"a.md", "a.tex"}) {
    CHECK(run({"eval", folder.write(name, paper), "--at", "16", "--format", "plain"}).out == "4\n");
  }
}

TEST_CASE("an unknown name with digits is never silently a product") {
  for (const char* text : {R"(\, log3(9))", R"(\, sigma2(n))", R"(\, g7(n))", "log3(9)", "a(n) = sigma2(n)."}) {
    CAPTURE(text);
    CHECK(holds_text(refusal_of(text), "unknown function"));
  }
  CHECK(holds_text(notes_on_spelling(R"(x1 \cdot x2)"), "not as one name"));
  CHECK(holds_text(notes_on_spelling(R"(\log3(9))"), "both taken as the argument"));
  CHECK(holds_text(notes_on_spelling(R"(\, log3 n)"), "not as part of the name"));
  CHECK(holds_text(refusal_of("a(n) = log[2](n)."), "may be a base"));
  CHECK(values(R"(\log2(32))") == "5");
  CHECK(holds_text(notes_on_spelling(R"(\log2(32))"), "read as `log2`"));
  CHECK(holds_text(notes_on_spelling(R"(\, log2n)"), "read as one name"));
}

TEST_CASE("digits that are an argument or a factor stay so") {
  CHECK(values(R"(\sum_{k=1}^n2(k+1) + n2^n(n+1))", "2") == "34");
  CHECK(values(R"(\left\lfloor\frac{log9}{log2}\right\rfloor)") == "3");
  CHECK(notes_on_spelling(R"(n2^n + \log2 + \sin2n)").empty());
}

TEST_CASE("in an OEIS line, != is not equal") {
  CHECK(values("a(n) = 3*n if n!=0, with a(0) = 7.", "0..2") == "7 3 6");
  CHECK(values("a(n) = 1 if n>=0 and n!= 2, otherwise 0.", "1..3") == "1 0 1");
  CHECK(values("a(n) = Sum_{k=1..n, k!=2} k.", "4") == "8");
  CHECK(notes_on_spelling("a(n) = Sum_{k=1..n} [k!=2] if n != 1.").empty());
  CHECK(values("a(n) = 1 if n! = 6, otherwise 0.", "3,6") == "1 0");
  CHECK(values("a(n) = 1 if n!==1 (mod 5), otherwise 0.", "2..3") == "0 1");
}

TEST_CASE("a != that may be a factorial is noted") {
  CHECK(values("a(n)=n!=Product_{k=1..n} k.", "4") == "24");
  CHECK(holds_text(notes_on_spelling("a(n)=n!=Product_{k=1..n} k."), "as a factorial"));
  CHECK(holds_text(notes_on_spelling("a(n) = 1 if n!==1 (mod 5), otherwise 0."), "in a congruence"));
  CHECK(holds_text(refusal_of("a(n) = 1 if n !== 1 (mod 5), otherwise 0."), "not congruent"));
  CHECK(holds_text(notes_on_spelling("a(n) = n.\na(n)!=0 for n >= 1."), "as \"not equal\""));
  CHECK(holds_text(notes_on_spelling(R"(\sum_{k=1,\, k!=2}^n k)"), "write `\\ne`"));
  CHECK(holds_text(notes_on_spelling(R"(f(n) = n;\, f(2) != 0)"), "write `\\ne`"));
  CHECK(notes_on_spelling(R"(f(n)=n!=\prod_{k=1}^n k)").empty());
}

}  // namespace sigfold
