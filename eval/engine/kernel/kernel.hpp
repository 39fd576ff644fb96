// Kernels: the bodies of loops as straight-line code, run on many indices at once.

#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "eval/engine/counts.hpp"
#include "eval/engine/plan/plan.hpp"

namespace sigfold {

/// Operations on integers. Conditions are 1 and 0.
enum class LaneOp : std::uint8_t {
  Index,     ///< the loop's index
  Input,     ///< input number `a`, the same in all lanes
  Constant,  ///< the number `a`
  Add,
  Subtract,
  Multiply,
  FloorDivide,
  Mod,
  Gcd,
  Min,
  Max,
  Less,
  Equal,
  Select,     ///< b if a is not 0, else c
  FloorSqrt,  ///< of a, which is not negative
  Require,    ///< abandons the batch if a is 0 in any lane
};

/// `a`, `b` and `c` are the numbers of earlier instructions, unless the operation says otherwise.
struct Instruction {
  LaneOp op = LaneOp::Index;
  std::int64_t a = 0;
  std::int64_t b = 0;
  std::int64_t c = 0;
};

/// The body of a loop as straight-line code on integers, to be run on a batch of indices at a time.
/// It raises no errors: a batch that would meet one is abandoned, and the scalar machine takes it over.
struct Kernel {
  static constexpr std::size_t kMostInstructions = 160;
  static constexpr std::size_t kBatch = 256;

  /// An outer variable or a cache, whose value must be a word for the kernel to run.
  struct Input {
    enum class Origin : std::uint8_t {
      Variable,
      Cache,
      BranchCache,  ///< one in a branch, which stays empty for as long as that is not taken
      IsFilled,     ///< whether that cache is: 1 or 0
    };

    Origin origin = Origin::Variable;
    std::size_t number = 0;  ///< of the slot or the cache
    Slot key = 0;
  };

  std::vector<Instruction> instructions;
  std::size_t result = 0;
  std::vector<Input> inputs;
  std::vector<std::pair<Op, std::uint64_t>> counts;  ///< for one term
};

/// Null unless the range's body is integer arithmetic throughout. A kernel runs both sides of a choice, so bodies
/// that choose get none when `counting`.
std::shared_ptr<const Kernel> compile_kernel(const Step& range, bool counting);

/// The narrowest lanes in which every value is exact, with room for the intermediate products of Mod and Gcd.
enum class Lanes : std::uint8_t { Float, Double, Word, None };

struct Fit {
  Lanes lanes = Lanes::None;
  bool may_fail = false;  ///< some Require may not be met
};

/// By interval analysis over the indices first..last.
Fit fit_of(const Kernel& kernel, std::span<const std::int64_t> inputs, std::int64_t first, std::int64_t last);

/// The values of one instruction, in whichever lanes are in use.
union alignas(256) Register {
  std::array<float, Kernel::kBatch> floats;
  std::array<double, Kernel::kBatch> doubles;
  std::array<std::int64_t, Kernel::kBatch> words;
};

/// Up to Kernel::kBatch consecutive terms.
struct Batch {
  const Kernel& kernel;
  std::span<const std::int64_t> inputs;
  std::int64_t first;
  std::size_t count;
  Register* registers;  ///< one for each instruction
  std::int64_t* terms;  ///< receives the terms, if not null
  bool may_fail;
  bool follows;  ///< the registers still hold the inputs and constants of a full batch
};

/// The sum of the terms, or nothing if the batch was abandoned.
std::optional<WideInteger> run_on_vectors(const Batch& batch, Lanes lanes);
std::optional<WideInteger> run_on_words(const Batch& batch);

}  // namespace sigfold
