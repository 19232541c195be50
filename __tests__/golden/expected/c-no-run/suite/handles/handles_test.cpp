// Catch2 tests of handles.c. Each scenario runs once for each of its cases in handles.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "handles_fixture.hpp"

TEST_SCENARIO(account_rank) {
  const auto account = in<struct account>("account");

  const int result = account_rank(&account);

  expect("expected", result);
}

TEST_SCENARIO(counter_open) {
  counter* out{};

  const int result = counter_open(&out, in<int>("start"));

  expect("expected", result);
  if (out) counter_close(out);
}

TEST_SCENARIO(counter_add) {
  counter* out{};
  counter_open(&out, in<int>("start"));

  counter_add(out, in<short>("amount"));

  counter_close(out);
}

TEST_SCENARIO(counter_value) {
  counter* out{};
  counter_open(&out, in<int>("start"));

  const long result = counter_value(out);

  expect("expected", result);
  counter_close(out);
}

TEST_SCENARIO(counter_close) {
  counter* out{};
  counter_open(&out, in<int>("start"));

  counter_close(out);
}

TEST_SCENARIO(list_init) {
  list self{};

  list_init(&self);

  list_destroy(&self);
}

TEST_SCENARIO(list_append) {
  list self{};
  list_init(&self);

  const int result = list_append(&self, in<int>("item"));

  expect("expected", result);
  list_destroy(&self);
}

TEST_SCENARIO(list_last) {
  list self{};
  list_init(&self);

  const int result = list_last(&self);

  expect("expected", result);
  list_destroy(&self);
}

TEST_SCENARIO(list_destroy) {
  list self{};
  list_init(&self);

  list_destroy(&self);
}

TEST_SCENARIO(text_new) {
  text result = text_new(in<const char*>("initial"));

  expect("expected", result);
  if (result) text_free(result);
}

TEST_SCENARIO(text_append) {
  text self = text_new(in<const char*>("initial"));

  text result = text_append(self, in<char>("letter"));

  expect("expected", result);
}

TEST_SCENARIO(text_free) {
  text self = text_new(in<const char*>("initial"));

  text_free(self);
}

TEST_SCENARIO(sensor_or_default) {
  const int result = sensor_or_default(in<int>("channel"));

  expect("expected", result);
}

TEST_SCENARIO(sensor_is_hot) {
  const int result = sensor_is_hot();

  expect("expected", result);
}

TEST_SCENARIO(as_account) {
  auto pointer = in<long>("pointer");

  struct account* result = bridge::as_account(&pointer);

  expect("expected", result);
  if (result) expect("expected.value", *result);
}
