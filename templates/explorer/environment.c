/*
 * The environment variables of a program. Those that its case sets or hides are as the case says. Any other
 * may hold anything where the test runs, so it differs between variants and what depends on it is not recorded.
 */
#include <stdlib.h>
#include <unistd.h>

#include "askeleton_case.h"
#include "explorer.h"

enum { MAX_VARIABLES = 1024, MAX_PINNED = 64, VARIABLE_BYTES = 1 << 16 };

static char *const unpinned_values[] = {NULL, "1", "", "true", "0", "/nonexistent", "7", "abc"};

/* A program works on a copy, so that what it sets is gone for the next. */
static char **outer_environment, *variables[MAX_VARIABLES + 1];
static char variable_texts[VARIABLE_BYTES];
static size_t variable_bytes;
static const char *pinned[MAX_PINNED];
static int pinned_count, environment_variant, is_watching, may_pin;

char *__real_getenv(const char *name);

void environment_begin_program(int variant) {
  int count = 0;
  outer_environment = environ;
  for (; count < MAX_VARIABLES - MAX_PINNED && environ[count]; count++) variables[count] = environ[count];
  variables[count] = NULL;
  environ = variables;
  environment_variant = variant;
  variable_bytes = 0;
  pinned_count = 0;
}

void environment_end_program(void) {
  environ = outer_environment;
  is_watching = 0;
}

/* A delivered test prepares nothing for a check or a release. */
void environment_enter_step(int is_prepared) { may_pin = is_prepared; }

/* A person's hooks run outside any call, and see the real environment. */
void environment_watch(int is_in_call) { is_watching = is_in_call; }

static int is_pinned(const char *name) {
  for (int index = 0; index < pinned_count; index++) {
    if (same_text(pinned[index], name)) return 1;
  }
  return 0;
}

static void pin(const char *name) {
  if (is_pinned(name)) return;
  if (pinned_count == MAX_PINNED) stop_program("limit", "environment variables");
  pinned[pinned_count++] = name;
}

static int is_inherited(const char *name, const char *value) {
  for (char **entry = outer_environment; value && *entry; entry++) {
    if (*entry + __builtin_strlen(name) + 1 == value) return 1;
  }
  return 0;
}

static void append_text(const char *text, char after) {
  for (; *text && variable_bytes < VARIABLE_BYTES - 1; text++) variable_texts[variable_bytes++] = *text;
  if (*text || variable_bytes == VARIABLE_BYTES) stop_program("limit", "environment variables");
  variable_texts[variable_bytes++] = after;
}

/* setenv would allocate, which would look like a leak of the code under test. */
void askeleton_set_variable(const char *name, const char *value) {
  pin(name);
  unsetenv(name);
  if (!value) return;
  int count = 0;
  for (; count < MAX_VARIABLES - 1 && environ[count]; count++) variables[count] = environ[count];
  variables[count] = variable_texts + variable_bytes;
  variables[count + 1] = NULL;
  environ = variables;
  append_text(name, '=');
  append_text(value, '\0');
}

void askeleton_hide_variable(const char *name) {
  if (!may_pin) return;
  pin(name);
  if (is_inherited(name, __real_getenv(name))) unsetenv(name);
}

char *__wrap_getenv(const char *name) {
  char *const value = __real_getenv(name);
  const int is_set_by_program = value && is_watching && !is_inherited(name, value);
  if (!is_watching || is_set_by_program || is_pinned(name) || surroundings_vary(name)) return value;
  return unpinned_values[(size_t)environment_variant % (sizeof unpinned_values / sizeof *unpinned_values)];
}

char *__wrap_secure_getenv(const char *name) { return __wrap_getenv(name); }
