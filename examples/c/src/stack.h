#ifndef STACK_H
#define STACK_H

#include <stdbool.h>
#include <stddef.h>

#define STACK_MAX_CAPACITY 1024

/* A stack of integers with a fixed capacity. */
typedef struct Stack Stack;

/* NULL unless the capacity is from 1 to STACK_MAX_CAPACITY. */
Stack *stack_new(size_t capacity);
void stack_free(Stack *stack);

/* False if the stack is full. */
bool stack_push(Stack *stack, int value);
/* Moves the newest value to *top. False if the stack is empty. */
bool stack_pop(Stack *stack, int *top);
void stack_clear(Stack *stack);
size_t stack_size(const Stack *stack);

#endif
