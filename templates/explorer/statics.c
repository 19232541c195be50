/*
 * Lets a function's static variables outlive the program that initialised them, as they were just then.
 * Building a table or a regular expression anew for each program would take most of the search's time.
 */
#include "explorer.h"

int __real___cxa_guard_acquire(int64_t *guard);
void __real___cxa_guard_release(int64_t *guard);
void __real___cxa_guard_abort(int64_t *guard);

static int initialisations;
/* Shared by all children. Set once such a variable has freed memory, which no later program can be given back. */
static int *statics_change;

void statics_start(void) { statics_change = shared_memory(sizeof *statics_change); }

void statics_begin_program(void) { initialisations = 0; }

void statics_stop_keeping(void) { *statics_change = 1; }

int statics_are_being_kept(void) { return initialisations > 0; }

int __wrap___cxa_guard_acquire(int64_t *guard) {
  const int is_first = __real___cxa_guard_acquire(guard);
  if (is_first && is_program_underway() && !*statics_change && initialisations++ == 0) globals_note_state();
  return is_first;
}

void __wrap___cxa_guard_release(int64_t *guard) {
  __real___cxa_guard_release(guard);
  if (!is_program_underway() || initialisations == 0 || --initialisations > 0) return;
  globals_keep_changes();
  heap_keep_static_blocks();
}

void __wrap___cxa_guard_abort(int64_t *guard) {
  __real___cxa_guard_abort(guard);
  if (is_program_underway() && initialisations > 0) initialisations--;
}
