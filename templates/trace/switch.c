/* The switch that planted faults ask. It notes each fault that is reached, and has at most one on. */
#include <errno.h>
#include <stdio.h>

#include "trace.h"

enum { MAX_FAULTS = 1 << 16 };

int askeleton_trace_fault;

int askeleton_mutant(int id);

int askeleton_mutant(int id) {
  static char is_reached[MAX_FAULTS];
  if (id < MAX_FAULTS && !is_reached[id]) {
    const int saved_errno = errno;
    char text[32];
    is_reached[id] = 1;
    askeleton_trace_write(text, (size_t)snprintf(text, sizeof text, "M %d\n", id));
    errno = saved_errno;
  }
  return id == askeleton_trace_fault;
}
