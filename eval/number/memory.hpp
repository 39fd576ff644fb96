// The memory of GMP and FLINT: what happens when there is none, and what a thread must give back.
#pragma once

namespace sigfold {

/// They abort then, and cannot be unwound. From now on they call `end_process` first, in the whole process.
void on_allocation_failure(void (*end_process)());

/// FLINT and Arb keep caches for each thread, which are lost unless that thread frees them before it ends.
void free_caches_of_this_thread();

}  // namespace sigfold
