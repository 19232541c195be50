// A libFuzzer target for int meter_label(char* buffer, size_t size, const char* name)
// askeleton regenerates this file.
#include "askeleton_fuzz.hpp"
#include "targets_fixture.hpp"

static void fuzz_target_meter_label(askeleton::FuzzInput& fuzz_input) {
  auto buffer = fuzz_input.room<char>(fuzz_input.between<size_t>(0, 4096));
  auto name = fuzz_input.take<const char*>();
  const int result = meter_label(buffer.data(), buffer.size(), name);
  askeleton::use_result(result);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return askeleton::run_fuzz_target(fuzz_target_meter_label, data, size);
}
