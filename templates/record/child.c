/* The guard limits the memory, time and files of a child, so a program of the project goes on as one. */
#include <sys/wait.h>
#include <unistd.h>

#include "recorder.h"

enum { EXIT_AFTER_SIGNAL = 128 };

void askeleton_continue_as_child(void) {
  const pid_t child = fork();
  int status = 0;
  if (child == 0) return;
  if (child < 0 || waitpid(child, &status, 0) < 0) _exit(ASKELETON_EXIT_NOT_STARTED);
  _exit(WIFSIGNALED(status) ? EXIT_AFTER_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status));
}
