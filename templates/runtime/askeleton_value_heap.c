/* Makes one allocation of a call fail. Part of the askeleton runtime. A program that does so is linked with --wrap. */
#include <errno.h>

#include "askeleton_value_internal.h"

static const char *failing_key;
static int allocations_left, is_counting, is_paused;

static void forget_failure(void *unused) {
  (void)unused;
  allocations_left = is_counting = is_paused = 0;
}

void askeleton_fail_allocation(const char *key) {
  const askeleton_source source = askeleton_source_at(key);
  askeleton_defer(forget_failure, NULL);
  askeleton_read_scalar(&source, &allocations_left, sizeof allocations_left, ASKELETON_SIGNED);
  if (allocations_left < 1) askeleton_reject(key, "allocations are counted from 1");
  failing_key = key;
}

int askeleton_count_allocations(void) { return is_counting = allocations_left > 0; }

void askeleton_stop_counting_allocations(const int *unused) {
  (void)unused;
  if (!is_counting) return;
  forget_failure(NULL);
  askeleton_reject(failing_key, "the call makes fewer allocations");
}

void askeleton_pause_counting(int pauses) { is_paused = pauses; }

#ifdef __linux__

static int fails(void) {
  if (!is_counting || is_paused || --allocations_left > 0) return 0;
  is_counting = 0;
  errno = ENOMEM;
  return 1;
}

#define FAILING(name, parameters, arguments) \
  ASKELETON_WRAPPER(void *, name, parameters) { return fails() ? NULL : __real_##name arguments; }

FAILING(malloc, (size_t size), (size))
FAILING(calloc, (size_t count, size_t size), (count, size))
FAILING(strdup, (const char *text), (text))
FAILING(strndup, (const char *text, size_t length), (text, length))

/* With no size it frees, which cannot fail. */
ASKELETON_WRAPPER(void *, realloc, (void *block, size_t size)) {
  return size > 0 && fails() ? NULL : __real_realloc(block, size);
}

#endif
