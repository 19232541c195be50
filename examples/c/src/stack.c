#include "stack.h"

#include <stdlib.h>

struct Stack {
  size_t capacity;
  size_t size;
  int values[];
};

Stack *stack_new(size_t capacity) {
  if (capacity == 0 || capacity > STACK_MAX_CAPACITY) {
    return NULL;
  }
  Stack *stack = malloc(sizeof *stack + capacity * sizeof stack->values[0]);
  if (stack != NULL) {
    stack->capacity = capacity;
    stack->size = 0;
  }
  return stack;
}

void stack_free(Stack *stack) {
  free(stack);
}

bool stack_push(Stack *stack, int value) {
  if (stack->size == stack->capacity) {
    return false;
  }
  stack->values[stack->size++] = value;
  return true;
}

bool stack_pop(Stack *stack, int *top) {
  if (stack->size == 0) {
    return false;
  }
  *top = stack->values[--stack->size];
  return true;
}

void stack_clear(Stack *stack) {
  stack->size = 0;
}

size_t stack_size(const Stack *stack) {
  return stack->size;
}
