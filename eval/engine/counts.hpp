// The operations that a run has performed.

#pragma once

#include <array>
#include <cstdint>

#include "ast/builtins.hpp"

namespace sigfold {

/// How often each built-in was performed. A sum or product counts once for each term that it takes in.
struct Counts {
  std::array<std::uint64_t, kOpCount> by_op{};

  std::uint64_t& operator[](Op op) { return by_op[static_cast<std::size_t>(op)]; }
  std::uint64_t operator[](Op op) const { return by_op[static_cast<std::size_t>(op)]; }
  bool operator==(const Counts&) const = default;

  void add(const Counts& other) {
    for (std::size_t i = 0; i < kOpCount; ++i) by_op[i] += other.by_op[i];
  }
};

}  // namespace sigfold
