/* Runs cases from standard input: lines of `key=text`, then `!<probe>`. Prints what each observes, then `.`. */
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_values.h"

void run_probe(const char *name);

static char *lines[4096];
static size_t line_count;
static struct {
  void (*action)(void *);
  void *argument;
} actions[65536];
static size_t action_count;
static jmp_buf rejected;

const char *askeleton_input(const char *key) {
  const size_t length = strlen(key);
  for (size_t i = 0; i < line_count; i++) {
    if (strncmp(lines[i], key, length) == 0 && lines[i][length] == '=') return lines[i] + length + 1;
  }
  return NULL;
}

void askeleton_observe(const char *key, const char *text, askeleton_comparison comparison) {
  const char *expected = askeleton_input(key);
  if (strcmp(key, "match") == 0) text = askeleton_matches(expected, text, comparison) ? "yes" : "no";
  printf("%s=%s\n", key, text);
}

void askeleton_reject(const char *key, const char *problem) {
  printf("rejected=%s: %s\n", key, problem);
  longjmp(rejected, 1);
}

void askeleton_defer(void (*action)(void *), void *argument) {
  actions[action_count].action = action;
  actions[action_count++].argument = argument;
}

void *askeleton_allocate(size_t size) {
  void *memory = calloc(1, size);
  askeleton_defer(free, memory);
  return memory;
}

int main(void) {
  static char line[1 << 18];
  while (fgets(line, sizeof line, stdin)) {
    line[strcspn(line, "\n")] = '\0';
    if (line[0] != '!') {
      lines[line_count++] = strcpy(askeleton_allocate(strlen(line) + 1), line);
      continue;
    }
    if (!setjmp(rejected)) run_probe(line + 1);
    for (; action_count > 0; action_count--) actions[action_count - 1].action(actions[action_count - 1].argument);
    line_count = 0;
    puts(".");
  }
  return 0;
}
