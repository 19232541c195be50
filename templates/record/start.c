/* Sets the recording up, after the guard has started and before any of the driver's own code runs. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "recorder.h"

/* Each line of the file holds a wrapper's index and the address of its function. */
static void divert_functions(const char *path) {
  FILE *const list = fopen(path, "r");
  if (!list) _exit(ASKELETON_EXIT_NOT_STARTED);
  size_t index, address;
  while (fscanf(list, "%zu %zx", &index, &address) == 2) {
    askeleton_originals[index] = askeleton_divert((void *)address, askeleton_wrappers[index]);
  }
  fclose(list);
}

__attribute__((constructor(101))) static void start_recording(void) {
  const char *const functions = getenv("ASKELETON_RECORD_FUNCTIONS");
  const char *const log = getenv("ASKELETON_RECORD_LOG");
  if (!functions || !log) _exit(ASKELETON_EXIT_NOT_STARTED);
  askeleton_continue_as_child();
  dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
  askeleton_log_open(log);
  divert_functions(functions);
}
