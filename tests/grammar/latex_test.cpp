// Reading LaTeX formulas and OEIS lines.

#include "ast/print/text.hpp"
#include "grammar/math/layout.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string reading_of(const std::string& latex) {
  const std::string text = to_text(program_of(latex));
  return text.substr(0, text.size() - 1);
}

std::string remarks_on(const std::string& latex) { return run({"show", "-e", latex}).err; }

}  // namespace

TEST_CASE("the grammar of the page has no loop that consumes nothing") {
  CHECK(math::count_layout_grammar_faults() == 0);
}

TEST_CASE("formulas for the primes give the primes, as their authors typeset them") {
  const std::string primes = "2 3 5 7 11 13";
  CHECK(values(R"($$q_r=1+\sum^{2^r}_{m=1}\bigg\lfloor\sqrt[r]{\frac{r}{\sum\limits^m_{t=1}\big\lfloor
                 cos^2\,\pi\dfrac{(t-1)!+1}{t}\big\rfloor}}\bigg\rfloor.$$)",
               "1..6") == primes);
  CHECK(values(R"(p_{r}=1+\sum _{m=1}^{2^{r}}[\pi (m)<r])", "1..6") == primes);
  CHECK(
      values(
          R"(g_1=2.920050977316\ldots;\ g_{n+1}=\lfloor g_n\rfloor(g_n-\lfloor g_n\rfloor+1);\ q_n=\lfloor g_n\rfloor)",
          "1..6") == primes);
  CHECK(values(R"({\displaystyle g(m)=\left\lfloor {\frac {m!{\bmod {(}}m+1)}{m}}\right\rfloor (m-1)+2})", "1..7") ==
        "2 3 2 5 2 7 2");
  CHECK(values(R"(\pi(x)=\sum\limits_{t=2}^{x}\left[\frac{(t-1)!+1}{t}-\left[\frac{(t-1)!}{t}\right]\right].)",
               "1..7") == "0 1 2 2 3 3 4");
  CHECK(values(R"(b_m=b_{m-1}+\gcd(m,b_{m-1}),\qquad b_1=7.)", "1..6") == "7 8 9 10 15 18");
}

TEST_CASE("an argument without braces is one token, and one without brackets is a product") {
  CHECK(values(R"(\frac12+\frac13+\sqrt9)") == "23/6");
  CHECK(reading_of(R"(2n\ln n + 2)") == "2*n*ln(n) + 2");
  CHECK(reading_of(R"(\cos^2\pi\frac{a}{b}\sin a)") == "cos(pi*(a/b))^2*sin(a)");
  CHECK(reading_of(R"(\ln\ln(x+\mathrm{e}))") == "ln(ln(x + e))");
  CHECK(reading_of(R"(\pi(n) + \cos(\pi(n+1)))") == "primepi(n) + cos(pi*(n + 1))");
  CHECK(reading_of(R"(\log_2 n + \log_b n + \text{GCD}(n, b) + Floor(n))") ==
        "log2(n) + log(n, b) + gcd(n, b) + floor(n)");
}

TEST_CASE("the body of a sum reaches to the last term in which its index is free") {
  CHECK(values(R"(2\sum_{k=1}^{3}k+1)") == "13");
  CHECK(reading_of(R"(\sum_{k=1}^n 1 + n - k + 2)") == "sum(k = 1..n, 1 + n - k) + 2");
  CHECK(reading_of(R"(\sum_{k=1}^n k + \sum_{k=1}^n k^2)") == "sum(k = 1..n, k) + sum(k = 1..n, k^2)");
}

TEST_CASE("limits may be ranges, divisors, several indices and conditions") {
  CHECK(values(R"(\sum_{k \ge 0,\, k \le n} 2^k)", "3") == "15");
  CHECK(values(R"(\sum_{\substack{1\le a\le m\\ \gcd(a,m)=1}} 1)", "1..8") == "1 1 2 2 4 2 6 4");
  CHECK(values(R"(\sum_{d\mid m}d\,\varphi(m/d))", "1..6") == "1 3 5 8 9 15");
  CHECK(values(R"(\sum_{1\le j,k\le n} jk)", "3") == "36");
  CHECK(values(R"(\sum_{1\le i<j\le n} 1)", "5") == "10");
  CHECK(values(R"(\sum_{k<x} k)", "4,7/2") == "6 6");
  CHECK(values(R"(\sum_{k_1=1}^n\sum_{k_2=1}^{k_1} k_2)", "3") == "10");
  CHECK(values(R"(\prod_{p|n} p)", "72") == "6");
  CHECK(values(R"(\sum_{d|n,\ d<n} d)", "28") == "28");
}

TEST_CASE("cases, bars, indicators, primorials and tall brackets are read") {
  CHECK(values(R"(h(n)=\begin{cases}n/2 & \text{if } 2\mid n\\ 3n+1 & \text{otherwise}\end{cases})", "1..4") ==
        "4 1 10 2");
  CHECK(values(R"(h(n)=\left\{\begin{array}{ll}1,&\text{if $n$ is odd},\\-n,&n\text{ even}.\end{array}\right.)",
               "1..4") == "1 -2 1 -4");
  CHECK(values(R"(\begin{cases}1 & n < 2\\ 2 & n = 2\end{cases})", "1..3") == "1 2 exit 2");
  CHECK(reading_of(R"(2|n-|m||+\left|n\right|)") == "2*abs(n - abs(m)) + abs(n)");
  CHECK(values(R"(\mathbf{1}\{3\nmid n\} + \mathbb{1}_{n\equiv 1\pmod 2})", "1..3") == "2 1 1");
  CHECK(values(R"(p_n\#+{n \choose 2})", "1..4") == "2 7 33 216");
  CHECK(values(R"(\left\lfloor\begin{matrix}\frac{n}{2}\end{matrix}\right\rfloor)", "7") == "3");
}

TEST_CASE("square brackets are a condition, a group or the floor") {
  CHECK(values(R"(\left\lfloor 2\left[\frac{n}{4}+\frac14\right]\right\rfloor)", "1..4") == "1 1 2 2");
  CHECK(values(R"([\frac n2])", "3") == "1");
  CHECK(values(R"([\frac n2])", "3", {"--brackets", "group"}) == "3/2");
}

TEST_CASE("statements carry their domains, and further forms are claims") {
  CHECK(reading_of(R"(f(n) = 2n = n + n, \quad n \ge 0)") ==
        "f(n) = 2*n for n >= 0\n\nclaim \"the forms of f agree\": f(n) == n + n for n >= 0");
  CHECK(reading_of(R"(\begin{align} g(n) &= n \\ &\quad + 1 \\ f(n) &= g(n)^2 \qquad (n = 0, 1, \dots) \end{align})") ==
        "g(n) = n + 1\nf(n) = g(n)^2 for n >= 0");
  CHECK(values(R"(F_1 = F_2 = 1,\quad F_n = F_{n-1} + F_{n-2})", "1..5") == "1 1 2 3 5");
  CHECK(reading_of(R"(S = \sum_{k=1}^n k)") == "S(n) = sum(k = 1..n, k)");
}

TEST_CASE("macros of every kind are expanded") {
  CHECK(values(R"(\newcommand{\fl}[1]{\left\lfloor #1\right\rfloor} \fl{\frac{n^2}{3}})", "1..4") == "0 1 3 5");
  CHECK(values(R"(\newcommand\pw[2][2]{#2^{#1}} \def\tw#1{2#1} \pw n + \pw[3]{n} + \tw n)", "3") == "42");
  CHECK(values(R"(\DeclarePairedDelimiter\up\lceil\rceil \DeclareMathOperator{\kgv}{lcm} \up*{\kgv(n,4)/5})", "6") ==
        "3");
  CHECK(values(R"(\let\old\sqrt \renewcommand{\sqrt}{2\old} \sqrt{9})") == "6");
}

TEST_CASE("a doubtful reading is noted") {
  CHECK(values(R"(\displaystyle 3^22)") == "18");
  CHECK(holds_text(remarks_on(R"(\displaystyle 3^22)"), "only the first digit"));
  CHECK(holds_text(remarks_on(R"(2\frac34)"), "mixed number"));
  CHECK(holds_text(remarks_on(R"([\frac n2])"), "read as the floor"));
  CHECK(remarks_on(R"(1\,000 + 3^{22})").empty());
}

TEST_CASE("what is outside the subset is refused, and nothing runs away") {
  CHECK(holds_text(refusal_of(R"(n+\oint n)"), "\\oint"));
  CHECK(holds_text(refusal_of(R"(1+\frac{n}{\sum_{j=1}^{n}{j})"), "never closed"));
  CHECK(holds_text(refusal_of(R"(\lfloor 1/2n\rfloor)"), "ambiguous"));
  CHECK(holds_text(refusal_of(R"(\sum_{k=1}^\infty k)"), "finite"));
  CHECK(holds_text(refusal_of(R"(1+2+\dots+n)"), "guessed"));
  CHECK(values(R"(\def\a{\a\a}\a)") == "exit 3");
  CHECK(values(R"(\def\a#1{\a{#1#1}}\a x)") == "exit 3");
  CHECK(values(repeated("\\sqrt{", 60) + "1" + repeated("}", 60), "", {"--max-nesting", "50"}) == "exit 3");
  CHECK(values(repeated("\\frac11+", 3000) + "1") == "3001");
}

TEST_CASE("OEIS lines are read with their full stops and signatures") {
  CHECK(values("a(n) = n - 1 + Sum_{t=2..n} floor((2 - Sum_{u=1..t} (floor(t/u) - floor((t-1)/u)))/t).", "1..7") ==
        "0 1 2 2 3 3 4");
  CHECK(values("a(n) = Product_{d|n} d", "1..6") == "1 2 3 8 5 36");
  CHECK(values("a(n) = C(2*n, n)/(n+1). - _A. Name_, Jan 01 2001", "1..4") == "1 2 5 14");
  CHECK(values("a(n) = 2*a(n-1) + 2^-n for n > 0, with a(0) = 1.", "0..1") == "1 5/2");
  CHECK(values("a(n) = n/2 if n is even, otherwise 3n+1.", "1..2") == "4 1");
}

TEST_CASE("any text gives a program or an error") {
  const std::vector<std::string> bits = {"\\frac",      "\\sum",
                                         "_",           "^",
                                         "{",           "}",
                                         "(",           ")",
                                         "[",           "]",
                                         "|",           "=",
                                         "n",           "f",
                                         "1",           ".",
                                         ",",           "\\\\",
                                         "&",           "!",
                                         "\\le",        "\\text",
                                         "\\cos",       "\\in",
                                         "\\pmod",      "\\dots",
                                         "$",           " for ",
                                         " if ",        "-",
                                         "'",           "p",
                                         "\n\n",        "\\sqrt",
                                         "\\boxed",     "\\quad",
                                         " is odd",     "\\begin{cases}",
                                         "\\end{cases}"};
  Dice dice(3);
  int read = 0;
  for (int round = 0; round < 1500; ++round) {
    std::string text = dice.one_in(2) ? "\\section{A} Let $" : "\\,";
    for (std::int64_t count = dice.between(1, 8); count > 0; --count) text += dice.pick(bits) + " ";
    if (text.starts_with("\\section")) text += "$.";
    read += refusal_of(text).empty() ? 1 : 0;
  }
  CHECK(read > 100);
  CHECK(read < 1400);
}

}  // namespace sigfold
