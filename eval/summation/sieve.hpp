// Arithmetic functions over a range, from segmented sieves.

#pragma once

#include <optional>

#include "ast/builtins.hpp"
#include "eval/number/context.hpp"

namespace sigfold {

/// Whether a sieve can serve the built-in: it is isprime, or its record has its values at prime powers.
bool has_sieve(Op op);

/// Such a function of n, with `parameter` as its second argument or else 1. A segment is sieved once enough questions
/// have fallen into it. Until then, and where values could outgrow a word, there is no answer.
std::optional<std::int64_t> sieved_value(Op op, std::int64_t n, std::int64_t parameter, Context& context);

}  // namespace sigfold
