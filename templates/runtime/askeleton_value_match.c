/* Compares what a case expects with a result, however each is spelled. Part of the askeleton runtime. */
#include <math.h>
#include <string.h>

#include "askeleton_value_internal.h"

#define FLOAT_TOLERANCE 1e-5
#define DOUBLE_TOLERANCE 1e-9
/* An expected zero has no size for a tolerance to be relative to. */
#define FLOAT_ZERO 1e-6
#define DOUBLE_ZERO 1e-12

#define REMEMBERED_ENUMS 32
static const askeleton_enum *observed_enums[REMEMBERED_ENUMS];

void askeleton_remember_enum(const askeleton_enum *names) {
  size_t slot = 0;
  while (slot < REMEMBERED_ENUMS - 1 && observed_enums[slot] && observed_enums[slot] != names) slot++;
  observed_enums[slot] = names;
}

/* Whether `actual` is made of enumerators, and `expected` has the same value. */
static int same_enumerator(askeleton_span expected, askeleton_span actual) {
  for (size_t slot = 0; slot < REMEMBERED_ENUMS && observed_enums[slot]; slot++) {
    askeleton_bits wanted, got;
    if (!askeleton_parse_enum(actual, observed_enums[slot], &got)) continue;
    if (askeleton_parse_enum(expected, observed_enums[slot], &wanted) && wanted == got) return 1;
  }
  return 0;
}

/* A character may be expected by its code. An enumerator of one letter is no character. */
static int same_character(askeleton_span expected, askeleton_span actual) {
  char wanted, got;
  return askeleton_parse_character(expected, &wanted) && askeleton_parse_character(actual, &got) &&
         wanted == got && !same_enumerator(actual, actual);
}

static int same_text(askeleton_span expected, askeleton_span actual) {
  if (askeleton_span_is(expected, "nullptr") != askeleton_span_is(actual, "nullptr")) return 0;
  const int expected_quoted = askeleton_strip_quotes(&expected) == 1;
  const int actual_quoted = askeleton_strip_quotes(&actual) == 1;
  while (expected.start < expected.end && actual.start < actual.end) {
    const int byte = askeleton_next_byte(&expected.start, expected.end, expected_quoted);
    if (byte < 0 || byte != askeleton_next_byte(&actual.start, actual.end, actual_quoted)) return 0;
  }
  return expected.start == expected.end && actual.start == actual.end;
}

static double size_of(double number) { return number < 0 ? -number : number; }

static int are_close(double wanted, double got, int is_single) {
  if (!isfinite(wanted) || !isfinite(got)) return wanted == got || (isnan(wanted) && isnan(got));
  if (wanted == 0) return size_of(got) <= (is_single ? FLOAT_ZERO : DOUBLE_ZERO);
  return size_of(wanted - got) <= size_of(wanted) * (is_single ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE);
}

static int same_real(askeleton_span expected, askeleton_span actual, askeleton_comparison comparison) {
  double wanted, got;
  return (comparison == ASKELETON_FLOAT || comparison == ASKELETON_DOUBLE) &&
         askeleton_parse_real(expected, 0, &wanted) && askeleton_parse_real(actual, 0, &got) &&
         are_close(wanted, got, comparison == ASKELETON_FLOAT);
}

static int same_scalar(askeleton_span expected, askeleton_span actual, askeleton_comparison comparison) {
  askeleton_integer wanted, got;
  int wanted_truth, got_truth;
  if (same_text(expected, actual)) return 1;
  /* Beside the floats of a list there may be integers, which get no tolerance. */
  const int is_integer = askeleton_parse_integer(actual, &got);
  if (is_integer && askeleton_parse_integer(expected, &wanted)) {
    return wanted.magnitude == got.magnitude && wanted.is_negative == got.is_negative;
  }
  if (askeleton_parse_boolean(expected, &wanted_truth) && askeleton_parse_boolean(actual, &got_truth)) {
    return wanted_truth == got_truth;
  }
  if (same_real(expected, actual, comparison)) return 1;
  if (is_integer) return 0;
  return same_enumerator(expected, actual) ||
         (comparison == ASKELETON_EXACT && same_character(expected, actual));
}

/* Takes a bracket, a comma or an item. With `labels`, a colon ends a token too. */
static askeleton_span take_token(askeleton_span *rest, int labels) {
  const char *const punctuation = labels ? "(){},:" : "(){},";
  *rest = askeleton_trimmed(rest->start, rest->end);
  const char *const start = rest->start;
  const char *end = start;
  if (start < rest->end && *start == '"') {
    end = askeleton_skip_quoted(start, rest->end);
    if (!end) end = rest->end;
  } else {
    while (end < rest->end && !strchr(punctuation, *end)) end++;
    if (end < rest->end && (end == start || *end == ':')) end++;
  }
  rest->start = end;
  return askeleton_trimmed(start, end);
}

static int is_punctuation(askeleton_span token) {
  return token.start == token.end || strchr("(){},", *token.start);
}

static int same_list(askeleton_span expected, askeleton_span actual, askeleton_comparison comparison) {
  while (expected.start < expected.end || actual.start < actual.end) {
    const askeleton_span got = take_token(&actual, 1);
    const askeleton_span wanted = take_token(&expected, got.start < got.end && got.end[-1] == ':');
    if (is_punctuation(got) != is_punctuation(wanted) || !same_scalar(wanted, got, comparison)) return 0;
  }
  return 1;
}

int askeleton_matches(const char *expected, const char *actual, askeleton_comparison comparison) {
  const askeleton_span wanted = askeleton_span_of(expected);
  const askeleton_span got = askeleton_span_of(actual);
  if (comparison == ASKELETON_TEXT) return same_text(wanted, got);
  if (comparison != ASKELETON_EXACT && (*got.start == '{' || *got.start == '(')) {
    return same_list(wanted, got, comparison);
  }
  return same_real(wanted, got, comparison) || same_scalar(wanted, got, comparison);
}
