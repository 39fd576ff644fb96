// Writing certificates, and verifying whole and altered ones.

#include "tests/support/command_json.hpp"

namespace sigfold {

TEST_CASE("a certificate stands until any field of it is altered") {
  const Folder folder;
  const auto verify = [&](const Json& json) { return run({"verify", folder.write("c.json", pretty(json))}); };
  const Json certificate =
      command_json("compare", {"sum(k = 1..n, gcd(k, n))", "sum(k = 1..n^2, k!)"}, {"--at", "1..3"});
  CHECK(verify(certificate).exit_code == 0);
  const Json leaves = certificate.flatten();
  for (const auto& leaf : leaves.items()) {
    const Json::json_pointer place(leaf.key());
    if (leaf.key() == "/version") continue;
    INFO(leaf.key());
    Json altered = certificate;
    const Json& value = leaf.value();
    altered[place] = value.is_boolean()  ? Json(value == false)
                     : value.is_string() ? Json(value.get<std::string>() + "1")
                                         : Json(7);
    CHECK(verify(altered).exit_code == 1);
  }
  Json flipped = certificate;
  flipped["schedule"]["differs"] = false;
  CHECK(holds_text(verify(flipped).out, "`schedule.differs`"));
  for (const char* text : {"", "[1]", "{}", R"({"version": 1, "version": 1, "formulas": []})",
                           "{\"version\": 99, \"formulas\": []}", "f(n) = n"}) {
    CHECK(run({"verify", folder.write("other.json", text)}).exit_code == 2);
  }
}

}  // namespace sigfold
