// Runs a kernel on machine words, for values that are too long for floating-point lanes.

#include <algorithm>
#include <numeric>

#include "eval/engine/kernel/kernel.hpp"

namespace sigfold {

std::optional<WideInteger> run_on_words(const Batch& batch) {
  using Word = std::int64_t;
  const auto line = [&](Word number) { return batch.registers[number].words.data(); };
  Word number = 0;
  for (const Instruction& instruction : batch.kernel.instructions) {
    Word* out = line(number++);
    const auto each = [&](auto operation) {
      std::transform(line(instruction.a), line(instruction.a) + batch.count, line(instruction.b), out, operation);
    };
    switch (instruction.op) {
      case LaneOp::Index: std::iota(out, out + batch.count, batch.first); break;
      case LaneOp::Input: std::fill_n(out, batch.count, batch.inputs[static_cast<std::size_t>(instruction.a)]); break;
      case LaneOp::Constant: std::fill_n(out, batch.count, instruction.a); break;
      case LaneOp::Add: each(std::plus{}); break;
      case LaneOp::Subtract: each(std::minus{}); break;
      case LaneOp::Multiply: each(std::multiplies{}); break;
      case LaneOp::FloorDivide: each([](Word a, Word b) { return floor_quotient(a, b); }); break;
      case LaneOp::Mod: each([](Word a, Word b) { return floor_remainder(a, b); }); break;
      case LaneOp::Gcd: each([](Word a, Word b) { return std::gcd(a, b); }); break;
      case LaneOp::Min: each([](Word a, Word b) { return std::min(a, b); }); break;
      case LaneOp::Max: each([](Word a, Word b) { return std::max(a, b); }); break;
      case LaneOp::Less: each(std::less{}); break;
      case LaneOp::Equal: each(std::equal_to{}); break;
      case LaneOp::FloorSqrt: each([](Word a, Word) { return floor_sqrt(a); }); break;
      case LaneOp::Select:
        for (std::size_t i = 0; i < batch.count; ++i)
          out[i] = line(line(instruction.a)[i] != 0 ? instruction.b : instruction.c)[i];
        break;
      case LaneOp::Require:
        if (std::count(line(instruction.a), line(instruction.a) + batch.count, 0) > 0) return std::nullopt;
        break;
    }
  }
  const Word* terms = batch.registers[batch.kernel.result].words.data();
  if (batch.terms != nullptr) std::copy_n(terms, batch.count, batch.terms);
  return std::accumulate(terms, terms + batch.count, WideInteger{0});
}

}  // namespace sigfold
