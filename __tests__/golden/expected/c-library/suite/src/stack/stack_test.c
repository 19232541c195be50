/* Plain C tests of src/stack.c. Each scenario runs once for each of its cases in stack.cfg.
   askeleton regenerates this file: edit the cases, not the code. */
#include "stack_fixture.h"

TEST_SCENARIO(stack_new) {
  Stack* result = stack_new(IN(size_t, "capacity"));

  EXPECT("expected", result);
  if (result) {
    EXPECT("expected.stack_size", stack_size(result));
    stack_free(result);
  }
}

TEST_SCENARIO(stack_new_returns_null_when_out_of_memory) {
  askeleton_fail_allocation("failing_allocation");

  Stack* result = ASKELETON_COUNTING_ALLOCATIONS(stack_new(IN(size_t, "capacity")));

  EXPECT("expected", result);
}

TEST_SCENARIO(stack_free) {
  Stack* stack = stack_new(IN(size_t, "capacity"));

  stack_free(stack);
}

TEST_SCENARIO(stack_push) {
  Stack* stack = stack_new(IN(size_t, "capacity"));

  const bool result = stack_push(stack, IN(int, "value"));

  EXPECT("expected", result);
  EXPECT("expected.stack_size", stack_size(stack));
  stack_free(stack);
}

TEST_SCENARIO(stack_push_returns_false_after_push) {
  Stack* stack = stack_new(IN(size_t, "capacity"));
  stack_push(stack, IN(int, "push_value"));

  const bool result = stack_push(stack, IN(int, "value"));

  EXPECT("expected", result);
  EXPECT("expected.stack_size", stack_size(stack));
  stack_free(stack);
}

TEST_SCENARIO(stack_pop) {
  Stack* stack = stack_new(IN(size_t, "capacity"));
  int top = 0;

  const bool result = stack_pop(stack, &top);

  EXPECT("expected", result);
  EXPECT("expected.top", top);
  stack_free(stack);
}

TEST_SCENARIO(stack_pop_returns_last_pushed) {
  Stack* stack = stack_new(IN(size_t, "capacity"));
  stack_push(stack, IN(int, "value"));
  stack_push(stack, IN(int, "push2_value"));
  stack_push(stack, IN(int, "push3_value"));
  stack_push(stack, IN(int, "push4_value"));
  int top = 0;

  const bool result = stack_pop(stack, &top);

  EXPECT("expected", result);
  EXPECT("expected.top", top);
  EXPECT("expected.stack_size", stack_size(stack));
  stack_free(stack);
}

TEST_SCENARIO(stack_clear) {
  Stack* stack = stack_new(IN(size_t, "capacity"));
  stack_push(stack, IN(int, "value"));

  stack_clear(stack);

  EXPECT("expected.stack_size", stack_size(stack));
  stack_free(stack);
}

TEST_SCENARIO(stack_size) {
  Stack* stack = stack_new(IN(size_t, "capacity"));
  stack_push(stack, IN(int, "value"));

  const size_t result = stack_size(stack);

  EXPECT("expected", result);
  stack_free(stack);
}
