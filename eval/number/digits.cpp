// A long number is cut in halves until its parts are words, so that the work is near that of a few products.

#include "eval/number/digits.hpp"

#include "eval/number/arithmetic.hpp"
#include "eval/number/combinatorial.hpp"

namespace sigfold {
namespace {

/// n = upper*base^places + lower
struct DigitHalves {
  Rational upper;
  Rational lower;
};

DigitHalves cut_at(const Rational& n, std::int64_t places, const Rational& base, Context& context) {
  const Rational unit = pow(base, places);
  const Rational upper = floor_divide(n, unit, context);
  return {upper, n - upper * unit};
}

/// For 0 <= n < base^length.
Rational sum_of_digits(const Rational& n, std::int64_t length, const Rational& base, Context& context) {
  if (n < base) return n;
  if (n.is_word()) {
    context.spend(static_cast<std::uint64_t>(length));
    std::int64_t sum = 0;
    for (std::int64_t rest = n.word(); rest > 0; rest /= base.word()) sum += rest % base.word();
    return sum;
  }
  const std::int64_t half = length / 2;
  const auto [upper, lower] = cut_at(n, half, base, context);
  return sum_of_digits(upper, length - half, base, context) + sum_of_digits(lower, half, base, context);
}

/// For 0 <= n < base^length, with leading zeros up to that length.
Rational reversal(const Rational& n, std::int64_t length, const Rational& base, Context& context) {
  if (length == 1 || n.is_zero()) return n;
  const std::int64_t half = length / 2;
  const auto [upper, lower] = cut_at(n, half, base, context);
  return reversal(lower, half, base, context) * pow(base, length - half) +
         reversal(upper, length - half, base, context);
}

Rational bit_by_bit(void (*operation)(fmpz*, const fmpz*, const fmpz*), const Rational& a, const Rational& b,
                    Context& context) {
  context.spend(static_cast<std::uint64_t>(std::max(a.bits(), b.bits())) / FLINT_BITS);
  Rational result;
  operation(result.mutable_num(), a.num(), b.num());
  return result;
}

}  // namespace

Rational digit_count(const Rational& n, const Rational& base, Context& context) {
  const Rational size = abs(n);
  if (size < base) return 1;
  pay_for_bits(static_cast<double>(size.bits()), context);
  return fmpz_flog(size.num(), base.num()) + 1;
}

Rational digit_sum(const Rational& n, const Rational& base, Context& context) {
  if (base == 2) return one_bits(n, context);
  // A word has no more digits than bits, and need not be cut.
  const Rational size = abs(n);
  return sum_of_digits(size, size.is_word() ? size.bits() : digit_count(n, base, context).word(), base, context);
}

Rational digit_at(const Rational& n, const Rational& place, const Rational& base, Context& context) {
  if (place >= digit_count(n, base, context)) return 0;
  return modulo(cut_at(abs(n), place.word(), base, context).upper, base, context).rational();
}

Rational digits_reversed(const Rational& n, const Rational& base, Context& context) {
  return reversal(abs(n), digit_count(n, base, context).word(), base, context);
}

Rational one_bits(const Rational& n, Context& context) {
  context.spend(static_cast<std::uint64_t>(n.bits()) / FLINT_BITS);
  return static_cast<std::int64_t>(fmpz_popcnt(abs(n).num()));
}

Rational bits_in_both(const Rational& a, const Rational& b, Context& context) {
  return bit_by_bit(fmpz_and, a, b, context);
}

Rational bits_in_either(const Rational& a, const Rational& b, Context& context) {
  return bit_by_bit(fmpz_or, a, b, context);
}

Rational bits_in_one(const Rational& a, const Rational& b, Context& context) {
  return bit_by_bit(fmpz_xor, a, b, context);
}

}  // namespace sigfold
