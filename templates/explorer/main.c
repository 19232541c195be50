/* Supervises the child that runs the programs, and replaces it whenever a program ends it. */
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "explorer.h"

/* What a program leaves in the C library is not undone, so no child lives long. */
enum { PROGRAMS_PER_CHILD = 10000, EXIT_END_OF_INPUT = 90 };

static void serve(void) {
  surroundings_enter_child();
  for (int count = 0; count < PROGRAMS_PER_CHILD; count++) {
    if (!protocol_has_program()) _exit(EXIT_END_OF_INPUT);
    protocol_next_program();
    if (!run_program(count == 0)) break;
  }
  _exit(0);
}

/* A library may take as long to set itself up as a hundred programs, and would do so again in each child. */
static void warm_up_libraries(void) {
  if (!askeleton_warm_up) return;
  int status = 1;
  const pid_t trial = fork();
  if (trial == 0) {
    askeleton_warm_up();
    _exit(0);
  }
  if (trial < 0 || waitpid(trial, &status, 0) < 0 || status != 0) return;
  heap_begin_program(0);
  askeleton_warm_up();
  heap_hand_to_libraries();
  heap_end_program();
}

int main(int argc, char **argv) {
  if (argc != 3) {
    fputs("usage: explorer <file of the globals' addresses> <file of the addresses to trace>\n", stderr);
    return 2;
  }
  globals_load(argv[1]);
  heap_keep_as_globals();
  warm_up_libraries();
  statics_start();
  protocol_start();
  coverage_start(argv[2]);
  surroundings_start();
  faults_start();

  for (;;) {
    const unsigned long begun = protocol_programs_begun();
    const pid_t child = fork();
    int status = 0;
    if (child == 0) serve();
    if (child < 0 || waitpid(child, &status, 0) < 0) _exit(1);
    if (protocol_program_is_running()) {
      protocol_end_program(WIFSIGNALED(status) ? "killed" : "exit", 1);
    } else if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_END_OF_INPUT) {
      _exit(0);
    } else if (protocol_programs_begun() == begun) {
      /* A child may not survive cleaning up after a fault, but one that cannot even start never will. */
      _exit(1);
    }
  }
}
