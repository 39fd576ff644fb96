// How the command line reports what goes wrong.

#include "api/json.hpp"
#include "cli/command.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

/// The one JSON document of a command that fails, after a look at what is the same for all of them.
Json failure_json(const std::vector<std::string>& arguments, int exit_code) {
  const Run result = run(arguments);
  INFO(join(arguments, " "));
  CHECK(result.exit_code == exit_code);
  REQUIRE(Json::accept(result.out));
  Json json = Json::parse(result.out);
  REQUIRE(json.contains("error"));
  CHECK(holds_text(result.err, json["error"]["message"].get<std::string>()));
  return json;
}

}  // namespace

TEST_CASE("with --format json, every command's errors are JSON") {
  for (const Command& command : all_commands()) {
    const std::string name(command.name);
    failure_json({name, "--format", "json", "no-such-file"}, 2);
    failure_json({name, "-e", "n +", "--format=json"}, 2);
    failure_json({name, "--no-such-flag", "--format", "json"}, 2);
    failure_json({name, "--max-steps", "0", "--format", "json"}, 2);
  }
  failure_json({"--format", "json"}, 2);
  failure_json({"evil", "--format=json"}, 2);
  failure_json({"eval", "--format", "json", "--at"}, 2);
  CHECK(failure_json({"eval", "-e", "1 + cel(n)", "--format", "json"}, 2)["error"]["column"] == 5);
  CHECK(failure_json({"list", "-e", "n + 1", "--max-source", "2", "--format", "json"}, 3)["error"]["kind"] == "limit");
  CHECK(run({"eval", "-e", "cel(n)"}).out.empty());
}

TEST_CASE("an error beside a result is in the same document") {
  CHECK(failure_json({"eval", "-e", "1/n", "--at", "0", "--format", "json"}, 2)["results"].empty());
  const Json late = failure_json({"eval", "-e", "sum(k = 1..10^n, floor(sin(k)))", "--at", "0,9", "--engine", "literal",
                                  "--timeout", "0.3", "--format", "json"},
                                 3);
  CHECK(late["results"].size() == 1);
  CHECK(late["error"]["kind"] == "stopped");
  const Json cost = failure_json({"cost", "-e", "sum(k = 1..n, if(isprime(k) == 1, gcd(k, n), 0))", "--at", "10^6",
                                  "--max-steps", "1000", "--format", "json"},
                                 3);
  CHECK(cost.contains("literal"));
}

TEST_CASE("a numeric flag refuses what is no finite number in its range") {
  for (const char* flag : {"--timeout", "--budget", "--threads", "--max-steps", "--max-bits", "--max-precision",
                           "--max-source", "--max-nesting"}) {
    for (const char* value : {"nan", "NaN", "inf", "-inf", "-1", "1e999", "", "99s", "99;", "99#", "1/0", "9^9^9"}) {
      const Run result = run({"check", "--claim", "1 < 2", flag, value});
      INFO(flag << " " << value);
      CHECK(result.exit_code == 2);
      CHECK(holds_text(result.err, std::string(flag) + " needs a"));
    }
  }
  for (const char* seconds : {"0", "2.5", "1e3", ".5"}) CHECK(values("1", "", {"--timeout", seconds}) == "1");
}

}  // namespace sigfold
