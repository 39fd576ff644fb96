// Says what the standard library's exceptions mean to a user.

#include "eval/engine/failure.hpp"

#include "eval/number/context.hpp"

namespace sigfold {

Diagnostic current_failure() {
  try {
    throw;
  } catch (const Error& error) {
    return error.diagnostic;
  } catch (const MorePrecision&) {
    return {Problem::Undecided, "undecided: a constant in an option or a domain loses too much precision"};
  } catch (const std::bad_alloc&) {
    return {Problem::Limit, "the memory is exhausted"};
  } catch (const std::exception& error) {
    return {Problem::Limit, std::string("a library gave up: ") + error.what()};
  }
}

}  // namespace sigfold
