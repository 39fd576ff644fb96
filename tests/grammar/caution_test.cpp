// What a paper says in passing, under conditions, or in a notation of its own must raise no false alarm.

#include "ast/print/text.hpp"
#include "grammar/load.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string claims_of(const std::string& body, Syntax syntax = Syntax::Markdown) {
  std::vector<Diagnostic> notes;
  std::vector<std::string> texts;
  for (Claim claim : load({"paper", body, "", {}, {}, syntax}, {}, notes).claims) {
    claim.name.clear();
    texts.push_back(to_text(claim).substr(std::string("claim ").size()));
  }
  return join(texts, "; ");
}

}  // namespace

TEST_CASE("a statement that may not be meant as it stands is no claim") {
  for (const char* text : {
           R"(For $n \ge 1$, $$2^n > n^3 \quad \text{as } n \to \infty.$$)",
           R"(For $n \ge 1$ we have $2^n > n^3$ for $n \gg 1$.)",
           R"(Let $a_n = n^2$. Then $a_1, a_2 = 1, 4$.)",
           R"(Let $\tau(n)$ be Ramanujan's function. We have $\tau(2)=-24$.)",
           R"(Let $p_n/q_n$ be the convergents of $\sqrt 2$. Then $p_2 = 7$.)",
           R"(Let $e = 3$ be the exponent. Then $2^e = 8$.)",
           R"(Here $\log$ is to base 2. For $n\ge 1$, $\log 2^n = n$.)",
           R"(For $n \ge 1$ the Jacobi symbol has $$\left(\frac{4}{2n+1}\right) = 1.$$)",
           R"(The Ramanujan--Nagell equation is $$x^2 + 7 = 2^n, \qquad x, n \ge 1.$$)",
           R"(For $n \ge 1$ we study $$\sigma(n) < 2n.$$)",
           R"(Is it true that $\sigma(n) \le 2n$ for $n \ge 1$?)",
           R"(For all $n \ge 1$, $$\varphi(n) \ge \sqrt{n},$$ with the exceptions 2 and 6.)",
           R"(For $n \ge 0$, $$\cos \pi n/2 = \cos\frac{\pi n}{2}.$$)",
           R"(We have $7/2 = 3\frac12$.)",
           R"(For $n \ge 0$, $$n^2 = n \bmod 2.$$)",
           R"(For $n \ge 0$, \[ (n+1)^2 = n^2 \] \[ + 2n + 1. \])",
           R"(For $n \ge 1$ we have $(-1)^n = 1$ if $n$ is even, and $(-1)^n = -1$ if $n$ is odd.)",
           "Let $n \\ge 1$. The following are equivalent:\n- $2 \\mid n$;\n- $4 \\mid n^2$.",
           "Let $a_n = n^2$. The table gives values modulo 5.\n\n| $n$ | 1 | 3 |\n|---|---|---|\n| $a_n$ | 1 | 4 |\n",
       }) {
    CHECK_MESSAGE(claims_of(text) == "", std::string(text));
  }
}

TEST_CASE("conditions in words and after commas narrow a claim") {
  using Case = std::pair<std::string, std::string>;
  for (const Case& c : std::vector<Case>{
           {R"(We have $2^n \ge n^2$ for all $n \ge 0$, $n \neq 3$.)", "2^n >= n^2 for n >= 0, n != 3"},
           {R"(For $n \ge 1$, $$8 \mid n^2 - 1 \quad (n \text{ odd}).$$)", "8 | n^2 - 1 for n mod 2 == 1, n >= 1"},
           {R"(For odd $n \ge 1$, $$8 \mid n^2 - 1.$$)", "8 | n^2 - 1 for n mod 2 == 1, n >= 1"},
           {R"(For every prime $q$, $$q \mid 2^q - 2.$$)", "q | 2^q - 2 for isprime(q) == 1, q >= 2"},
           {R"(Let $p > 3$ be a prime. Then $24 \mid p^2 - 1$.)", "24 | p^2 - 1 for isprime(p) == 1, p >= 2, p > 3"},
           {"Throughout, $n$ is even.\n\nFor $n\\ge 1$ we have $(-1)^n=1$.", "(-1)^n == 1 for n >= 1, n mod 2 == 0"},
           {R"(Let $n\ge 1$. Then $2^n > n$.)", "2^n > n for n >= 1"},
           {R"(We have $2^{10} = 1,024$, and $3^2 = 9$.)", "2^10 == 1024; 3^2 == 9"},
           {R"(For $n \ge 1$, $$2^n > n \;\;\;\; (2)$$)", "2^n > n for n >= 1"},
           {R"(For primes, $\varphi(n) = n-1$. For $n \ge 1$, $$\varphi(n) \le n.$$)", "phi(n) <= n for n >= 1"},
       }) {
    CHECK_MESSAGE(claims_of(c.first) == c.second, c.first);
  }
  CHECK(claims_of(R"(For $n\ge 0$, \begin{align} 2n &= n + n & n^2 &= n n \end{align})", Syntax::Tex) ==
        "2*n == n + n for n >= 0; n^2 == n*n for n >= 0");
  CHECK(claims_of(R"(\newenvironment{eq}{\begin{equation}}{\end{equation}} We have \begin{eq} 1 < 2 \end{eq})",
                  Syntax::Tex) == "1 < 2");
}

TEST_CASE("habits of typesetting are not misread") {
  CHECK(values(R"(f(n) = \frac{n}{2} \qquad (1))", "4") == "2");
  CHECK(values(R"(f(n) = n \hspace{2cm} (3.1))", "4") == "4");
  CHECK(values(R"(f(n) = n^2 + 1 - \\ - 2n)", "3") == "4");
  CHECK(values(R"(\prod_{k=1}^n k / \prod_{k=1}^n (k+1))", "2") == "1/3");
  CHECK(values(R"(D(x) = 2\sum_{k=1}^u \lfloor x/k \rfloor - u^2 \text{ where } u = \lfloor\sqrt x\rfloor)", "10") ==
        "27");
  CHECK(values(R"(\lfloor 1e6 n \rfloor)") == "exit 2");
  CHECK(values(R"(f(n) = n \cdot 2,5)") == "exit 2");
  CHECK(values("@alpay", "0", {"--let", "U = 100"}) == "exit 2");
}

TEST_CASE("OEIS lines as contributors write them") {
  CHECK(values("a(n) = prime(n)# + 1.", "1..3") == "3 7 31");
  CHECK(values("a(n) = n/2 if n even, 3n+1 if n odd.", "1..4") == "4 1 10 2");
  CHECK(values("a(n) = 1 for n < 3, a(n) = n for n >= 3.", "1..4") == "1 1 3 4");
  CHECK(values("a(0) = 1; for n > 0, a(n) = n*a(n-1).", "4") == "24");
  CHECK(values("T(n, k) = n!/(n-k)!.", "n=4,k=2") == "12");
  CHECK(values("a(n) = sigma_2(n) + log_2(n). – _Name_, Jan 01 2001", "4") == "23");
  CHECK(values("a(n) = Product_{primes p <= n} p. (End)", "6") == "30");
  CHECK(values("a(n) = cos(pi(n)*Pi).", "2..3") == "-1 1");
  CHECK(values("a(n) = n; extend.") == "exit 2");
  CHECK(values("a(n) ~ n^2/2.") == "exit 2");
}

}  // namespace sigfold
