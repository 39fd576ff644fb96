// Runs a function of the installed header in a session, and turns diagnostics into its messages.
#pragma once

#include <functional>

#include "api/session.hpp"
#include "api/sigfold.hpp"

namespace sigfold {

/// Runs `work` in a session within the settings, and returns what it throws.
std::optional<Message> run_call(const Settings& settings, std::vector<Message>& notes,
                                const std::function<void(const Session&)>& work) noexcept;

/// The same for work that fills in a value.
template <class T, class Work>
Result<T> result_of(const Settings& settings, const Work& work) noexcept {
  Result<T> result;
  const auto fill = [&](const Session& session) { work(result.value, session); };
  result.error = run_call(settings, result.notes, std::cref(fill));
  return result;
}

std::vector<Assignment> assignments_of(const std::vector<Binding>& bindings);

}  // namespace sigfold
