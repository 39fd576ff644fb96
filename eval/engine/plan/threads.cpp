// Shares jobs out among copies of a machine, and delivers them in order.

#include <omp.h>

#include <algorithm>
#include <mutex>

#include "eval/engine/plan/machine.hpp"
#include "eval/number/memory.hpp"

namespace sigfold {
namespace {

/// Ends a job that comes after one that has failed.
struct Dropped {};

/// Frees them when its thread ends.
struct ThreadCaches {
  ThreadCaches() = default;
  ThreadCaches(const ThreadCaches&) = delete;
  ThreadCaches& operator=(const ThreadCaches&) = delete;
  ~ThreadCaches() { free_caches_of_this_thread(); }
};

/// Which jobs have finished, and the first that has failed.
class JobBoard {
 public:
  JobBoard(std::size_t count, const std::function<void(std::size_t)>& deliver)
      : deliver_(deliver), finished_(count), end_(count) {}

  std::size_t take() { return next_++; }
  [[nodiscard]] bool is_wanted(std::size_t job) const { return job < end_; }

  void fail(std::size_t job) {
    const std::lock_guard lock(mutex_);
    end_ = std::min<std::size_t>(end_, job);
  }

  void finish(std::size_t job) {
    if (!deliver_) return;
    const std::lock_guard lock(mutex_);
    finished_[job] = true;
    try {
      while (delivered_ < end_ && finished_[delivered_]) deliver_(delivered_++);
    } catch (...) {
      undelivered_ = std::current_exception();
      end_ = 0;
    }
  }

  [[nodiscard]] std::size_t result() const {
    if (undelivered_) std::rethrow_exception(undelivered_);
    return end_;
  }

 private:
  const std::function<void(std::size_t)>& deliver_;
  std::mutex mutex_;
  std::vector<bool> finished_;
  std::size_t delivered_ = 0;
  std::exception_ptr undelivered_;
  std::atomic<std::size_t> next_{0};
  std::atomic<std::size_t> end_;
};

}  // namespace

std::uint64_t Machine::cost_of_copy() const {
  std::uint64_t bytes = 0;
  for (const Carry& carry : state_.carries) bytes += carry.table_bytes;
  return bytes;
}

std::size_t Machine::share_out(std::size_t count, std::uint64_t budget,
                               const std::function<void(Machine&, std::size_t)>& work,
                               const std::function<void(std::size_t)>& deliver) {
  if (before_sharing) before_sharing();
  while (workers_.size() < static_cast<std::size_t>(threads_))
    workers_.push_back(std::make_unique<Worker>(plan_, context_));
  JobBoard board(count, deliver);
#pragma omp parallel num_threads(threads_)
  {
    if (omp_get_thread_num() > 0) {
      thread_local const ThreadCaches kCaches;
    }
    Machine& machine = workers_[static_cast<std::size_t>(omp_get_thread_num())]->machine;
    Context& context = machine.context_;
    std::size_t job = board.take();
    try {
      context.precision = context_.precision;
      context.deadline = context_.deadline;
      context.limits.max_steps = std::min(budget, context_.limits.max_steps);
      context.on_poll = [&](double /*foreseen*/) {
        if (!board.is_wanted(job)) throw Dropped{};
      };
      if (board.is_wanted(job)) machine.state_ = state_;
      for (; board.is_wanted(job); job = board.take()) {
        context.set_steps(0);
        machine.counts_ = {};
        work(machine, job);
        board.finish(job);
      }
    } catch (...) {
      board.fail(job);
    }
    context.on_poll = nullptr;
  }
  return board.result();
}

}  // namespace sigfold
