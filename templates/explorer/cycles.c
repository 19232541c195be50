/*
 * Ends a loop such as `while (!ready) {}` long before its count of blocks would. A program that comes back to a block
 * with the same stack, globals and heap as before will do so for ever. Clocks, random numbers and other threads can
 * still end such a loop, so a program that uses them is left to the count.
 */
#include "explorer.h"

/* The first look comes late enough for a file of a case to have been read, since its position is not compared. */
enum { FIRST_LOOK = 1 << 14, LOOK_GROWTH = 8, ROUNDS_PER_LOOK = 4, MAX_STACK_BYTES = 1 << 18 };

static struct {
  const char *stack_top;
  uint64_t next_look;
  uintptr_t block;
  uint64_t stack, memory;
  int rounds_left;
} cycle;

void cycles_begin_program(void) {
  cycle.stack_top = __builtin_frame_address(0);
  cycle.next_look = FIRST_LOOK;
  cycle.block = 0;
}

static uint64_t memory_digest(void) {
  size_t count;
  uint64_t digest = heap_whole_digest();
  for (const memory_range *range = globals_ranges(&count); count > 0; count--) digest = digest * 31 + whole_digest_of(*range++);
  return digest;
}

/* `stack` begins with the values that the code under test holds in registers. */
static int repeats(uintptr_t block, const char *stack) {
  const size_t size = (size_t)(cycle.stack_top - stack);
  const int is_first = block != cycle.block;
  cycle.block = 0;
  if (is_first) cycle.next_look *= LOOK_GROWTH;
  if (size > MAX_STACK_BYTES || chance_was_used() || threads_were_used()) return 0;
  const uint64_t digest = whole_digest_of((memory_range){(char *)stack, size});
  const int is_same_stack = !is_first && digest == cycle.stack;
  const uint64_t memory = is_same_stack ? memory_digest() : 0;
  if (is_same_stack && memory == cycle.memory) return 1;
  cycle.stack = digest;
  cycle.memory = memory;
  cycle.rounds_left = is_first ? ROUNDS_PER_LOOK : cycle.rounds_left - 1;
  if (cycle.rounds_left > 0) cycle.block = block;
  return 0;
}

__attribute__((noinline)) static int repeats_below_here(uintptr_t block) {
  return repeats(block, __builtin_frame_address(0));
}

__attribute__((noinline)) static void look(uintptr_t block) {
  __builtin_unwind_init(); /* puts the registers on the stack */
  if (!repeats_below_here(block)) return;
  coverage_use_up_blocks();
  stop_program("hang", "");
}

void cycles_before_block(uintptr_t block) {
  if ((block == cycle.block || coverage_cost() == cycle.next_look) && protocol_program_is_running()) look(block);
}
