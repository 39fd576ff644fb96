// Cleaning up at the end of a scope.

#pragma once

#include <utility>

namespace sigfold {

/// Runs an action when a scope is left, by return or by exception.
template <class Action>
class Finally {
 public:
  explicit Finally(Action action) : action_(std::move(action)) {}
  Finally(const Finally&) = delete;
  Finally& operator=(const Finally&) = delete;
  ~Finally() { action_(); }

 private:
  Action action_;
};

}  // namespace sigfold
