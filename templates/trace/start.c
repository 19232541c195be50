/* Sets the trace up, after the guard has started and before any of the test's own code runs. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../record/recorder.h"
#include "trace.h"

void *__libc_malloc(size_t size);

/* Each line is a function, one of its values, or the address of a line of code. */
static void read_probes(const char *path) {
  const uintptr_t origin = askeleton_trace_origin();
  FILE *const list = fopen(path, "r");
  char text[128];
  if (!list) _exit(ASKELETON_EXIT_NOT_STARTED);
  while (fgets(text, sizeof text, list)) {
    askeleton_trace_value v;
    uintptr_t address;
    int id, is_edited;
    if (sscanf(text, "L %zx", &address) == 1) askeleton_trace_watch_line(origin + address);
    else if (sscanf(text, "F %zx %d %d", &address, &id, &is_edited) == 3)
      askeleton_trace_watch_function(origin + address, id, is_edited);
    else if (sscanf(text, "V %c %c %d %d %d %d %d", &v.moment, &v.kind, &v.slot, &v.is_indirect, &v.offset, &v.size,
                    &v.length_slot) == 7)
      askeleton_trace_watch_value(v);
  }
  fclose(list);
}

static long pass(void) { return 0; }

/* Makes the test functions at these hexadecimal addresses return at once, so that another one runs alone. */
static void skip_functions(const char *addresses) {
  for (char *end; addresses && *addresses; addresses = end) {
    const uintptr_t address = strtoul(addresses, &end, 16);
    if (end == addresses) return;
    askeleton_divert((void *)(askeleton_trace_origin() + address), (askeleton_function)pass);
  }
}

__attribute__((constructor(101))) static void start_tracing(void) {
  const char *const probes = getenv("ASKELETON_TRACE_PROBES"), *const log = getenv("ASKELETON_TRACE_LOG");
  const char *const output = getenv("ASKELETON_TRACE_OUTPUT"), *const shift = getenv("ASKELETON_TRACE_SHIFT");
  /* Without the guard, nothing of the project may run. */
  if (!probes || !log || !output || !shift || !getenv("ASKELETON_GUARD_FOLDERS")) _exit(ASKELETON_EXIT_NOT_STARTED);
  const char *const fault = getenv("ASKELETON_TRACE_FAULT");
  askeleton_trace_fault = fault ? atoi(fault) : 0;
  askeleton_continue_as_child();
  /* In a file, the position tells what each call printed. */
  const long file = syscall(SYS_openat, AT_FDCWD, output, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  syscall(SYS_dup3, file, STDOUT_FILENO, 0);
  syscall(SYS_close, file);
  askeleton_trace_open(log);
  read_probes(probes);
  skip_functions(getenv("ASKELETON_TRACE_SKIPPED"));
  askeleton_trace_start_lines();
  /* The kernel varies only the high bits of an address. This varies the low ones too. */
  if (!__libc_malloc((size_t)atoi(shift))) _exit(ASKELETON_EXIT_NOT_STARTED);
}
