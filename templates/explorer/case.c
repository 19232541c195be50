/* The running step as a case: inputs come from the request, and results go into the reply. */
#include <stdlib.h>

#include "askeleton_case.h"
#include "askeleton_fakes.h"
#include "explorer.h"

enum { MAX_DEFERRED = 16384 };

typedef struct {
  const char **words;
  int count;
} inputs;

static struct {
  void (*action)(void *);
  void *argument;
} deferred[MAX_DEFERRED];
static void *allocations[MAX_DEFERRED];
static int deferred_count, allocation_count;
static inputs given;
static int running_step, reports, is_test;

int same_text(const char *first, const char *second) {
  while (*first && *first == *second) first++, second++;
  return *first == *second;
}

void case_enter_step(int index, const char **words, int input_count, int is_reported, int is_tested) {
  running_step = index;
  given = (inputs){words, input_count};
  reports = is_reported;
  is_test = is_tested;
}

int askeleton_is_watched(void) { return reports; }

void case_end(void) {
  reports = 0;
  while (deferred_count > 0) {
    deferred_count--;
    deferred[deferred_count].action(deferred[deferred_count].argument);
  }
  while (allocation_count > 0) free(allocations[--allocation_count]);
}

/* The code under test may have freed an input, so none is freed again. */
void case_abandon(void) {
  allocation_count = 0;
  case_end();
}

const char *askeleton_input(const char *key) {
  for (int index = 0; index < given.count; index++) {
    if (same_text(given.words[2 * index], key)) return given.words[2 * index + 1];
  }
  return NULL;
}

void askeleton_observe(const char *key, const char *text, askeleton_comparison comparison) {
  if (!reports) return;
  reply_line('o');
  reply_number(running_step);
  reply_word(key);
  reply_word(text);
  reply_number(comparison);
  const int is_word = comparison == ASKELETON_EXACT || same_text(key, "expected.throws") || same_text(text, "nullptr");
  if (is_test) coverage_add_outcome(key, text, is_word);
}

void askeleton_reject(const char *key, const char *problem) {
  if (!protocol_program_is_running()) abort();
  reply_line('k');
  reply_word(key);
  stop_program("rejected", problem);
}

void *askeleton_allocate(size_t size) {
  askeleton_pause_counting(1);
  void *const memory = calloc(1, size);
  askeleton_pause_counting(0);
  if (!memory || allocation_count == MAX_DEFERRED) stop_program("limit", "memory");
  heap_mark_input(memory);
  return allocations[allocation_count++] = memory;
}

void askeleton_defer(void (*action)(void *), void *argument) {
  if (deferred_count == MAX_DEFERRED) stop_program("limit", "memory");
  deferred[deferred_count].action = action;
  deferred[deferred_count++].argument = argument;
}
