/* Reads values from the running case. Part of the askeleton runtime. */
#include <stdint.h>
#include <string.h>

#include "askeleton_value_internal.h"

/* A longer array may list fewer elements than it has. */
#define FULLY_LISTED_LENGTH 16
/* A type that holds itself is read by recursion, which the text must not be able to drive off the stack. */
#define MOST_BRACKETS 100

askeleton_source askeleton_source_at(const char *key) {
  const askeleton_source source = {NULL, key, NULL, NULL, 0};
  return source;
}

static size_t build_key(const askeleton_source *source, char key[ASKELETON_KEY_SIZE]) {
  size_t length = source->parent ? build_key(source->parent, key) : 0;
  if (source->name && length > 0 && length < ASKELETON_KEY_SIZE - 1) key[length++] = '.';
  for (const char *at = source->name; at && *at && length < ASKELETON_KEY_SIZE - 1; at++) key[length++] = *at;
  return length;
}

void askeleton_source_key(const askeleton_source *source, char key[ASKELETON_KEY_SIZE]) {
  key[build_key(source, key)] = '\0';
}

void askeleton_reject_source(const askeleton_source *source, const char *problem) {
  char key[ASKELETON_KEY_SIZE];
  askeleton_source_key(source, key);
  askeleton_reject(key, problem);
}

__attribute__((noreturn)) static void reject_text(const askeleton_source *source, askeleton_span text,
                                                  const char *problem) {
  char message[256];
  const int length = text.end - text.start > 60 ? 60 : (int)(text.end - text.start);
  snprintf(message, sizeof message, "'%.*s' %s", length, text.start, problem);
  askeleton_reject_source(source, message);
}

static const char *look_up(const askeleton_source *source) {
  char key[ASKELETON_KEY_SIZE];
  if (!source->parent) return askeleton_input(source->name);
  askeleton_source_key(source, key);
  /* This also ends a chain of pointers that lacks its closing `nullptr`. */
  if (strlen(key) == ASKELETON_KEY_SIZE - 1) {
    askeleton_reject(key, "the case has no such key, or it is nested too deeply");
  }
  return askeleton_input(key);
}

int askeleton_has_own_length(const askeleton_source *buffer, const char *length_member) {
  const askeleton_source length = {buffer->parent, length_member, NULL, NULL, 0};
  return !buffer->text && askeleton_is_null(buffer) && look_up(&length);
}

askeleton_span askeleton_source_text(const askeleton_source *source) {
  if (source->text) return askeleton_trimmed(source->text, source->end);
  const char *text = look_up(source);
  if (!text) askeleton_reject_source(source, "the case has no such key");
  return askeleton_span_of(text);
}

int askeleton_is_null(const askeleton_source *source) {
  if (source->text) return askeleton_span_is(askeleton_source_text(source), "nullptr");
  /* A pointer to a struct has no line of its own unless it is null. */
  const char *text = look_up(source);
  return text && askeleton_span_is(askeleton_span_of(text), "nullptr");
}

static void store_in_range(const askeleton_source *source, askeleton_span text, askeleton_integer number,
                           void *value, size_t size, int is_signed) {
  askeleton_store_integer(number, value, size);
  const askeleton_integer stored = askeleton_load_integer(value, size, is_signed);
  if (stored.magnitude != number.magnitude || stored.is_negative != number.is_negative) {
    reject_text(source, text, "is out of range for its type");
  }
}

static void read_real(const askeleton_source *source, askeleton_span text, void *value, size_t size) {
  double real;
  if (!askeleton_parse_real(text, size == sizeof(float), &real)) {
    if (memchr(text.start, ',', (size_t)(text.end - text.start))) {
      reject_text(source, text, "has a comma: write a decimal point");
    }
    reject_text(source, text, "is not a number in the range of its type");
  }
  if (size == sizeof(float)) *(float *)value = (float)real;
  else if (size == sizeof(double)) *(double *)value = real;
  else *(long double *)value = real;
}

void askeleton_read_scalar(const askeleton_source *source, void *value, size_t size, askeleton_scalar kind) {
  const askeleton_span text = askeleton_source_text(source);
  askeleton_integer number = {0, 0};
  int truth;
  switch (kind) {
    case ASKELETON_BOOLEAN:
      if (!askeleton_parse_boolean(text, &truth)) reject_text(source, text, "is neither true nor false");
      number.magnitude = (askeleton_bits)truth;
      askeleton_store_integer(number, value, size);
      break;
    case ASKELETON_CHARACTER:
      if (!askeleton_parse_character(text, (char *)value)) reject_text(source, text, "is not one character");
      break;
    case ASKELETON_REAL: read_real(source, text, value, size); break;
    default:
      if (!askeleton_parse_integer(text, &number)) reject_text(source, text, "is not a whole number");
      store_in_range(source, text, number, value, size, kind == ASKELETON_SIGNED);
  }
}

void askeleton_read_enum(const askeleton_source *source, void *value, size_t size, askeleton_scalar kind,
                         const askeleton_enum *names) {
  const askeleton_span text = askeleton_source_text(source);
  askeleton_integer number;
  if (askeleton_parse_integer(text, &number)) {
    store_in_range(source, text, number, value, size, kind == ASKELETON_SIGNED);
  } else if (names && askeleton_parse_enum(text, names, &number.magnitude)) {
    number.is_negative = 0;
    askeleton_store_integer(number, value, size);
  } else {
    reject_text(source, text, "is neither an enumerator of its type nor a number in its range");
  }
}

/* Wide text is spelled in UTF-8. Returns -1 for what is malformed. */
static long next_code_point(const char **at, const char *end, int is_quoted) {
  static const long smallest[] = {0, 0x80, 0x800, 0x10000};
  long point = askeleton_next_byte(at, end, is_quoted);
  if (point < 0x80) return point;
  if (point < 0xc0 || point >= 0xf8) return -1;
  const int following = point >= 0xf0 ? 3 : point >= 0xe0 ? 2 : 1;
  point &= 0x3f >> following;
  for (int i = 0; i < following; i++) {
    const int byte = *at < end ? askeleton_next_byte(at, end, is_quoted) : -1;
    if (byte < 0x80 || byte >= 0xc0) return -1;
    point = point << 6 | (byte & 0x3f);
  }
  return point < smallest[following] || point > 0x10ffff ? -1 : point;
}

static void put_unit(void *to, size_t unit, size_t index, long code) {
  if (!to) return;
  if (unit == 1) ((uint8_t *)to)[index] = (uint8_t)code;
  else if (unit == 2) ((uint16_t *)to)[index] = (uint16_t)code;
  else ((uint32_t *)to)[index] = (uint32_t)code;
}

/* Within quotes, \{3*ab\} stands for ababab. */
typedef struct {
  const char *piece;
  long left;
} repetition;

/* At the start or the end of a repetition, moves to what is read next and returns 1. */
static int follow_repetition(askeleton_span *text, repetition *open) {
  enum { MAX_DIGITS = 6 };
  const char *at = text->start + 2;
  if (text->end - text->start < 2 || *text->start != '\\') return 0;
  if (open->piece) {
    if (text->start[1] != '}' || text->start == open->piece) return 0;
    text->start = --open->left > 0 ? open->piece : at;
    if (open->left == 0) open->piece = NULL;
    return 1;
  }
  if (text->start[1] != '{' || at == text->end || *at == '0') return 0;
  open->left = 0;
  for (int digits = 0; digits < MAX_DIGITS && at < text->end && *at >= '0' && *at <= '9'; digits++) {
    open->left = open->left * 10 + (*at++ - '0');
  }
  if (open->left == 0 || at == text->end || *at != '*') return 0;
  text->start = open->piece = at + 1;
  return 1;
}

/* Returns how many characters the text spells. `to` may be NULL, to count them only. */
static size_t decode_text(const askeleton_source *source, askeleton_span text, size_t unit, void *to) {
  askeleton_span inner = text;
  const int quoted = askeleton_strip_quotes(&inner);
  repetition repeated = {NULL, 0};
  size_t length = 0;
  if (quoted < 0) reject_text(source, text, "does not end with its closing quote");
  if (askeleton_span_is(text, "nullptr")) {
    reject_text(source, text, "is for pointers: quote it if it is text");
  }
  while (inner.start < inner.end) {
    if (quoted && follow_repetition(&inner, &repeated)) continue;
    long code = unit == 1 ? askeleton_next_byte(&inner.start, inner.end, quoted)
                          : next_code_point(&inner.start, inner.end, quoted);
    if (code < 0) {
      reject_text(source, text,
                  unit == 1 ? "has an escape other than \\\\ \\\" \\n \\r \\t \\xHH" : "is not UTF-8");
    }
    if (unit == 2 && code > 0xffff) {
      put_unit(to, unit, length++, 0xd800 + ((code - 0x10000) >> 10));
      code = 0xdc00 + (code & 0x3ff);
    }
    put_unit(to, unit, length++, code);
  }
  if (repeated.piece) reject_text(source, text, "has a repetition that does not end with \\}");
  return length;
}

void *askeleton_read_text(const askeleton_source *source, size_t unit, int terminated, size_t *length) {
  const askeleton_span text = askeleton_source_text(source);
  const size_t count = decode_text(source, text, unit, NULL);
  void *characters = askeleton_allocate_input(count + (terminated ? 1 : 0), unit);
  decode_text(source, text, unit, characters);
  if (length) *length = count;
  return characters;
}

size_t askeleton_read_text_into(const askeleton_source *source, void *array, size_t unit, size_t capacity) {
  const askeleton_span text = askeleton_source_text(source);
  if (decode_text(source, text, unit, NULL) > capacity) {
    reject_text(source, text, "is too long for its array");
  }
  memset(array, 0, capacity * unit);
  return decode_text(source, text, unit, array);
}

/* The comma that ends the item at `at`, else the list's end. NULL if its quotes or brackets do not close. */
static const char *item_end(const askeleton_source *list, const char *at) {
  const char *const end = list->end;
  int depth = 0;
  while (at && at < end && (*at != ',' || depth > 0)) {
    depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
    if (depth < 0) return NULL;
    if (depth == MOST_BRACKETS) askeleton_reject_source(list, "its brackets are nested too deeply");
    at = *at == '"' ? askeleton_skip_quoted(at, end) : at + 1;
  }
  return depth == 0 ? at : NULL;
}

static askeleton_source open_brackets(const askeleton_source *source, const char *brackets,
                                      const char *problem) {
  const askeleton_span text = askeleton_source_text(source);
  if (text.end - text.start < 2 || *text.start != brackets[0] || text.end[-1] != brackets[1]) {
    reject_text(source, text, problem);
  }
  const askeleton_span body = askeleton_trimmed(text.start + 1, text.end - 1);
  askeleton_source opened = {source, NULL, body.start, body.end, 0};
  for (const char *at = body.start; body.start < body.end && at <= body.end; opened.count++) {
    const char *end = item_end(&opened, at);
    if (!end) reject_text(source, text, "has a quote or bracket that does not close");
    if (askeleton_trimmed(at, end).start == end) reject_text(source, text, "has an empty item");
    at = end + 1;
  }
  return opened;
}

askeleton_source askeleton_open_list(const askeleton_source *source) {
  return open_brackets(source, "{}", "is not a list such as {1,2}");
}

askeleton_source askeleton_open_array(const askeleton_source *source, size_t length) {
  const askeleton_source opened = askeleton_open_list(source);
  if (opened.count > length || (opened.count < length && length <= FULLY_LISTED_LENGTH)) {
    char problem[96];
    snprintf(problem, sizeof problem, "has %zu items for an array of %zu", opened.count, length);
    reject_text(source, askeleton_source_text(source), problem);
  }
  return opened;
}

askeleton_source askeleton_open_fields(const askeleton_source *source) {
  const askeleton_source keyed = {source, NULL, NULL, NULL, 0};
  return source->text ? open_brackets(source, "()", "is not a group such as (1,2)") : keyed;
}

askeleton_source askeleton_next(askeleton_source *opened, const char *name) {
  askeleton_source next = {opened, opened->text ? NULL : name, opened->text, NULL, 0};
  if (!opened->text) return next;
  if (opened->count == 0) reject_text(opened, askeleton_source_text(opened->parent), "has too few members");
  next.end = item_end(opened, opened->text);
  opened->text = next.end + 1;
  opened->count--;
  return next;
}

void askeleton_close_fields(const askeleton_source *opened) {
  if (opened->count > 0) reject_text(opened, askeleton_source_text(opened->parent), "has too many members");
}

int askeleton_read_presence(askeleton_source *opened) {
  int present;
  if (opened->text) return opened->count > 0;
  const askeleton_source flag = askeleton_next(opened, "has_value");
  askeleton_read_scalar(&flag, &present, sizeof present, ASKELETON_BOOLEAN);
  return present;
}

size_t askeleton_read_index(askeleton_source *opened, size_t alternatives) {
  size_t index;
  const askeleton_source source = askeleton_next(opened, "index");
  askeleton_read_scalar(&source, &index, sizeof index, ASKELETON_UNSIGNED);
  if (index >= alternatives) {
    reject_text(&source, askeleton_source_text(&source), "is no alternative of its variant");
  }
  return index;
}
