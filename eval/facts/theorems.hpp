// The results from the literature that a proof may cite.
#pragma once

#include <cstdint>
#include <string_view>

namespace sigfold {

/// The published bounds on the n-th prime that proofs may use. eval/functions/primes.cpp applies them.
enum class Theorem : std::uint8_t { Bertrand, Rosser, RosserSchoenfeld, Dusart, BertrandGap };

constexpr std::string_view citation_of(Theorem theorem) {
  switch (theorem) {
    case Theorem::Bertrand: return "Bertrand's postulate: prime(n) <= 2^n for n >= 1";
    case Theorem::BertrandGap: return "Bertrand's postulate: nextprime(x) <= 2*x for x >= 1";
    case Theorem::Rosser: return "Rosser 1939: prime(n) > n*ln(n) for n >= 1";
    case Theorem::RosserSchoenfeld: return "Rosser and Schoenfeld 1962: prime(n) < n*(ln(n) + ln(ln(n))) for n >= 6";
    case Theorem::Dusart: return "Dusart 1999: prime(n) > n*(ln(n) + ln(ln(n)) - 1) for n >= 2";
  }
  return {};
}

}  // namespace sigfold
