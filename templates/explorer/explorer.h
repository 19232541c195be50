/*
 * The explorer runs programs: short sequences of calls that the search sends on standard input.
 * A supervising parent keeps a guarded child, which runs them one after another until one ends it.
 * This code is not instrumented, and allocates nothing while a program runs. Its files are compiled as
 * one, so that their functions can be static and clash with no name of the code under test.
 */
#ifndef ASKELETON_EXPLORER_H
#define ASKELETON_EXPLORER_H

#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>

#include "thunk.h"

enum { MAX_STEPS = 256, MAX_ARGUMENTS = 40, MAX_INPUTS = 4096 };

/* How a program is run and what is said about it. The search has the same numbers. */
enum {
  MODE_ONLY_IF_NEW = 1, /* say nothing more of a program that reaches nothing new */
  MODE_FEATURES = 2,
  MODE_COMPARISONS = 4,
  MODE_RECORD = 8, /* every step's results, and the output */
  MODE_FRESH = 16  /* in a process that has run nothing else */
};

/* The bits of a mode from this one up are the number of the planted fault that is on. */
enum { MODE_MUTANT_SHIFT = 8 };

typedef uint64_t unaligned_word __attribute__((aligned(1), may_alias));

typedef struct {
  char *start;
  size_t size;
} memory_range;

/* protocol.c: requests are NUL-terminated words, replies are lines of tab-separated words. */
static void protocol_start(void);
static void protocol_next_program(void);
static int protocol_has_program(void);
static void protocol_send_reply(void);
static const char *protocol_word(void);
static long protocol_number(void);
static void protocol_end_program(const char *outcome, int keep_details);
static void protocol_repeat_program(void);
static int protocol_program_is_running(void);
static unsigned long protocol_programs_begun(void);
static void protocol_set_step(int step);
static void reply_line(char kind);
static void reply_word(const char *word);
static void reply_number(int64_t number);
static void reply_bytes(const void *bytes, size_t size);
static void *shared_memory(size_t size);

/* interpreter.c. Returns 0 if the process is no longer fit to run another program. */
static int run_program(int is_fresh);
static void note_released(const char *start, size_t size);

/* case.c */
static int same_text(const char *first, const char *second);
static void case_enter_step(int step, const char **words, int input_count, int reports, int is_test);
static void case_end(void);
static void case_abandon(void);

/* ownership.c */
typedef struct {
  askeleton_object object;
  enum { SLOT_EMPTY, SLOT_NULL, SLOT_LIVE, SLOT_DEAD } state;
  uintptr_t first_word;
  int releaser; /* a thunk's index, or -1 */
} slot;
static int next_to_release(const slot *slots, int count);

/* heap.c */
static void heap_begin_program(int fill_byte);
static void heap_end_program(void);
static void heap_keep_blocks(void);
static void heap_note_collected(void);
static void heap_mark_collected(void);
static uint64_t heap_cost_of_libraries(void);
static void heap_mark_input(const void *address);
static void heap_clear_marks(void);
static void heap_mark_from(memory_range range);
static void heap_mark_from_globals(void);
static void heap_hand_to_libraries(void);
static int heap_is_marked(const void *address);
static int heap_marked_any(void);
static int heap_has_unmarked(void);
static int heap_is_empty(void);
static int heap_owned_block(const void *address, memory_range *block);
__attribute__((unused)) static int heap_is_input(const void *address);
static int heap_is_spent(void);
static void heap_keep_as_globals(void);
static void heap_keep_static_blocks(void);
static uint64_t heap_digest(void);
static uint64_t digest_of(memory_range range);
/* These also take in the inputs, and all of a large range. */
static uint64_t heap_whole_digest(void);
static uint64_t whole_digest_of(memory_range range);

/* globals.c */
static void globals_load(const char *path);
static void globals_add(memory_range range);
static void globals_note_state(void);
static void globals_keep_changes(void);
static void globals_restore(void);
static const memory_range *globals_ranges(size_t *count);

/* statics.c */
static void statics_start(void);
static void statics_begin_program(void);
static void statics_stop_keeping(void);
static int statics_are_being_kept(void);

/* coverage.c */
static void coverage_start(const char *sites_path);
static int coverage_has(uint64_t feature);
static void coverage_begin_program(int mode);
static void coverage_set_tracing(int on);
static void coverage_add_outcome(const char *key, const char *text, int is_word);
static int coverage_merge(int subject);
static void coverage_reply(int mode);
static uint64_t coverage_cost(void);
/* Charges the program as much as one that was ended by its count of blocks. */
static void coverage_use_up_blocks(void);

/* cycles.c */
static void cycles_begin_program(void);
static void cycles_before_block(uintptr_t block);

/* mutants.c */
static void mutants_begin_program(int mode);
static void mutants_reply(void);

/* faults.c */
static void faults_start(void);
static void faults_begin_program(sigjmp_buf *after_fault);
static void faults_end_program(void);
static void give_up_process(void);
static int is_program_underway(void);
static __attribute__((noreturn)) void stop_with_trace(const char *outcome, const char *detail);
static __attribute__((noreturn)) void stop_program(const char *outcome, const char *detail);

/* spinning.c */
static void spinning_enter_child(void);

/* surroundings.c */
static void surroundings_start(void);
static void surroundings_enter_child(void);
static int surroundings_begin_program(int variant);
static void surroundings_reply(int mode);
static int surroundings_end_program(void);
/* Whether each variant has its own value of this environment variable. */
static int surroundings_vary(const char *name);

/* chance.c */
static void chance_begin_program(int variant);
static int chance_was_used(void);

/* threads.c */
static void threads_begin_program(int variant);
static void threads_before_block(void);
static void threads_after_call(void);
static int threads_were_used(void);
/* Returns 1 if the sleep was another thread's, which has then been dealt with. */
static int threads_sleep(void);
/* Returns 0 if a thread outlives the program. */
static int threads_end_program(void);

/* environment.c */
static void environment_begin_program(int variant);
static void environment_enter_step(int is_prepared);
static void environment_watch(int is_in_call);
static void environment_end_program(void);

#endif
