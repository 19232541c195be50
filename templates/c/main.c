/* Runs the cases of a .cfg file with no framework. Part of the askeleton runtime. */
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "askeleton_buffer.h"
#include "askeleton_run.h"

static const char usage[] =
    "Options:\n"
    "  --filter=PATTERN  run the cases whose name or <scenario>.<name> matches, such as 'add_*'\n"
    "  --list            name the cases and run none\n"
    "  --shuffle[=SEED]  run them in random order\n"
    "  --fail-fast       stop at the first failure\n"
    "  --junit=FILE      also write the results as JUnit XML\n";

typedef struct {
  const char *filter, *junit;
  int list, shuffle, fail_fast;
  unsigned seed;
} options;

static struct {
  size_t passed, failed, skipped;
  askeleton_buffer xml;
} totals;

static const char *value_of(const char *argument, const char *option) {
  return strncmp(argument, option, strlen(option)) == 0 ? argument + strlen(option) : NULL;
}

static options read_options(char **arguments) {
  options chosen = {"*", NULL, 0, 0, 0, (unsigned)time(NULL) % 100000};
  for (const char *value; *arguments; arguments++) {
    if ((value = value_of(*arguments, "--filter="))) chosen.filter = value;
    else if ((value = value_of(*arguments, "--junit="))) chosen.junit = value;
    else if (sscanf(*arguments, "--shuffle=%u", &chosen.seed) == 1) chosen.shuffle = 1;
    else if (strcmp(*arguments, "--shuffle") == 0) chosen.shuffle = 1;
    else if (strcmp(*arguments, "--list") == 0) chosen.list = 1;
    else if (strcmp(*arguments, "--fail-fast") == 0) chosen.fail_fast = 1;
    else if (strcmp(*arguments, "--help") == 0) fputs(usage, stdout), exit(0);
    else fprintf(stderr, "Unknown option %s\n%s", *arguments, usage), exit(2);
  }
  return chosen;
}

static int is_chosen(const askeleton_test *test, const char *filter) {
  askeleton_buffer full_name = {0};
  askeleton_buffer_print(&full_name, "%s.%s", test->scenario, test->name);
  const int matches = fnmatch(filter, test->name, 0) == 0 || fnmatch(filter, full_name.bytes, 0) == 0;
  free(full_name.bytes);
  return matches;
}

static void shuffle(const askeleton_test **order, size_t count, unsigned seed) {
  printf("Order: --shuffle=%u\n", seed);
  for (; count > 1; count--) {
    const size_t drawn = (size_t)rand_r(&seed) % count;
    const askeleton_test *const last = order[count - 1];
    order[count - 1] = order[drawn];
    order[drawn] = last;
  }
}

static void add_xml(const char *markup, const char *text) {
  askeleton_buffer_print(&totals.xml, "%s", markup);
  for (; *text; text++) {
    if (strchr("<>&\"", *text)) askeleton_buffer_print(&totals.xml, "&#%d;", *text);
    else askeleton_buffer_add(&totals.xml, text, 1);
  }
}

static void run(const askeleton_test *test) {
  const char *const failure = askeleton_run_test(test);
  const char *const status = failure ? "FAILED" : test->enabled ? "ok" : "skipped";
  printf("%-7s %s.%s\n", status, test->scenario, test->name);
  add_xml("    <testcase classname=\"", test->scenario);
  add_xml("\" name=\"", test->name);
  if (failure) {
    totals.failed++;
    puts(failure);
    add_xml("\"><failure>", failure);
    add_xml("</failure></testcase>\n", "");
  } else {
    ++*(test->enabled ? &totals.passed : &totals.skipped);
    add_xml(test->enabled ? "\"/>\n" : "\"><skipped/></testcase>\n", "");
  }
}

static void write_junit(const char *path) {
  FILE *const file = fopen(path, "w");
  if (!file) askeleton_give_up("write", path);
  fprintf(file,
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
          "  <testsuite name=\"askeleton\" tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n"
          "%s  </testsuite>\n</testsuites>\n",
          totals.passed + totals.failed + totals.skipped, totals.failed, totals.skipped,
          totals.xml.length ? totals.xml.bytes : "");
  if (fclose(file) != 0) askeleton_give_up("write", path);
}

int main(int argc, char **argv) {
  static const askeleton_test **order;
  size_t total, count = 0;
  const askeleton_test *const tests = askeleton_load_tests(&total);
  const options chosen = read_options(argv + (argc > 0));
  for (size_t i = 0; i < total; i++) {
    if (!is_chosen(&tests[i], chosen.filter)) continue;
    order = askeleton_grow_array(order, count, sizeof *order);
    order[count++] = &tests[i];
  }
  if (chosen.shuffle) shuffle(order, count, chosen.seed);
  for (size_t i = 0; i < count && !(chosen.fail_fast && totals.failed); i++) {
    if (chosen.list) printf("%s.%s\n", order[i]->scenario, order[i]->name);
    else run(order[i]);
  }
  if (chosen.list) return 0;
  printf("%zu passed, %zu failed, %zu skipped\n", totals.passed, totals.failed, totals.skipped);
  if (chosen.junit) write_junit(chosen.junit);
  return totals.failed != 0;
}
