// A libFuzzer target for int meter_share(int watts, int rooms)
// askeleton regenerates this file.
#include "askeleton_fuzz.hpp"
#include "targets_fixture.hpp"

static void fuzz_target_meter_share(askeleton::FuzzInput& fuzz_input) {
  auto watts = fuzz_input.take<int>();
  auto rooms = fuzz_input.take<int>();
  const int result = meter_share(watts, rooms);
  askeleton::use_result(result);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return askeleton::run_fuzz_target(fuzz_target_meter_share, data, size);
}
