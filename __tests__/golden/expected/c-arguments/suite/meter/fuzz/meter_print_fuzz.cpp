// A libFuzzer target for void meter_print(FILE* file, int watts)
// askeleton regenerates this file.
#include "askeleton_fuzz.hpp"
#include "targets_fixture.hpp"

static void fuzz_target_meter_print(askeleton::FuzzInput& fuzz_input) {
  FILE* file = fuzz_input.file();
  auto watts = fuzz_input.take<int>();
  meter_print(file, watts);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return askeleton::run_fuzz_target(fuzz_target_meter_print, data, size);
}
