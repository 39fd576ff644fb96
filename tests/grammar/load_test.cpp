// Sources that extend each other, added definitions, and encodings.

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

Run evaluate_file(const std::string& path) { return run({"eval", path, "--at", "3", "--format", "plain"}); }

}  // namespace

TEST_CASE("extend replaces a definition everywhere, relative to the file") {
  const Folder folder;
  static_cast<void>(folder.write("lib/base.sf", "g(n) = n\nf(n) = 10g(n)\n"));
  CHECK(evaluate_file(folder.write("lib/more.sf", "extend \"base.sf\"\ng(n) = n^2\n")).out == "90\n");
  CHECK(evaluate_file(folder.write("top.sf", "extend \"lib/more.sf\"\n")).out == "90\n");
  CHECK(evaluate_file(folder.write("top.sf", "extend \"lib/more.sf\"\n") + ":g").out == "9\n");
}

TEST_CASE("a cycle of extend is reported") {
  const Folder folder;
  static_cast<void>(folder.write("a.sf", "extend \"b.sf\"\nf(n) = n\n"));
  const Run result = evaluate_file(folder.write("b.sf", "extend \"a.sf\"\n"));
  CHECK(result.exit_code == 2);
  CHECK(holds_text(result.err, "extends itself"));
}

TEST_CASE("--let replaces or adds a definition") {
  CHECK(values("@alpay", "0..9", {"--let", "U(x) = 2x + 2"}) == "2 3 5 7 11 13 15 17 19 21");
  CHECK(values("f(n) = c*n", "2", {"--let", "c = 21"}) == "42");
  CHECK(values("a(1) = 1; a(n) = 2a(n-1)", "3", {"--let", "a(1) = 5"}) == "20");
}

TEST_CASE("a claim's variable hides a function that --let adds") {
  CHECK(values("f(n) = n; claim u > 0 for u >= 1; claim u < 2u for u >= 1", "1", {"--let", "u(x) = x"}) == "1");
}

TEST_CASE("a file gives the same values however it was saved") {
  using namespace std::string_literals;
  const Folder folder;
  for (const std::string& bytes :
       {"\xEF\xBB\xBFg(n) = 2n\r\nf(n) = g(n)\r\n"s, "g(n) = 2n\rf(n) = g(n)"s, "\xFF\xFE\x32\0n\0\n\0"s,
        "\xFE\xFF\0\x32\0n"s, "# caf\xE9\n2 \xD7 n"s, "2\u200b𝑛\t\n"s}) {
    CHECK(evaluate_file(folder.write("saved.sf", bytes)).out == "6\n");
  }
}

TEST_CASE("a source that is missing, empty or too large is refused") {
  const Folder folder;
  CHECK(evaluate_file("no-such-file.sf").exit_code == 2);
  CHECK(evaluate_file(folder.write("empty.sf", "# nothing\n")).exit_code == 2);
  CHECK(run({"eval", folder.write("long.sf", repeated(" ", 200) + "1"), "--max-source", "100"}).exit_code == 3);
}

}  // namespace sigfold
