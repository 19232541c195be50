/* Sets the recording up, after the guard has started and before any of the driver's own code runs. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "recorder.h"

enum { EXIT_NOT_STARTED = 89, EXIT_AFTER_SIGNAL = 128 };

/* Each line of the file holds a wrapper's index and the address of its function. */
static void divert_functions(const char *path) {
  FILE *const list = fopen(path, "r");
  if (!list) _exit(EXIT_NOT_STARTED);
  size_t index, address;
  while (fscanf(list, "%zu %zx", &index, &address) == 2) {
    askeleton_originals[index] = askeleton_divert((void *)address, askeleton_wrappers[index]);
  }
  fclose(list);
}

/* The guard limits the memory, time and files of a child, so the driver goes on as one. */
static void continue_as_child(void) {
  const pid_t child = fork();
  int status = 0;
  if (child == 0) return;
  if (child < 0 || waitpid(child, &status, 0) < 0) _exit(EXIT_NOT_STARTED);
  _exit(WIFSIGNALED(status) ? EXIT_AFTER_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status));
}

__attribute__((constructor(101))) static void start_recording(void) {
  const char *const functions = getenv("ASKELETON_RECORD_FUNCTIONS");
  const char *const log = getenv("ASKELETON_RECORD_LOG");
  if (!functions || !log) _exit(EXIT_NOT_STARTED);
  continue_as_child();
  dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
  askeleton_log_open(log);
  divert_functions(functions);
}
