/* The running case: its inputs, results and memory. Part of the askeleton runtime. */
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700

#include <errno.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>

#include "askeleton_hooks.h"
#include "askeleton_run_internal.h"
#include "askeleton_values.h"

typedef struct task {
  void (*action)(void *);
  void *argument;
  struct task *next;
} task;

static const askeleton_cfg_case *current;
static int events = -1;
static task *deferred, *allocations;
static int is_running;
static jmp_buf on_rejection;

__attribute__((weak)) void askeleton_set_up(const char *case_name) { (void)case_name; }
__attribute__((weak)) void askeleton_tear_down(const char *case_name) { (void)case_name; }

static void write_event(askeleton_event_kind kind, askeleton_comparison comparison, const char *key,
                        const char *text) {
  char head[] = {(char)kind, (char)comparison};
  const struct iovec parts[] = {
      {head, sizeof head}, {(char *)key, strlen(key) + 1}, {(char *)text, strlen(text) + 1}};
  if (events >= 0 && writev(events, parts, 3) < 0) askeleton_give_up("write", "the results of a case");
}

void askeleton_log_event(askeleton_event_kind kind, const char *key, const char *text) {
  write_event(kind, ASKELETON_TEXT, key, text);
}

/* UBSan calls this for each report. By default it then goes on, and the exit status shows nothing. */
void __ubsan_on_report(void);
void __ubsan_on_report(void) { askeleton_log_event(ASKELETON_EVENT_UNDEFINED_BEHAVIOUR, "", ""); }

const char *askeleton_input(const char *key) {
  const askeleton_cfg_entry *const entry = current ? askeleton_cfg_find(current, key) : NULL;
  askeleton_log_event(ASKELETON_EVENT_READ, key, "");
  return entry ? entry->text : NULL;
}

void askeleton_ignore(const char *key) {
  const size_t length = strlen(key);
  for (size_t i = 0; current && i < current->entry_count; i++) {
    const char *const held = current->entries[i].key;
    if (strncmp(held, key, length) == 0 && (!held[length] || held[length] == '.')) askeleton_input(held);
  }
}

void askeleton_observe(const char *key, const char *text, askeleton_comparison comparison) {
  const askeleton_cfg_entry *const entry = current ? askeleton_cfg_find(current, key) : NULL;
  write_event(ASKELETON_EVENT_OBSERVED, comparison, key, text);
  /* Only this process has met the enums whose numbers and names may stand for each other. */
  if (entry && askeleton_matches(entry->text, text, comparison)) {
    askeleton_log_event(ASKELETON_EVENT_MATCHED, key, "");
  }
}

void askeleton_reject(const char *key, const char *problem) {
  if (!is_running) {
    fprintf(stderr, "askeleton: outside any case: '%s': %s\n", key, problem);
    _Exit(2);
  }
  askeleton_log_event(ASKELETON_EVENT_REJECTED, key, problem);
  longjmp(on_rejection, 1);
}

static void push(task **list, void (*action)(void *), void *argument) {
  askeleton_pause_counting(1);
  task *const added = malloc(sizeof *added);
  askeleton_pause_counting(0);
  if (!added) askeleton_give_up("allocate", "memory");
  *added = (task){action, argument, *list};
  *list = added;
}

static void run_all(task **list) {
  while (*list) {
    const task first = **list;
    free(*list);
    *list = first.next;
    first.action(first.argument);
  }
}

void *askeleton_allocate(size_t size) {
  askeleton_pause_counting(1);
  void *const memory = calloc(size, 1);
  askeleton_pause_counting(0);
  if (!memory && size) askeleton_give_up("allocate", "memory");
  push(&allocations, free, memory);
  return memory;
}

void askeleton_defer(void (*action)(void *), void *argument) { push(&deferred, action, argument); }

extern char **environ;
static char **inherited;

static void note_inherited_variables(void) {
  size_t count = 0;
  while (environ && environ[count]) count++;
  inherited = askeleton_allocate((count + 1) * sizeof *inherited);
  if (count > 0) memcpy(inherited, environ, count * sizeof *inherited);
}

void askeleton_set_variable(const char *name, const char *value) {
  if ((value ? setenv(name, value, 1) : unsetenv(name)) != 0) askeleton_give_up("set", name);
}

void askeleton_hide_variable(const char *name) {
  const char *const value = getenv(name);
  for (char **entry = inherited; value && *entry; entry++) {
    if (strchr(*entry, '=') == value - 1) unsetenv(name);
  }
}

int askeleton_perform(const askeleton_cfg_case *cfg_case, askeleton_body body, int event_file) {
  current = cfg_case;
  events = event_file;
  deferred = allocations = NULL;
  if (setjmp(on_rejection)) {
    is_running = 0;
    return 0;
  }
  is_running = 1;
  note_inherited_variables();
  errno = 0;
  askeleton_set_up(cfg_case->name);
  body();
  run_all(&deferred);
  askeleton_tear_down(cfg_case->name);
  fflush(NULL);
  run_all(&allocations);
  is_running = 0;
  return 1;
}
