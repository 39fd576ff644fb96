// Checking an entry against an OEIS b-file.

#include "tests/support/command_json.hpp"

namespace sigfold {
namespace {

Run against_bfile(const std::string& formula, const std::string& bytes) {
  const Folder folder;
  return run({"check", "-e", formula, "--bfile", folder.write("b.txt", bytes)});
}

}  // namespace

TEST_CASE("a b-file is read as people save it") {
  for (const char* bytes :
       {"1 1\n2 4\n3 9\n", "\xEF\xBB\xBF# squares\r\n\r\n1\t1\r\n  2   4 # two\r\n3 9", "1 1\r2 4\r3 9\r"}) {
    const Run result = against_bfile("n^2", bytes);
    CHECK(result.exit_code == 0);
    CHECK(holds_text(result.out, "3 terms compared"));
  }
  CHECK(against_bfile("-10^n", "5000 -1" + repeated("0", 5000)).exit_code == 0);
  CHECK(against_bfile("-10^n", "5000 -1" + repeated("0", 4999) + "1").exit_code == 1);
}

TEST_CASE("a b-file that differs says where and how, and one that is none is bad input") {
  const Run shifted = against_bfile("n^2", "1 0\n2 1\n3 4\n4 9\n5 16\n6 25\n");
  CHECK(shifted.exit_code == 1);
  CHECK(holds_text(shifted.out, "shifted by an index"));
  CHECK(holds_text(against_bfile("n^2", "1 1\n2 4\n3 10\n").out, "differs at n = 3, on line 3"));
  CHECK(holds_text(against_bfile("n^2", "1 1\n2 four\n").err, "b.txt:2"));
  for (const char* bytes : {"", "# nothing\n", "<html>", "1 1 1"}) CHECK(against_bfile("n^2", bytes).exit_code == 2);
}

TEST_CASE("the b-file that eval writes is valid") {
  const std::string written = run({"eval", "@alpay", "--at", "0..2", "--format", "bfile"}).out;
  CHECK(written == "0 2\n1 3\n2 5\n");
  CHECK(against_bfile("prime(n + 1)", written).exit_code == 0);
}

TEST_CASE("a long line of broken UTF-8 is refused") {
  const Folder folder;
  CHECK(run({"check", "-e", "n", "--bfile", folder.write("b.txt", std::string(200, '\xBA'))}).exit_code == 2);
}

}  // namespace sigfold
