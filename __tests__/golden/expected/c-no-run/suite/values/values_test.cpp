// Catch2 tests of values.c. Each scenario runs once for each of its cases in values.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "values_fixture.hpp"

TEST_SCENARIO(twice) {
  const uint64_t result = twice(in<uint64_t>("value"));

  expect("expected", result);
}

TEST_SCENARIO(root) {
  const double result = root(in<double>("value"));

  expect("expected", result);
}

TEST_SCENARIO(farther) {
  const off_t result = farther(in<off_t>("place"), in<ssize_t>("step"));

  expect("expected", result);
}

TEST_SCENARIO(can_write) {
  const bool result = can_write(in<enum mode>("mode"));

  expect("expected", result);
}

TEST_SCENARIO(mirrored) {
  const point result = mirrored(in<point>("p"));

  expect("expected", result);
}

TEST_SCENARIO(urgency) {
  const auto flags = in<struct flags>("flags");

  const unsigned int result = urgency(&flags);

  expect("expected", result);
}

TEST_SCENARIO(whole_of) {
  const int result = whole_of(in<struct tagged>("value"));

  expect("expected", result);
}

TEST_SCENARIO(label_length) {
  const auto label = in<struct label>("label");

  const size_t result = label_length(&label);

  expect("expected", result);
}

TEST_SCENARIO(halve) {
  int half{};

  const bool result = halve(in<int>("value"), &half);

  expect("expected", result);
  expect("expected.half", half);
}

TEST_SCENARIO(swap) {
  auto a = in<int>("a");
  auto b = in<int>("b");

  swap(&a, &b);

  expect("expected.a", a);
  expect("expected.b", b);
}

TEST_SCENARIO(sum) {
  auto values = in_buffer<const short>("values");

  const long result = sum(values.data(), values.size());

  expect("expected", result);
}

TEST_SCENARIO(trace) {
  auto matrix = in_buffer<const short[2]>("matrix");

  const long result = trace(matrix.data());

  expect("expected", result);
  expect("expected.matrix", matrix);
}

TEST_SCENARIO(checksum) {
  auto data = in_buffer<const unsigned char>("data");

  const unsigned int result = checksum(data.data(), data.size());

  expect("expected", result);
}

TEST_SCENARIO(greet) {
  auto buffer = out_buffer<char>(in<size_t>("buffer_size"));

  const int result = greet(buffer.data(), buffer.size(), in<const char*>("name"));

  expect("expected", result);
  expect("expected.buffer", buffer);
}

TEST_SCENARIO(span) {
  auto begin = in_buffer<const char>("begin");

  const size_t result = span(begin.data(), begin.data() + begin.size());

  expect("expected", result);
}

TEST_SCENARIO(count_options) {
  auto argv = in_buffer<char*>("argv");

  const int result = count_options(static_cast<int>(argv.size()), argv.data());

  expect("expected", result);
  expect("expected.argv", argv);
}

TEST_SCENARIO(first_byte) {
  FILE* file = in_file("file");

  const int result = first_byte(file);

  expect("expected", result);
  expect("expected.file", contents(file));
}

TEST_SCENARIO(write_line) {
  FILE* file = in_file("file");

  write_line(file, in<int>("number"));

  expect("expected.file", contents(file));
}

TEST_SCENARIO(apply) {
  auto function = in<int (*)(int)>("function");
  askeleton::describe_fake(function, "function(arg1)");

  askeleton_watch_fakes();
  const int result = apply(function, in<int>("value"));

  expect("expected", result);
  expect("expected.function", calls_to(function));
  askeleton_expect_fake_calls("expected.calls");
}

TEST_SCENARIO(discard) {
  auto item = in<long>("item");
  auto free_item = in<void (*)(void*)>("free_item");

  discard(&item, free_item, in<int>("really"));
}

TEST_SCENARIO(first_of) {
  int count{};

  const short* result = first_of(in<int>("many"), &count);

  expect("expected", result);
  expect("expected.count", count);
  if (result) expect("expected.items", view(result, count));
}

TEST_SCENARIO(total_of) {
  const int result = total_of(in<int>("count"), in<int>("first"), in<int>("second"), in<int>("third"));

  expect("expected", result);
}

TEST_SCENARIO(say) {
  const int result = say(in<const char*>("format"), in<const char*>("text"), in<int>("number"),
                         static_cast<const char*>(nullptr));

  expect("expected", result);
}

TEST_SCENARIO(scaled) {
  calls = in<int>("calls");
  bridge::scale = in<int>("scale");

  const int result = scaled(in<short>("value"));

  expect("expected", result);
  expect("expected.calls", calls);
}

TEST_SCENARIO(awkward) {
  const char* result = awkward(in<int>("which"));

  expect("expected", result);
}

TEST_SCENARIO(hidden) {
  const int result = bridge::hidden(in<int>("value"));

  expect("expected", result);
}

TEST_SCENARIO(old_style) {
  const int result = old_style(in<int>("value"), in<int>("limit"));

  expect("expected", result);
}
