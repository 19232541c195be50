// GoogleTest tests of meter.c. Each scenario runs once for each of its cases in meter.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "meter_fixture.hpp"

TEST_SCENARIO(meter_adjusted) {
  meter_offset = in<int>("meter_offset");

  const int result = meter_adjusted(in<Reading>("reading"));

  expect("expected", result);
}

TEST_SCENARIO(meter_peak) {
  auto values = in_buffer<const int>("values");
  auto position = in<size_t>("position");

  const int result = meter_peak(values.data(), values.size(), &position);

  expect("expected", result);
  expect("expected.position", position);
}

TEST_SCENARIO(meter_label) {
  auto buffer = out_buffer<char>(in<size_t>("buffer_size"));

  const int result = meter_label(buffer.data(), buffer.size(), in<const char*>("name"));

  expect("expected", result);
  expect("expected.buffer", buffer);
}

TEST_SCENARIO(meter_print) {
  FILE* file = in_file("file");

  meter_print(file, in<int>("watts"));

  expect("expected.file", contents(file));
}

TEST_SCENARIO(meter_sample) {
  auto read = in<int (*)(int)>("read");
  askeleton::describe_fake(read, "read(channel)");

  askeleton_watch_fakes();
  const int result = meter_sample(read, in<int>("channel"));

  expect("expected", result);
  expect("expected.read", calls_to(read));
  askeleton_expect_fake_calls("expected.calls");
}

TEST_SCENARIO(meter_share) {
  const int result = meter_share(in<int>("watts"), in<int>("rooms"));

  expect("expected", result);
}
