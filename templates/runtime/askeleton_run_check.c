/* Decides whether a case passes, and says why not. Part of the askeleton runtime. */
#include <string.h>

#include "askeleton_hooks.h"
#include "askeleton_run_internal.h"
#include "askeleton_values.h"

#define THROWS "expected.throws"
#define ADD(result, ...) askeleton_buffer_print(&(result)->message, __VA_ARGS__)
#define PROBLEM(result, line, ...)                                                       \
  (ADD(result, "%s%s:%d: ", (result)->message.length ? "\n" : "", (result)->file, line), \
   ADD(result, __VA_ARGS__))

enum { VALUE_LIMIT = 2000, INPUT_LIMIT = 200, STDERR_LIMIT = 6000 };

__attribute__((weak)) askeleton_verdict askeleton_validate(const char *case_name, const char *key,
                                                           const char *expected, const char *actual) {
  (void)case_name, (void)key, (void)expected, (void)actual;
  return ASKELETON_DEFAULT;
}

static int is_result(const char *key) {
  return strcmp(key, "expected") == 0 || strncmp(key, "expected.", 9) == 0;
}

static int is_output(const char *key) {
  return strcmp(key, "expected.stdout") == 0 || strcmp(key, "expected.stderr") == 0;
}

static int is_input(const char *key) { return !is_result(key) && strncmp(key, "case.", 5) != 0; }

static const askeleton_event *find_observed(const askeleton_outcome *outcome, const char *key) {
  return askeleton_find_event(outcome, ASKELETON_EVENT_OBSERVED, key);
}

static int was_read(const askeleton_outcome *outcome, const char *key) {
  return askeleton_find_event(outcome, ASKELETON_EVENT_READ, key) != NULL;
}

/* Whether `other` may be a misspelling of `key`, and is nearer than `*nearest`, which it then lowers. */
static int is_near(const char *key, const char *other, size_t *nearest) {
  const size_t distance = askeleton_edit_distance(key, other);
  if (distance >= *nearest || distance > 2 + strlen(key) / 8) return 0;
  *nearest = distance;
  return 1;
}

/* Of the keys that the scenario read or observed, the one that `key` may be a misspelling of, or NULL. */
static const char *known_key_near(const askeleton_outcome *outcome, const char *key) {
  const char *best = NULL;
  size_t nearest = (size_t)-1;
  for (size_t i = 0; i < outcome->event_count; i++) {
    const char *const known = outcome->events[i].key;
    if (*known && strcmp(known, key) != 0 && is_near(key, known, &nearest)) best = known;
  }
  return best;
}

static void suggest(askeleton_result *result, const char *key) {
  if (key) ADD(result, "; did you mean '%s'?", key);
}

static int has_key_under(const askeleton_cfg_case *cfg_case, const char *key, size_t length) {
  for (size_t i = 0; i < cfg_case->entry_count; i++) {
    const char *const other = cfg_case->entries[i].key;
    if (strncmp(other, key, length) == 0 && other[length] == '.') return 1;
  }
  return 0;
}

/* How much of a missing key to show: `list.next` of `list.next.value`, if no key starts with that. */
static int missing_length(const askeleton_cfg_case *cfg_case, const char *key) {
  size_t length = strcspn(key, ".");
  while (key[length] && has_key_under(cfg_case, key, length)) length += 1 + strcspn(key + length + 1, ".");
  return (int)length;
}

static void report_rejection(askeleton_result *result, const askeleton_outcome *outcome,
                             const askeleton_event *rejection) {
  const askeleton_cfg_case *const cfg_case = result->cfg_case;
  const char *const key = rejection->key;
  const askeleton_cfg_entry *const entry = askeleton_cfg_find(cfg_case, key), *misspelt = NULL;
  /* A key that is too long to have been looked up is one of an endless chain of pointers. */
  const int shown = strlen(key) < ASKELETON_KEY_SIZE - 1 ? (int)strlen(key) : missing_length(cfg_case, key);
  PROBLEM(result, entry ? entry->line : cfg_case->line, "'%.*s': ", shown, key);
  askeleton_add_excerpt(&result->message, rejection->text, VALUE_LIMIT);
  if (entry || !was_read(outcome, key)) return;
  size_t nearest = (size_t)-1;
  for (size_t i = 0; i < cfg_case->entry_count; i++) {
    const askeleton_cfg_entry *const other = &cfg_case->entries[i];
    if (!was_read(outcome, other->key) && is_near(key, other->key, &nearest)) misspelt = other;
  }
  if (misspelt) ADD(result, "; is '%s' on line %d meant to be it?", misspelt->key, misspelt->line);
}

/* Reports a run that did not reach the end of its scenario. */
static int ended_early(askeleton_result *result, const askeleton_outcome *outcome) {
  const askeleton_event *const rejection = askeleton_find_event(outcome, ASKELETON_EVENT_REJECTED, NULL);
  if (rejection) {
    report_rejection(result, outcome, rejection);
  } else if (outcome->crash.length) {
    result->crashed = 1;
    PROBLEM(result, result->cfg_case->line, "the case %s%s", outcome->crash.bytes,
            outcome->errors.length ? "\n" : "");
    askeleton_add_excerpt(&result->message, outcome->errors.bytes, STDERR_LIMIT);
  }
  return rejection || result->crashed;
}

/* `limit.value` may stay in a case whose `limit.has_value` is false. */
static int is_in_empty_optional(const askeleton_outcome *outcome, const char *key) {
  for (size_t i = 0; i < outcome->event_count; i++) {
    const char *const read = outcome->events[i].key, *const member = strrchr(read, '.');
    if (outcome->events[i].kind != ASKELETON_EVENT_READ || !member || strcmp(member, ".has_value") != 0) {
      continue;
    }
    const size_t length = (size_t)(member - read);
    if (strncmp(key, read, length) != 0) continue;
    if (strcmp(key + length, ".value") == 0 || strncmp(key + length, ".value.", 7) == 0) return 1;
  }
  return 0;
}

static void check_inputs_were_read(askeleton_result *result, const askeleton_outcome *outcome) {
  for (size_t i = 0; i < result->cfg_case->entry_count; i++) {
    const askeleton_cfg_entry *const entry = &result->cfg_case->entries[i];
    if (!is_input(entry->key) || was_read(outcome, entry->key)) continue;
    if (is_in_empty_optional(outcome, entry->key)) continue;
    const char *const meant = known_key_near(outcome, entry->key);
    /* An exception may come before an input is read. Then only a misspelt result can be told. */
    const int is_misspelt_result = meant && is_result(meant) && !askeleton_cfg_find(result->cfg_case, meant);
    if (find_observed(outcome, THROWS) && !is_misspelt_result) continue;
    PROBLEM(result, entry->line, "the scenario never reads '%s'", entry->key);
    suggest(result, meant);
  }
}

static void add_value(askeleton_result *result, const char *label, const char *text) {
  ADD(result, "\n  %-10s", label);
  askeleton_add_excerpt(&result->message, text ? text : "(none)", VALUE_LIMIT);
}

static void report_mismatch(askeleton_result *result, const char *key, const char *expected,
                            const askeleton_event *actual) {
  add_value(result, "expected:", expected);
  add_value(result, "actual:", actual ? actual->text : NULL);
  askeleton_buffer *const json = &result->mismatches;
  askeleton_buffer_print(json, "%s{\"key\":", json->length ? "," : "");
  askeleton_add_json(json, key);
  askeleton_buffer_print(json, ",\"expected\":");
  askeleton_add_json(json, expected ? expected : "");
  if (actual) {
    askeleton_buffer_print(json, ",\"actual\":");
    askeleton_add_json(json, actual->text);
  }
  askeleton_buffer_print(json, "}");
}

static int agrees(const askeleton_result *result, const char *expected, const askeleton_event *actual,
                  int matches) {
  const askeleton_verdict verdict =
      askeleton_validate(result->cfg_case->name, actual->key, expected, actual->text);
  return verdict == ASKELETON_DEFAULT ? matches : verdict == ASKELETON_PASS;
}

static int was_matched(const askeleton_outcome *outcome, const askeleton_event *observed) {
  return observed + 1 < outcome->events + outcome->event_count && observed[1].kind == ASKELETON_EVENT_MATCHED;
}

static int has_decimal_comma(const char *expected, const askeleton_event *actual) {
  const int is_real = actual->comparison == ASKELETON_FLOAT || actual->comparison == ASKELETON_DOUBLE;
  return is_real && *actual->text != '{' && strchr(expected, ',');
}

static void check_expected_keys(askeleton_result *result, const askeleton_outcome *outcome) {
  const askeleton_cfg_case *const cfg_case = result->cfg_case;
  const askeleton_event *const thrown = find_observed(outcome, THROWS);
  if (thrown && !askeleton_cfg_find(cfg_case, THROWS)) {
    const askeleton_event *const what = find_observed(outcome, "expected.what");
    PROBLEM(result, cfg_case->line, "the case threw an exception%s", what ? ": " : "");
    askeleton_add_excerpt(&result->message, what ? what->text : "", VALUE_LIMIT);
    report_mismatch(result, THROWS, NULL, thrown);
  }
  for (size_t i = 0; i < cfg_case->entry_count; i++) {
    const askeleton_cfg_entry *const entry = &cfg_case->entries[i];
    if (!is_result(entry->key) || (is_output(entry->key) && !outcome->output_captured)) continue;
    const askeleton_event *const actual = find_observed(outcome, entry->key);
    if (actual && agrees(result, entry->text, actual, was_matched(outcome, actual))) continue;
    if (actual) {
      PROBLEM(result, entry->line, "'%s' differs", entry->key);
      if (has_decimal_comma(entry->text, actual)) ADD(result, "; it has a comma: write a decimal point");
    } else if (strcmp(entry->key, THROWS) == 0) {
      PROBLEM(result, entry->line, "nothing was thrown");
    } else {
      PROBLEM(result, entry->line, "'%s' was not observed", entry->key);
      if (!thrown) suggest(result, known_key_near(outcome, entry->key));
    }
    report_mismatch(result, entry->key, entry->text, actual);
  }
}

static int is_compared(const askeleton_event *event, askeleton_oracle oracle) {
  if (event->kind != ASKELETON_EVENT_OBSERVED) return 0;
  return oracle == askeleton_oracle_property || strcmp(event->key, "expected") == 0 ||
         strcmp(event->key, THROWS) == 0;
}

static void compare_runs(askeleton_result *result, const askeleton_outcome *first,
                         const askeleton_outcome *second, askeleton_oracle oracle) {
  const int line = result->cfg_case->line;
  for (size_t i = 0; i < first->event_count; i++) {
    const askeleton_event *const before = &first->events[i];
    if (!is_compared(before, oracle) || find_observed(first, before->key) != before) continue;
    const askeleton_event *const after = find_observed(second, before->key);
    const int matches = after && askeleton_matches(before->text, after->text, after->comparison);
    if (after && agrees(result, before->text, after, matches)) continue;
    PROBLEM(result, line, "'%s' differs between two runs", before->key);
    report_mismatch(result, before->key, before->text, after);
  }
  for (size_t i = 0; i < second->event_count; i++) {
    const askeleton_event *const after = &second->events[i];
    if (!is_compared(after, oracle) || find_observed(first, after->key)) continue;
    PROBLEM(result, line, "'%s' differs between two runs", after->key);
    report_mismatch(result, after->key, NULL, after);
  }
}

static int needs_second_run(const askeleton_cfg_case *cfg_case, askeleton_oracle oracle) {
  for (size_t i = 0; oracle == askeleton_oracle_explicit && i < cfg_case->entry_count; i++) {
    if (is_result(cfg_case->entries[i].key)) return 0;
  }
  return !askeleton_cfg_switch(cfg_case, "case.smoke", 0);
}

static void add_inputs(askeleton_result *result) {
  ADD(result, "\nin case %s", result->cfg_case->name);
  for (size_t i = 0; i < result->cfg_case->entry_count; i++) {
    const askeleton_cfg_entry *const entry = &result->cfg_case->entries[i];
    if (!is_input(entry->key)) continue;
    ADD(result, "\n  %s=", entry->key);
    askeleton_add_excerpt(&result->message, entry->text, INPUT_LIMIT);
  }
}

void askeleton_check(askeleton_result *result, askeleton_body body, askeleton_oracle oracle) {
  if (!body) {
    PROBLEM(result, result->cfg_case->line,
            "no scenario takes case '%s': its name must be that of a TEST_SCENARIO, then '_' and any suffix",
            result->cfg_case->name);
    return;
  }
  askeleton_outcome first = {0}, second = {0};
  askeleton_run_isolated(result->cfg_case, body, &first);
  if (!ended_early(result, &first)) {
    check_inputs_were_read(result, &first);
    if (needs_second_run(result->cfg_case, oracle)) {
      askeleton_run_isolated(result->cfg_case, body, &second);
      if (!ended_early(result, &second)) compare_runs(result, &first, &second, oracle);
    } else {
      check_expected_keys(result, &first);
    }
  }
  askeleton_free_outcome(&first);
  askeleton_free_outcome(&second);
  if (result->message.length) add_inputs(result);
}
