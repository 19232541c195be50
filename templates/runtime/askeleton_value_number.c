/* Numbers and enumerators to and from text, whatever the locale. Part of the askeleton runtime. */
#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_value_internal.h"

static int is_digit(char character) { return character >= '0' && character <= '9'; }

static int take_sign(askeleton_span *text) {
  const int has_sign = text->start < text->end && (*text->start == '-' || *text->start == '+');
  return has_sign && *text->start++ == '-';
}

int askeleton_parse_boolean(askeleton_span text, int *value) {
  *value = askeleton_span_is_any_case(text, "true") || askeleton_span_is(text, "1");
  return *value || askeleton_span_is_any_case(text, "false") || askeleton_span_is(text, "0");
}

int askeleton_parse_integer(askeleton_span text, askeleton_integer *value) {
  const int is_negative = take_sign(&text);
  unsigned base = 10;
  if (text.end - text.start > 2 && text.start[0] == '0') {
    base = (text.start[1] | 0x20) == 'x' ? 16 : (text.start[1] | 0x20) == 'b' ? 2 : 10;
    if (base != 10) text.start += 2;
  }
  askeleton_bits magnitude = 0;
  for (const char *at = text.start; at < text.end; at++) {
    const int digit = askeleton_hex_digit(*at);
    if (digit < 0 || (unsigned)digit >= base) return 0;
    if (magnitude > UINT32_MAX && magnitude > (~(askeleton_bits)0 - (unsigned)digit) / base) return 0;
    magnitude = magnitude * base + (unsigned)digit;
  }
  value->magnitude = magnitude;
  value->is_negative = is_negative && magnitude != 0;
  return text.start < text.end;
}

static int fits_either_sign(askeleton_integer value, size_t size) {
  if (value.is_negative) return (value.magnitude - 1) >> (size * 8 - 1) == 0;
  return askeleton_bits_of(value, size) == value.magnitude;
}

/* One character stands for itself; anything longer must be its code. */
int askeleton_parse_character(askeleton_span text, char *value) {
  askeleton_span inner = text;
  askeleton_integer code;
  const int quoted = askeleton_strip_quotes(&inner);
  if (quoted >= 0 && inner.start < inner.end) {
    const int byte = askeleton_next_byte(&inner.start, inner.end, quoted);
    *value = (char)byte;
    if (byte >= 0 && inner.start == inner.end) return 1;
  }
  if (!askeleton_parse_integer(text, &code) || !fits_either_sign(code, 1)) return 0;
  *value = (char)askeleton_bits_of(code, 1);
  return 1;
}

askeleton_bits askeleton_bits_of(askeleton_integer value, size_t size) {
  const askeleton_bits bits = value.is_negative ? ~value.magnitude + 1 : value.magnitude;
  return size < sizeof bits ? bits & (((askeleton_bits)1 << size * 8) - 1) : bits;
}

typedef union {
  uint8_t one;
  uint16_t two;
  uint32_t four;
  uint64_t eight;
  askeleton_bits widest;
} any_integer;

askeleton_integer askeleton_load_integer(const void *from, size_t size, int is_signed) {
  any_integer raw;
  askeleton_integer value;
  memcpy(&raw, from, size);
  value.magnitude = size == 1   ? raw.one
                    : size == 2 ? raw.two
                    : size == 4 ? raw.four
                    : size == 8 ? raw.eight
                                : raw.widest;
  value.is_negative = is_signed && value.magnitude >> (size * 8 - 1);
  value.magnitude = askeleton_bits_of(value, size);
  return value;
}

void askeleton_store_integer(askeleton_integer value, void *to, size_t size) {
  const askeleton_bits bits = askeleton_bits_of(value, size);
  any_integer raw;
  switch (size) {
    case 1: raw.one = (uint8_t)bits; break;
    case 2: raw.two = (uint16_t)bits; break;
    case 4: raw.four = (uint32_t)bits; break;
    case 8: raw.eight = (uint64_t)bits; break;
    default: raw.widest = bits;
  }
  memcpy(to, &raw, size);
}

void askeleton_format_integer(askeleton_integer value, char text[ASKELETON_NUMBER_SIZE]) {
  char reversed[ASKELETON_NUMBER_SIZE];
  size_t count = 0;
  do reversed[count++] = (char)('0' + (int)(value.magnitude % 10));
  while (value.magnitude /= 10);
  if (value.is_negative) *text++ = '-';
  while (count) *text++ = reversed[--count];
  *text = '\0';
}

#define MOST_DIGITS 400

/* strtod's decimal point is the locale's, so it is given whole digits and an exponent. */
static double scaled(const char *digits, size_t count, long exponent, int is_single) {
  char text[MOST_DIGITS + 1 + ASKELETON_NUMBER_SIZE];
  const askeleton_integer power = {(askeleton_bits)labs(exponent), exponent < 0};
  const int error = errno;
  memcpy(text, digits, count);
  text[count] = 'e';
  askeleton_format_integer(power, text + count + 1);
  const double value = is_single ? (double)strtof(text, NULL) : strtod(text, NULL);
  errno = error;
  return value;
}

static int parse_decimal(askeleton_span text, int is_single, double *value) {
  char digits[MOST_DIGITS];
  size_t count = 0;
  long exponent = 0;
  int after_point = 0, is_zero = 1;
  for (; text.start < text.end && (*text.start | 0x20) != 'e'; text.start++) {
    if (*text.start == '.' && !after_point) {
      after_point = 1;
      continue;
    }
    if (!is_digit(*text.start) || count == MOST_DIGITS) return 0;
    digits[count++] = *text.start;
    is_zero &= *text.start == '0';
    exponent -= after_point;
  }
  if (text.start < text.end) {
    long power = 0;
    text.start++;
    const int is_negative = take_sign(&text);
    if (text.start == text.end) return 0;
    for (; text.start < text.end; text.start++) {
      if (!is_digit(*text.start)) return 0;
      if (power < 100000) power = power * 10 + (*text.start - '0');
    }
    exponent += is_negative ? -power : power;
  }
  *value = scaled(digits, count, exponent, is_single);
  return count > 0 && !isinf(*value) && (*value != 0 || is_zero);
}

int askeleton_parse_real(askeleton_span text, int is_single, double *value) {
  const askeleton_span whole = text;
  const int is_negative = take_sign(&text);
  askeleton_integer integer;
  if (askeleton_span_is_any_case(text, "nan")) {
    *value = NAN;
    return 1;
  }
  if (askeleton_span_is_any_case(text, "inf") || askeleton_span_is_any_case(text, "infinity")) {
    *value = INFINITY;
  } else if (!parse_decimal(text, is_single, value)) {
    if (!askeleton_parse_integer(whole, &integer) || integer.magnitude > UINT64_MAX) return 0;
    *value = (double)integer.magnitude;
  }
  if (is_negative) *value = -*value;
  return 1;
}

/* The fewest digits that read back as a positive `value`, which is 0.<digits> times ten to the `*point`. */
static int shortest_digits(double value, int is_single, char *digits, int *point) {
  const int is_subnormal = value < (is_single ? FLT_MIN : DBL_MIN);
  int count = is_subnormal ? 1 : is_single ? FLT_DIG : DBL_DIG;
  for (;; count++) {
    char text[ASKELETON_NUMBER_SIZE];
    const char *at = text;
    snprintf(text, sizeof text, "%.*e", count - 1, value);
    for (int taken = 0; *at != 'e'; at++) {
      if (is_digit(*at)) digits[taken++] = *at;
    }
    *point = atoi(at + 1) + 1;
    if (count == 17 || scaled(digits, (size_t)count, *point - count, is_single) == value) break;
  }
  while (count > 1 && digits[count - 1] == '0') count--;
  return count;
}

void askeleton_format_real(double value, int is_single, char text[ASKELETON_NUMBER_SIZE]) {
  if (!isnan(value) && signbit(value)) {
    *text++ = '-';
    value = -value;
  }
  if (value == 0 || !isfinite(value)) {
    strcpy(text, value == 0 ? "0" : isnan(value) ? "nan" : "inf");
    return;
  }

  char digits[17];
  int point;
  const int count = shortest_digits(value, is_single, digits, &point);
  const int is_plain = point > -6 && point <= 21;
  const int before_point = is_plain ? point : 1;
  for (int i = before_point > 0 ? 0 : before_point - 1; i < count || i < before_point; i++) {
    if (i == before_point) *text++ = '.';
    *text++ = i >= 0 && i < count ? digits[i] : '0';
  }
  *text = '\0';
  if (!is_plain) snprintf(text, 16, "e%+d", point - 1);
}

static askeleton_span unqualified(askeleton_span name) {
  const char *start = name.end;
  while (start > name.start && start[-1] != ':') start--;
  return askeleton_trimmed(start, name.end);
}

askeleton_span askeleton_next_enumerator(const char **cursor) {
  const char *start = *cursor;
  const char *end = start;
  for (int depth = 0; *end && (*end != ',' || depth > 0); end++) depth += (*end == '<') - (*end == '>');
  *cursor = *end ? end + 1 : end;
  return unqualified(askeleton_trimmed(start, end));
}

askeleton_bits askeleton_enumerator_bits(const askeleton_enum *names, size_t index) {
  return askeleton_load_integer((const char *)names->values + index * names->size, names->size, 0).magnitude;
}

/* Qualifiers are ignored, so `Mode::READ + Mode::SYNC` must not pass for `SYNC` with a long one. */
static int is_one_name(askeleton_span text) {
  int depth = 0;
  for (const char *at = text.start; at < text.end; at++) {
    depth += (*at == '<') - (*at == '>');
    if (depth == 0 && strchr(" \t,+-*/&^~!()\"", *at)) return 0;
  }
  return depth == 0;
}

static int find_enumerator(askeleton_span name, const askeleton_enum *names, askeleton_bits *bits) {
  const size_t length = (size_t)(name.end - name.start);
  const char *cursor = names->names;
  for (size_t i = 0; i < names->count; i++) {
    const askeleton_span known = askeleton_next_enumerator(&cursor);
    if ((size_t)(known.end - known.start) != length || memcmp(known.start, name.start, length) != 0) continue;
    *bits = askeleton_enumerator_bits(names, i);
    return 1;
  }
  return 0;
}

/* Names and numbers, with `|` between them. */
int askeleton_parse_enum(askeleton_span text, const askeleton_enum *names, askeleton_bits *value) {
  *value = 0;
  for (const char *start = text.start;;) {
    const char *bar = (const char *)memchr(start, '|', (size_t)(text.end - start));
    const askeleton_span part = askeleton_trimmed(start, bar ? bar : text.end);
    askeleton_integer number;
    askeleton_bits bits;
    if (askeleton_parse_integer(part, &number) && fits_either_sign(number, names->size)) {
      bits = askeleton_bits_of(number, names->size);
    } else if (!is_one_name(part) || !find_enumerator(unqualified(part), names, &bits)) {
      return 0;
    }
    *value |= bits;
    if (!bar) return 1;
    start = bar + 1;
  }
}
