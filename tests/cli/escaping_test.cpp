// Users' text stays text in every format.

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string with_title(const std::string& title, const std::string& format) {
  return run({"check", "--claim", "\"" + title + "\": 1 < 2", "--format", format}).out;
}

}  // namespace

TEST_CASE("a claim's title stays text in every format") {
  for (const char* sign : {"=", "+", "-", "@"})
    CHECK(holds_text(with_title(sign + std::string("A1"), "csv"), ",'" + std::string(sign) + "A1,"));
  CHECK(holds_text(with_title("a,b", "csv"), ",\"a,b\","));
  CHECK(holds_text(with_title("<b>|[a](b)", "markdown"), R"(\<b\>\|\[a\](b))"));
  CHECK(holds_text(with_title("$x_1$ & 5%", "latex"), R"(\$x\_1\$ \& 5\%)"));
  CHECK(!holds_text(with_title("\\input{x}", "latex"), "\\input"));
  CHECK(!holds_text(run({"show", "-e", "n; claim \"}\\input{x}\": 1 < 2", "--as", "latex"}).out, "\\input"));
}

}  // namespace sigfold
