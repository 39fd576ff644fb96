// Copies, moves and destroys the values that are no words.

#include "eval/number/value.hpp"

namespace sigfold {

// The constructors call these with a zero in place, which needs no destruction.

void Value::copy_content(const Value& other) {
  if (is_rational()) rational_ = other.rational_;
  if (is_real()) std::construct_at(&real_, other.real_);
  if (is_interval()) std::construct_at(&interval_, other.interval_);
}

void Value::move_content(Value& other) noexcept {
  if (is_rational()) rational_ = std::move(other.rational_);
  if (is_real()) std::construct_at(&real_, std::move(other.real_));
  if (is_interval()) std::construct_at(&interval_, std::move(other.interval_));
}

void Value::replace_content(Value& other) noexcept {
  Value taken(std::move(other));  // it may live inside what is destroyed next
  destroy_content();
  std::construct_at(&rational_);
  form_ = taken.form_;
  move_content(taken);
}

void Value::destroy_content() noexcept {
  if (is_rational()) std::destroy_at(&rational_);
  if (is_real()) std::destroy_at(&real_);
  if (is_interval()) std::destroy_at(&interval_);
}

}  // namespace sigfold
