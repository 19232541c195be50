/* The main of a suite that askeleton wrote with --style plain. Each test runs in a process of its own.
   Arguments: --filter=NAME, --list, --junit=FILE. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "askeleton_check.h"

enum { SECONDS_PER_TEST = 10 };

typedef struct test {
  const char *name;
  void (*run)(void);
  struct test *next;
} test;

static test *first_test, **last_link = &first_test;
static int has_failed, has_returned;

void askeleton_add_test(const char *name, void (*run)(void)) {
  test *const added = malloc(sizeof *added);
  if (!added) abort();
  *added = (test){name, run, NULL};
  *last_link = added;
  last_link = &added->next;
}

int askeleton_check(const char *file, int line, const char *code, int holds) {
  if (holds) return 1;
  fprintf(stderr, "%s:%d: check failed: %s\n", file, line, code);
  has_failed = 1;
  return 0;
}

void askeleton_check_equal(const char *file, int line, const char *code, long long actual, long long expected) {
  if (askeleton_check(file, line, code, actual == expected)) return;
  fprintf(stderr, "  expected: %lld\n  actual:   %lld\n", expected, actual);
}

void askeleton_check_near(const char *file, int line, const char *code, double actual, double expected,
                          double tolerance) {
  if (askeleton_check(file, line, code, actual - expected <= tolerance && expected - actual <= tolerance)) return;
  fprintf(stderr, "  expected: %.17g\n  actual:   %.17g\n", expected, actual);
}

void askeleton_check_text(const char *file, int line, const char *code, const char *actual, const char *expected) {
  const int is_same = actual && expected ? strcmp(actual, expected) == 0 : actual == expected;
  if (askeleton_check(file, line, code, is_same)) return;
  fprintf(stderr, "  expected: %s\n  actual:   %s\n", expected ? expected : "NULL", actual ? actual : "NULL");
}

/* Code under test that calls exit(0) would otherwise pass without its checks. */
static void refuse_early_exit(void) {
  if (has_returned) return;
  fputs("the test called exit()\n", stderr);
  _exit(EXIT_FAILURE);
}

static int passes(const test *each) {
  int status = 0;
  fflush(NULL);
  const pid_t child = fork();
  if (child == 0) {
    alarm(SECONDS_PER_TEST);
    atexit(refuse_early_exit);
    each->run();
    has_returned = 1;
    exit(has_failed ? EXIT_FAILURE : EXIT_SUCCESS);
  }
  if (child < 0 || waitpid(child, &status, 0) < 0) return 0;
  if (WIFSIGNALED(status)) fprintf(stderr, "%s\n", strsignal(WTERMSIG(status)));
  return status == 0;
}

static const char *option(char **arguments, const char *prefix) {
  for (; *arguments; arguments++) {
    if (strncmp(*arguments, prefix, strlen(prefix)) == 0) return *arguments + strlen(prefix);
  }
  return NULL;
}

int main(int argc, char **argv) {
  (void)argc;
  const char *const filter = option(argv, "--filter="), *const junit_path = option(argv, "--junit=");
  if (option(argv, "--list")) {
    for (const test *each = first_test; each; each = each->next) puts(each->name);
    return EXIT_SUCCESS;
  }
  FILE *const junit = junit_path ? fopen(junit_path, "w") : NULL;
  if (junit_path && !junit) {
    perror(junit_path);
    return EXIT_FAILURE;
  }
  setenv("TZ", "UTC", 1); /* as when the results were recorded */

  int count = 0, failures = 0;
  if (junit) fputs("<testsuite name=\"tests\">\n", junit);
  for (const test *each = first_test; each; each = each->next) {
    if (filter && strcmp(filter, each->name) != 0) continue;
    const int passed = passes(each);
    count++;
    failures += !passed;
    if (!passed) printf("\nFAILED %s\n", each->name);
    if (junit) fprintf(junit, "  <testcase name=\"%s\">%s</testcase>\n", each->name, passed ? "" : "<failure/>");
  }
  if (junit) {
    fputs("</testsuite>\n", junit);
    fclose(junit);
  }
  printf("%d of %d tests passed\n", count - failures, count);
  return failures > 0 || (filter && count == 0) ? EXIT_FAILURE : EXIT_SUCCESS;
}
