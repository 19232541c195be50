/* Pairs the cases of a .cfg file with their scenarios. Part of the askeleton runtime. */
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700

#include "askeleton_run.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "askeleton_run_internal.h"

typedef struct {
  const char *name;
  askeleton_body body;
} scenario;

/* From askeleton_location.c, which the build compiles for each program. */
extern const char askeleton_cfg_path[];

static scenario *scenarios;
static size_t scenario_count;
static askeleton_oracle chosen_oracle = askeleton_oracle_explicit;
static askeleton_cfg cfg;
static askeleton_test *tests;

void askeleton_use_oracle(askeleton_oracle oracle) { chosen_oracle = oracle; }

void askeleton_add_scenario(const char *name, askeleton_body body) {
  scenarios = askeleton_grow_array(scenarios, scenario_count, sizeof *scenarios);
  scenarios[scenario_count++] = (scenario){name, body};
}

/* The one with the longest name that is the case's name, or the part of it before a '_'. */
static scenario scenario_of(const char *case_name) {
  scenario best = {"no_scenario", NULL};
  for (size_t i = 0; i < scenario_count; i++) {
    const size_t length = strlen(scenarios[i].name);
    if (strncmp(case_name, scenarios[i].name, length) != 0) continue;
    if (case_name[length] != '\0' && case_name[length] != '_') continue;
    if (!best.body || length > strlen(best.name)) best = scenarios[i];
  }
  return best;
}

static const char *shown_name(const askeleton_cfg_case *cfg_case) {
  const askeleton_cfg_entry *const entry = askeleton_cfg_find(cfg_case, "case.name");
  if (!entry || !*entry->text) return cfg_case->name;
  const int is_quoted = *entry->text == '"';
  askeleton_buffer name = {0};
  askeleton_buffer_print(&name, "%s (", cfg_case->name);
  for (const char *at = entry->text + is_quoted; *at && !(is_quoted && *at == '"'); at++) {
    if (is_quoted && *at == '\\' && (at[1] == '"' || at[1] == '\\')) at++;
    askeleton_buffer_add(&name, (unsigned char)*at < ' ' ? " " : at, 1);
  }
  askeleton_buffer_print(&name, ")");
  return name.bytes;
}

static void read_cfg(const char *path) {
  askeleton_buffer bytes = {0};
  const int file = open(path, O_RDONLY);
  if (file < 0 || !askeleton_buffer_read(&bytes, file)) askeleton_give_up("read", path);
  close(file);
  const int is_well_formed = askeleton_cfg_parse(&cfg, bytes.bytes, bytes.length);
  free(bytes.bytes);
  if (is_well_formed) return;
  fprintf(stderr, "%s:%d: error: %s\n", path, cfg.error_line, cfg.error.bytes);
  exit(2);
}

/* Narrows the range of cases to the part that ASKELETON_SHARD names, as in 2/4. */
static void choose_shard(size_t *first, size_t *end) {
  const char *const shard = getenv("ASKELETON_SHARD");
  int index, count;
  char rest;
  if (!shard || !*shard) return;
  if (sscanf(shard, "%6d/%6d%c", &index, &count, &rest) != 2 || index < 1 || index > count) {
    fprintf(stderr, "ASKELETON_SHARD=%s: error: write a part and the number of parts, such as 2/4\n", shard);
    exit(2);
  }
  *first = *end * (size_t)(index - 1) / (size_t)count;
  *end = *end * (size_t)index / (size_t)count;
}

const askeleton_test *askeleton_load_tests(size_t *count) {
  const char *const chosen = getenv("ASKELETON_CFG");
  const char *const path = chosen && *chosen ? chosen : askeleton_cfg_path;
  askeleton_remember_signal_handlers();
  read_cfg(path);
  if (cfg.case_count == 0 && scenario_count > 0) {
    fprintf(stderr, "%s:1: error: there is no case left, so nothing would be tested. Restore the file, or run askeleton again\n", path);
    exit(2);
  }
  for (size_t i = 0; i < cfg.case_count; i++) {
    const askeleton_cfg_case *const cfg_case = &cfg.cases[i];
    tests = askeleton_grow_array(tests, i, sizeof *tests);
    tests[i] = (askeleton_test){scenario_of(cfg_case->name).name, shown_name(cfg_case), path, cfg_case->line,
                                askeleton_cfg_switch(cfg_case, "case.enabled", 1)};
  }
  size_t first = 0, end = cfg.case_count;
  choose_shard(&first, &end);
  *count = end - first;
  return first > 0 ? tests + first : tests;
}

/* Appends one line of JSON to the file that ASKELETON_RESULTS names. */
static void write_result(const askeleton_result *result, const char *status) {
  const char *const path = getenv("ASKELETON_RESULTS");
  if (!path || !*path) return;
  askeleton_buffer line = {0};
  askeleton_buffer_print(&line, "{\"name\":");
  askeleton_add_json(&line, result->cfg_case->name);
  askeleton_buffer_print(&line, ",\"status\":\"%s\",\"crashed\":%s,\"mismatches\":[%s],\"message\":", status,
                         result->crashed ? "true" : "false",
                         result->mismatches.length ? result->mismatches.bytes : "");
  askeleton_add_json(&line, result->message.length ? result->message.bytes : "");
  askeleton_buffer_print(&line, "}\n");
  const int file = open(path, O_WRONLY | O_CREAT | O_APPEND, 0666);
  if (file < 0 || write(file, line.bytes, line.length) != (ssize_t)line.length) {
    askeleton_give_up("write", path);
  }
  close(file);
  free(line.bytes);
}

const char *askeleton_run_test(const askeleton_test *test) {
  static askeleton_result result;
  free(result.message.bytes);
  free(result.mismatches.bytes);
  result = (askeleton_result){.file = test->file, .cfg_case = &cfg.cases[test - tests]};
  if (test->enabled) askeleton_check(&result, scenario_of(result.cfg_case->name).body, chosen_oracle);
  write_result(&result, !test->enabled ? "skipped" : result.message.length ? "failed" : "passed");
  return result.message.bytes;
}
