// Integers and fractions of any length.

#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <utility>

#include "eval/number/flint.h"

namespace sigfold {

__extension__ using WideInteger = __int128;

/// An exact integer or fraction in lowest terms. Integers of up to 62 bits, called words here, live in the object.
/// These operators know no limits: evaluation goes through arithmetic.hpp, which judges sizes first.
class Rational {
 public:
  Rational() = default;
  Rational(std::int64_t value) {  // NOLINT(google-explicit-constructor): an integer is a rational
    if (value >= COEFF_MIN && value <= COEFF_MAX) {
      raw_.num = value;
    } else {
      fmpz_set_si(&raw_.num, value);
    }
  }
  Rational(const Rational& other) {
    if (other.is_inline()) {
      raw_ = other.raw_;
    } else {
      fmpq_set(&raw_, &other.raw_);
    }
  }
  Rational(Rational&& other) noexcept : raw_(std::exchange(other.raw_, {0, 1})) {}
  Rational& operator=(const Rational& other) { return *this = Rational(other); }
  Rational& operator=(Rational&& other) noexcept {
    std::swap(raw_, other.raw_);
    return *this;
  }
  ~Rational() {
    if (!is_inline()) fmpq_clear(&raw_);
  }

  /// Reads "12" or "1.25".
  static Rational from_decimal(std::string_view digits);
  static Rational from_fmpz(const fmpz* integer);
  static Rational from_wide(WideInteger integer) {
    if (integer == static_cast<std::int64_t>(integer)) return static_cast<std::int64_t>(integer);
    Rational result;
    fmpz_set_signed_uiui(result.mutable_num(), static_cast<ulong>(integer >> FLINT_BITS), static_cast<ulong>(integer));
    return result;
  }

  [[nodiscard]] bool is_integer() const { return raw_.den == 1; }
  [[nodiscard]] bool is_word() const { return raw_.den == 1 && !COEFF_IS_MPZ(raw_.num); }
  [[nodiscard]] std::int64_t word() const { return raw_.num; }
  [[nodiscard]] bool is_zero() const { return raw_.num == 0; }
  [[nodiscard]] bool is_odd() const { return is_integer() && fmpz_is_odd(&raw_.num) != 0; }
  [[nodiscard]] int sign() const { return fmpz_sgn(&raw_.num); }
  [[nodiscard]] Rational numerator() const { return from_fmpz(&raw_.num); }
  [[nodiscard]] Rational denominator() const { return from_fmpz(&raw_.den); }

  /// The length of the numerator or the denominator, whichever is longer.
  [[nodiscard]] std::int64_t bits() const;
  [[nodiscard]] double to_double() const { return is_word() ? static_cast<double>(word()) : fmpq_get_d(&raw_); }
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] std::size_t hash() const;

  [[nodiscard]] const fmpq* raw() const { return &raw_; }
  [[nodiscard]] const fmpz* num() const { return &raw_.num; }
  [[nodiscard]] const fmpz* den() const { return &raw_.den; }
  fmpq* mutable_raw() { return &raw_; }
  fmpz* mutable_num() { return &raw_.num; }

  friend bool operator==(const Rational& a, const Rational& b) {
    return a.is_word() && b.is_word() ? a.word() == b.word() : fmpq_equal(a.raw(), b.raw()) != 0;
  }
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return a.is_word() && b.is_word() ? a.word() <=> b.word() : fmpq_cmp(a.raw(), b.raw()) <=> 0;
  }

 private:
  [[nodiscard]] bool is_inline() const { return !COEFF_IS_MPZ(raw_.num) && !COEFF_IS_MPZ(raw_.den); }

  fmpq raw_{0, 1};
};

Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator-(const Rational& a);
Rational operator*(const Rational& a, const Rational& b);

/// The divisor must not be zero.
Rational operator/(const Rational& a, const Rational& b);

/// floor(a/b) for integers, without building the fraction. The divisor must not be zero.
Rational floor_quotient(const Rational& a, const Rational& b);

Rational floor(const Rational& a);
Rational ceil(const Rational& a);
Rational abs(const Rational& a);

/// The base must not be zero if the exponent is negative.
Rational pow(const Rational& base, std::int64_t exponent);

/// Of integers.
Rational gcd(const Rational& a, const Rational& b);
Rational lcm(const Rational& a, const Rational& b);

/// floor(a/b) on machine words. The divisor must not be zero, nor the quotient overflow.
inline std::int64_t floor_quotient(std::int64_t a, std::int64_t b) {
  return a / b - static_cast<std::int64_t>(a % b != 0 && (a < 0) != (b < 0));
}

/// For n >= 0.
inline std::int64_t floor_sqrt(std::int64_t n) { return static_cast<std::int64_t>(n_sqrt(static_cast<ulong>(n))); }

inline std::int64_t floor_remainder(std::int64_t a, std::int64_t b) {
  const std::int64_t rest = a % b;
  return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

}  // namespace sigfold
