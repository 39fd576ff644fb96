// libFuzzer's entry point. The build names the target that it calls.
#include <cstdint>

#include "fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  sigfold::fuzz::SIGFOLD_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
  return 0;
}
