// Files of earlier releases still open.

#include "tests/support/command_json.hpp"

namespace sigfold {

TEST_CASE("files that were stored in format version 1 still open") {
  const std::string stem = SIGFOLD_SOURCE_DIR "/tests/stored/version-1";
  CHECK(run({"verify", stem + ".json"}).exit_code == 0);
  const Json last = command_json("check", {stem + ".sf"}, {"--at", "0..3"})["claims"].back();
  CHECK(last["name"] == "stored");
  CHECK(last["status"] == "proved");
}

}  // namespace sigfold
