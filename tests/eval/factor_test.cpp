// Factoring long numbers, also on several threads.

#include "eval/number/factor.hpp"

#include <fmt/format.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "eval/finally.hpp"
#include "tests/support/support.hpp"

namespace sigfold {
namespace {

std::string factors_text(const Rational& n) {
  Context context({});
  std::vector<std::string> parts;
  for (const auto& [prime, exponent] : factorize(n, context))
    parts.push_back(prime.to_string() + (exponent == 1 ? "" : fmt::format("^{}", exponent)));
  return join(parts, "*");
}

/// Whether the action creates a file in the current folder, if only for a moment.
bool creates_a_file(const std::function<void()>& action) {
  const Folder folder;
  const std::filesystem::path place = std::filesystem::path(folder.write("kept", "")).parent_path();
  const int watch = inotify_init1(IN_NONBLOCK);
  const Finally leave([&, before = std::filesystem::current_path()] {
    close(watch);
    std::filesystem::current_path(before);
  });
  REQUIRE(inotify_add_watch(watch, place.c_str(), IN_CREATE) >= 0);
  std::filesystem::current_path(place);
  action();
  std::array<char, 4096> events{};
  return read(watch, events.data(), events.size()) > 0;
}

}  // namespace

TEST_CASE("long numbers are split into primes") {
  CHECK(factors_text(pow(2, 64) + 1) == "274177*67280421310721");              // Landry
  CHECK(factors_text(pow(2, 67) - 1) == "193707721*761838257287");             // Cole
  CHECK(factors_text(pow(2, 101) - 1) == "7432339208719*341117531003194129");  // the Cunningham tables
  CHECK(factors_text(pow(pow(2, 61) - 1, 3) * pow(65'537, 2) * 12) == "2^2*3*65537^2*2305843009213693951^3");
  CHECK(factors_text(pow(2, 200)) == "2^200");
}

TEST_CASE("products of primes just beyond trial division are taken apart again") {
  const std::vector<std::int64_t> primes = sieved_primes(300'000);
  Dice dice(3);
  for (int round = 0; round < 100; ++round) {
    std::map<std::int64_t, std::int64_t> chosen;
    Rational product = 1;
    for (std::int64_t count = dice.between(4, 12); count > 0; --count) {
      const std::int64_t prime = dice.pick(primes);
      const std::int64_t exponent = dice.between(1, 2);
      chosen[prime] += exponent;
      product = product * pow(prime, exponent);
    }
    Context context({});
    std::map<std::int64_t, std::int64_t> found;
    for (const auto& [prime, exponent] : factorize(product, context)) found[prime.word()] = exponent;
    REQUIRE(found == chosen);
  }
}

TEST_CASE("factoring on threads is right, and writes no file") {
  // A product of six distinct primes has 64 divisors.
  const std::string six_primes = "prod(k = 0..5, prime(n + 1000k))";
  CHECK_FALSE(creates_a_file([&] {
    for (const char* threads : {"1", "4"}) {
      CHECK(values("numdiv(" + six_primes + ")", "50000..50059", {"--threads", threads}) + " " == repeated("64 ", 60));
      CHECK(values("sum(n = 9000..9199, numdiv(" + six_primes + "))", {}, {"--threads", threads}) == "12800");
    }
  }));
}

TEST_CASE("so is an exact test of roots, under which Calcium would factor") {
  const std::string six_primes = "P(n) = prod(k = 0..5, prime(n + 1000k)); f(n) = ";
  CHECK_FALSE(creates_a_file([&] {
    for (const char* two :
         {"sqrt(4P(n))/sqrt(P(n))", "root(16P(n)^2, 4)/root(P(n)^2, 4)", "sqrt(2P(n))*sqrt(2)/sqrt(P(n))",
          "2pi*sqrt(P(n))/(sqrt(P(n))*pi)", "2exp(ln(P(n))/2 + 1)/exp(1 + ln(P(n))/2)",
          "sqrt((sqrt(P(n)) + 2)*(sqrt(P(n)) + 2)) - sqrt(P(n))"}) {
      CHECK_MESSAGE(
          values(six_primes + "floor(" + two + ")", "50000..50039", {"--threads", "4"}) + " " == repeated("2 ", 40),
          std::string(two));
    }
  }));
}

}  // namespace sigfold
