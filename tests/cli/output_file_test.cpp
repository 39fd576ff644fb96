// Files are written whole or not at all.

#include <sys/resource.h>

#include <fstream>

#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string content_of_file(const std::string& path) {
  std::ifstream file(path);
  return {std::istreambuf_iterator<char>(file), {}};
}

Run report_on_a_square(const std::string& output) { return run({"report", "-e", "n^2", "-e", "n", "-o", output}); }

}  // namespace

TEST_CASE("-o replaces a file only with a whole page, and never a source") {
  const Folder folder;
  const std::string page = folder.write("page.html", "former");
  CHECK(run({"report", "-e", "1 +", "-o", page}).exit_code == 2);

  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{1000, usual.rlim_max};
  setrlimit(RLIMIT_FSIZE, &small);
  const Run cut_off = report_on_a_square(page);
  setrlimit(RLIMIT_FSIZE, &usual);
  CHECK(cut_off.exit_code == 2);
  CHECK(content_of_file(page) == "former");
  CHECK(std::distance(std::filesystem::directory_iterator(std::filesystem::path(page).parent_path()), {}) == 1);

  CHECK(report_on_a_square(page).exit_code == 0);
  CHECK(content_of_file(page).ends_with("</html>\n"));
  CHECK(holds_text(report_on_a_square(page + "/inside").err, "cannot write"));
  CHECK(holds_text(report_on_a_square("/dev/full").err, "No space left"));

  const std::string source = folder.write("f.sf", "n");
  CHECK(run({"report", source, "-o", source}).exit_code == 2);
  CHECK(content_of_file(source) == "n");
}

}  // namespace sigfold
