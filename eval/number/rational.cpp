// Hands each operation to FLINT, as one on integers where it can.

#include "eval/number/rational.hpp"

#include <algorithm>

namespace sigfold {
namespace {

std::string digits_of(const fmpz* integer) {
  if (!COEFF_IS_MPZ(*integer)) return std::to_string(*integer);
  std::string digits(fmpz_sizeinbase(integer, 10) + 2, '\0');
  fmpz_get_str(digits.data(), 10, integer);
  digits.resize(digits.find('\0'));
  return digits;
}

Rational on_fractions(void (*operation)(fmpq*, const fmpq*, const fmpq*), const Rational& a, const Rational& b) {
  Rational result;
  operation(result.mutable_raw(), a.raw(), b.raw());
  return result;
}

Rational on_integers(void (*operation)(fmpz*, const fmpz*, const fmpz*), const fmpz* a, const fmpz* b) {
  Rational result;
  operation(result.mutable_num(), a, b);
  return result;
}

}  // namespace

Rational Rational::from_decimal(std::string_view digits) {
  std::string whole(digits);
  const std::size_t point = whole.find('.');
  if (point != std::string::npos) whole.erase(point, 1);
  Rational result;
  fmpz_set_str(result.mutable_num(), whole.c_str(), 10);
  if (point == std::string::npos) return result;
  return result / pow(Rational(10), static_cast<std::int64_t>(whole.size() - point));
}

Rational Rational::from_fmpz(const fmpz* integer) {
  Rational result;
  fmpz_set(result.mutable_num(), integer);
  return result;
}

std::size_t Rational::hash() const {
  constexpr ulong kLargePrime = 0x1FFFFFFFFFFFFFFF;
  constexpr ulong kWeightOfTheDenominator = 8191;
  return fmpz_fdiv_ui(num(), kLargePrime) + kWeightOfTheDenominator * fmpz_fdiv_ui(den(), kLargePrime);
}

std::int64_t Rational::bits() const { return static_cast<std::int64_t>(std::max(fmpz_bits(num()), fmpz_bits(den()))); }

std::string Rational::to_string() const {
  return is_integer() ? digits_of(num()) : digits_of(num()) + "/" + digits_of(den());
}

Rational operator+(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) return on_integers(fmpz_add, a.num(), b.num());
  return on_fractions(fmpq_add, a, b);
}

Rational operator-(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) return on_integers(fmpz_sub, a.num(), b.num());
  return on_fractions(fmpq_sub, a, b);
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) return on_integers(fmpz_mul, a.num(), b.num());
  return on_fractions(fmpq_mul, a, b);
}

Rational operator/(const Rational& a, const Rational& b) { return on_fractions(fmpq_div, a, b); }

Rational operator-(const Rational& a) {
  Rational result;
  fmpq_neg(result.mutable_raw(), a.raw());
  return result;
}

Rational floor_quotient(const Rational& a, const Rational& b) { return on_integers(fmpz_fdiv_q, a.num(), b.num()); }
Rational floor(const Rational& a) { return a.is_integer() ? a : on_integers(fmpz_fdiv_q, a.num(), a.den()); }
Rational ceil(const Rational& a) { return a.is_integer() ? a : on_integers(fmpz_cdiv_q, a.num(), a.den()); }
Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }
Rational gcd(const Rational& a, const Rational& b) { return on_integers(fmpz_gcd, a.num(), b.num()); }
Rational lcm(const Rational& a, const Rational& b) { return on_integers(fmpz_lcm, a.num(), b.num()); }

Rational pow(const Rational& base, std::int64_t exponent) {
  Rational result;
  fmpq_pow_si(result.mutable_raw(), base.raw(), exponent);
  return result;
}

}  // namespace sigfold
