// Any value that a formula can have.

#pragma once

#include <memory>

#include "eval/number/rational.hpp"

namespace sigfold {

struct Real;
struct Interval;
using RealPtr = std::shared_ptr<const Real>;
using IntervalPtr = std::shared_ptr<const Interval>;

/// A rational, an exact real that is not known to be rational, or the interval that known digits allow.
class Value {
 public:
  Value() : rational_() {}
  // NOLINTBEGIN(google-explicit-constructor): each of these is a value
  Value(std::int64_t integer) : rational_(integer), form_(rational_.is_word() ? Form::Word : Form::Rational) {}
  Value(Rational rational) : rational_(std::move(rational)), form_(rational_.is_word() ? Form::Word : Form::Rational) {}
  Value(RealPtr real) : real_(std::move(real)), form_(Form::Real) {}
  Value(IntervalPtr interval) : interval_(std::move(interval)), form_(Form::Interval) {}
  // NOLINTEND(google-explicit-constructor)

  // A std::variant would do, but evaluation spends its time copying words, and these do that inline.
  Value(const Value& other) : rational_(), form_(other.form_) {
    if (is_word()) {
      *rational_.mutable_num() = other.word();
    } else {
      copy_content(other);
    }
  }
  Value(Value&& other) noexcept : rational_(), form_(other.form_) {
    if (is_word()) {
      *rational_.mutable_num() = other.word();
    } else {
      move_content(other);
    }
  }
  Value& operator=(const Value& other) { return *this = Value(other); }
  Value& operator=(Value&& other) noexcept {
    if (is_word() && other.is_word()) {
      *rational_.mutable_num() = other.word();
    } else {
      replace_content(other);
    }
    return *this;
  }
  ~Value() {
    if (!is_word()) destroy_content();
  }

  [[nodiscard]] bool is_word() const { return form_ == Form::Word; }
  [[nodiscard]] bool is_rational() const { return form_ <= Form::Rational; }
  [[nodiscard]] bool is_real() const { return form_ == Form::Real; }
  [[nodiscard]] bool is_interval() const { return form_ == Form::Interval; }
  [[nodiscard]] bool is_integer() const { return is_rational() && rational().is_integer(); }

  /// Whether the value is this very integer, on the face of it.
  [[nodiscard]] bool is(std::int64_t integer) const { return is_word() && word() == integer; }

  // Each of these is for a value of that form only.
  [[nodiscard]] const Rational& rational() const { return rational_; }
  [[nodiscard]] std::int64_t word() const { return rational_.word(); }
  [[nodiscard]] const RealPtr& real() const { return real_; }
  [[nodiscard]] const Interval& interval() const { return *interval_; }

  /// Roughly the memory that keeping this value holds on to.
  [[nodiscard]] std::size_t bytes() const {
    constexpr std::size_t kBytesOfAnIrrational = 512;
    if (is_word()) return sizeof(Value);
    return is_rational() ? 4 * sizeof(Value) + static_cast<std::size_t>(rational().bits()) / 4 : kBytesOfAnIrrational;
  }

 private:
  enum class Form : std::uint8_t { Word, Rational, Real, Interval };

  void copy_content(const Value& other);
  void move_content(Value& other) noexcept;
  void replace_content(Value& other) noexcept;
  void destroy_content() noexcept;

  union {
    Rational rational_;
    RealPtr real_;
    IntervalPtr interval_;
  };
  Form form_ = Form::Word;
};

/// The same rational, or the very same object. Never decides anything.
inline bool identical(const Value& a, const Value& b) {
  if (a.is_rational()) return b.is_rational() && a.rational() == b.rational();
  return a.is_real() ? b.is_real() && a.real() == b.real() : b.is_interval() && &a.interval() == &b.interval();
}

}  // namespace sigfold
