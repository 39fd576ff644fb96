// Allocators for GMP and FLINT that tell a handler of their failure.
#include "eval/number/memory.hpp"

#include <gmp.h>

#include <algorithm>
#include <cstdlib>

#include "eval/number/flint.h"

namespace sigfold {
namespace {

/// The allocators take no context, so this is the one way from them to the handler.
void (*allocation_failure_handler)() = nullptr;

void* or_end_process(void* memory) {
  if (memory == nullptr) allocation_failure_handler();
  return memory;
}

// A request for no bytes may be answered with null, which would look like a failure.
void* checked_malloc(std::size_t size) { return or_end_process(std::malloc(std::max<std::size_t>(size, 1))); }

void* checked_calloc(std::size_t count, std::size_t size) {
  return or_end_process(std::calloc(std::max<std::size_t>(count, 1), size));
}

void* checked_realloc(void* memory, std::size_t size) {
  return or_end_process(std::realloc(memory, std::max<std::size_t>(size, 1)));
}

void* checked_realloc_for_gmp(void* memory, std::size_t /*former_size*/, std::size_t size) {
  return checked_realloc(memory, size);
}

}  // namespace

void free_caches_of_this_thread() { flint_cleanup(); }

void on_allocation_failure(void (*end_process)()) {
  allocation_failure_handler = end_process;
  __flint_set_memory_functions(checked_malloc, checked_calloc, checked_realloc, std::free);
  mp_set_memory_functions(checked_malloc, checked_realloc_for_gmp, nullptr);
}

}  // namespace sigfold
