// Values, errors and counts of the engines, on formulas that are chosen to trip them.

#include "api/json.hpp"
#include "tests/support/differential.hpp"

namespace sigfold {
namespace {

void check_all_engines(const std::string& text, const std::string& at, const std::string& expected) {
  for (const char* engine : {"literal", "incremental", "fast"}) {
    INFO(text, " on ", std::string(engine));
    CHECK(values(text, at, {"--engine", engine}) == expected);
  }
}

std::string enumerator(const std::string& schedule, const std::string& j_from, const std::string& inner_sum) {
  return "1 + sum(i = 1.." + schedule + ", floor(1/(1 + floor(sum(j = " + j_from +
         "..i, floor(1/(1 + sum(k = " + inner_sum + "))))/(x+1)))))";
}

Json counts_of(const std::vector<std::string>& source, const std::string& at, const std::string& engine,
               const std::string& threads = "2") {
  std::vector<std::string> arguments{"eval",    "--at",     at,     "--engine",  engine,
                                     "--count", "--format", "json", "--threads", threads};
  arguments.insert(arguments.end(), source.begin(), source.end());
  return Json::parse(run(arguments).out)["results"].back()["counts"];
}

}  // namespace

TEST_CASE("near misses of the boxed formula keep their own values") {
  check_all_engines(enumerator("(x+1)^2", "2", "3..j-1, floor(gcd(k,j)/k)"), "0..7", "2 3 4 5 7 11 13 17");
  check_all_engines(enumerator("(x+1)^2", "2", "2..j, floor(gcd(k,j)/k)"), "0..5", "2 5 10 17 26 37");
  check_all_engines(enumerator("(x+1)^2", "1", "2..j-1, floor(gcd(k,j)/k)"), "0..7", "1 2 3 5 7 11 13 17");
  check_all_engines(enumerator("(x+1)^2", "2", "2..j-1, floor(gcd(k,j+2)/k)"), "0..7", "2 3 5 9 11 15 17 21");
  check_all_engines(enumerator("(x+1)^2", "2", "2..j/3, floor(gcd(k,j)/k)"), "0..7", "2 3 4 5 7 11 13 17");
  check_all_engines(enumerator("3x+1", "2", "2..j-1, floor(gcd(k,j)/k)"), "8..12", "23 29 31 35 38");
}

TEST_CASE("signs, zeros and errors inside familiar idioms") {
  check_all_engines("sum(j = 2..n, [sum(k = 2..floor(sqrt(j))-1, [k | j]) == 0])", "9,15,25,35,40", "8 11 15 18 19");
  check_all_engines("sum(i = 1..30, floor(1/(1 + floor(sum(j = 1..i, (-1)^j*j)^2/(x+1)))))", "0..6", "0 2 2 2 4 4 4");
  check_all_engines("floor(1/(1 + sum(k = 1..n, 3 - k)))", "1..6", "0 0 0 0 1 -1");
  check_all_engines("floor(1/(1 + 3*sum(k = 1..n, 2 - k)))", "1..8", "0 0 1 -1 -1 -1 -1 -1");
  check_all_engines("sum(i = 1..9, floor(1/(1 + floor(i/3)))*floor(n/(7-i)))", "1", "exit 2");
  check_all_engines("sum(k = 1..n, floor(5/n))", "0..2", "0 5 4");
  check_all_engines("sum(k = 1..5, floor(gcd(k,n)/k))", "0..3", "5 1 2 2");
  check_all_engines("sum(k = -4..-1, floor(gcd(k,n)/k))", "6", "-4");
  check_all_engines("((n-1)! mod n) + 10*[n | (n-1)!+1]", "1..9", "10 11 12 2 14 0 16 0 0");
}

TEST_CASE("sums across the limits of lanes and words") {
  check_all_engines("sum(k = 16777200..16777300, gcd(k, 33554434) + floor(k*k/16777259))", "", "1711278709");
  check_all_engines("sum(k = 2^31-40..2^31+40, gcd(k, 2^33-2) + (k*k mod 1000003))", "", "37896348");
  check_all_engines("sum(k = 2^53-40..2^53+40, floor(k/3) + (k mod 7))", "", "243194379878006997");
  check_all_engines("sum(k = 2^63-40..2^63+40, gcd(k, 720720) - k)", "", "-747093134985236478948");
}

TEST_CASE("the counts are the paper's, for each point afresh and on any number of threads") {
  // U = 100: U(U-1)(U-2)/6 and (U-1)(U-2)/2 gcds.
  for (const char* threads : {"1", "3"}) {
    CHECK(counts_of({"@alpay"}, "19..20", "literal", threads)["gcd"] == "161700");
    CHECK(counts_of({"@alpay"}, "20", "literal", threads)["floor"] == "166850");
    CHECK(counts_of({"@alpay"}, "19..20", "incremental", threads)["gcd"] == "4851");
    CHECK(counts_of({"@alpay"}, "20", "incremental", threads)["floor"] == "5150");
  }
  CHECK_FALSE(counts_of({"@alpay"}, "20", "literal").contains("ln"));
}

TEST_CASE("literal repeats an invariant, and incremental hoists it") {
  CHECK(counts_of({"-e", "sum(k = 1..n, k*gcd(n, 6))"}, "50", "literal")["gcd"] == "50");
  CHECK(counts_of({"-e", "sum(k = 1..n, k*gcd(n, 6))"}, "50", "incremental")["gcd"] == "1");
  CHECK(counts_of({"-e", "sum(a = 1..n, sum(i = 1..a, a*sum(j = 1..i, gcd(j, 6))))"}, "50", "incremental")["gcd"] ==
        "50");
}

TEST_CASE("values, their order and the first error do not depend on the threads") {
  struct Case {
    const char* text;
    Axis points;
    const char* ending;
  };
  for (const Case& each :
       std::vector<Case>{{"sum(k = 1..n, k)", {{3'000'000}}, "4500001500000 "},
                         {"sum(k = 1..n, floor(n/((k - 2000000)*(k - 1500001))))", {{3'000'000}}, "k = 1500001\n"},
                         {"sum(i = 1..n, sum(k = 1..500, floor(i/(i*k - 1499*499))))", {{2000}}, "i = 1499, k = 499\n"},
                         {"sum(k = 1..n, k mod (n - 1700))", {{1, 2000}}, "n = 1700, k = 1\n"},
                         {"sum(i = 1..n, floor(sum(j = 1..i, sum(k = 1..j, k mod (j - 2900)))/i))",
                          {{2899}, {2900}},
                          "j = 2900, k = 1\n"}}) {
    const Program program = program_of(each.text);
    const std::string alone = engine_transcript(program, each.points, {Engine::Incremental, 1});
    INFO(std::string(each.text));
    CHECK(alone.ends_with(each.ending));
    CHECK(engine_transcript(program, each.points, {Engine::Incremental, 3}) == alone);
  }
}

TEST_CASE("a hopeless request is refused with its estimate, also in the middle of a range") {
  const Run willans = run({"eval", "@willans", "--engine", "literal", "--at", "60"});
  CHECK(willans.exit_code == 3);
  CHECK(holds_text(willans.err, "*10^36 steps"));
  CHECK(values("@alpay", "3,10^5", {"--engine", "literal"}) == "7 exit 3");
  CHECK(values("@alpay", "10^6", {"--engine", "incremental"}) == "exit 3");
}

}  // namespace sigfold
