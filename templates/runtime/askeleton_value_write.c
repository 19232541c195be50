/* Spells results and reports them to the running case. Part of the askeleton runtime. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "askeleton_value_internal.h"

#define PREFIX_LENGTH 120
#define DEEPEST_NODE 12
#define EMPTY_HASH 0x811c9dc5ul

static unsigned long hashed(unsigned long hash, const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) hash = (uint32_t)((hash ^ (unsigned char)bytes[i]) * 0x01000193ull);
  return hash;
}

static void clear(askeleton_sink *sink) {
  sink->length = 0;
  sink->hash = EMPTY_HASH;
  sink->needs_comma = 0;
  sink->comparison = ASKELETON_NESTED;
}

static void extend_key(askeleton_sink *sink, const char *part) {
  while (*part && sink->key_length < ASKELETON_KEY_SIZE - 1) sink->key[sink->key_length++] = *part++;
}

void askeleton_sink_at(askeleton_sink *sink, const char *key) {
  sink->key_length = 0;
  sink->brackets = sink->links = 0;
  sink->is_snapshot = 0;
  extend_key(sink, key);
  clear(sink);
}

void askeleton_sink_keeping(askeleton_sink *sink) {
  askeleton_sink_at(sink, "");
  sink->brackets = 1;
}

void askeleton_append(askeleton_sink *sink, const char *text, size_t length) {
  const size_t room = sink->length < ASKELETON_LONGEST_RESULT ? ASKELETON_LONGEST_RESULT - sink->length : 0;
  const size_t kept = length < room ? length : room;
  if (kept > 0) memcpy(sink->text + sink->length, text, kept);
  /* Only what `text` has no room for is hashed now, since most results are short. */
  if (kept < length) sink->hash = hashed(sink->hash, text + kept, length - kept);
  sink->length += length;
}

static void append_word(askeleton_sink *sink, const char *word) {
  askeleton_append(sink, word, strlen(word));
}

static void append_summary(askeleton_sink *sink, const char *prefix, size_t length, unsigned long hash) {
  char summary[PREFIX_LENGTH + 64];
  memcpy(summary, prefix, PREFIX_LENGTH);
  const int added = snprintf(summary + PREFIX_LENGTH, 64, "... (%zu characters, hash %08lx)", length, hash);
  askeleton_append_spelled(sink, summary, PREFIX_LENGTH + (size_t)added);
}

/* Returns whether the text was too long, and is now a summary. */
static int finish_text(askeleton_sink *sink) {
  const size_t length = sink->length;
  if (length > ASKELETON_LONGEST_RESULT) {
    const unsigned long hash = hashed(sink->hash, sink->text, ASKELETON_LONGEST_RESULT);
    clear(sink);
    append_summary(sink, sink->text, length, hash);
  }
  sink->text[sink->length] = '\0';
  return length > ASKELETON_LONGEST_RESULT;
}

void askeleton_begin_value(askeleton_sink *sink) {
  if (sink->needs_comma) askeleton_append(sink, ", ", sink->is_snapshot ? 2 : 1);
  sink->needs_comma = 0;
}

void askeleton_end_value(askeleton_sink *sink, askeleton_comparison comparison) {
  if (sink->brackets > 0) {
    /* A list is compared with the widest tolerance that any of its items needs. */
    const int is_real = comparison == ASKELETON_FLOAT || comparison == ASKELETON_DOUBLE;
    if (is_real && sink->comparison != ASKELETON_FLOAT) sink->comparison = comparison;
    sink->needs_comma = 1;
    return;
  }
  if (finish_text(sink)) comparison = ASKELETON_TEXT;
  sink->key[sink->key_length] = '\0';
  askeleton_observe(sink->key, sink->text, comparison);
  clear(sink);
}

static void write_as(askeleton_sink *sink, const char *text, askeleton_comparison comparison) {
  askeleton_begin_value(sink);
  append_word(sink, text);
  askeleton_end_value(sink, comparison);
}

void askeleton_write_word(askeleton_sink *sink, const char *word) { write_as(sink, word, ASKELETON_EXACT); }

void askeleton_write_kept(askeleton_sink *sink, const askeleton_sink *kept) {
  askeleton_sink copy = *kept;
  finish_text(&copy);
  if (copy.length > 0) write_as(sink, copy.text, copy.comparison);
}

void askeleton_write_scalar(askeleton_sink *sink, const void *value, size_t size, askeleton_scalar kind) {
  char text[ASKELETON_NUMBER_SIZE];
  if (kind == ASKELETON_CHARACTER) {
    askeleton_begin_value(sink);
    askeleton_append_spelled(sink, (const char *)value, 1);
    askeleton_end_value(sink, ASKELETON_EXACT);
  } else if (kind == ASKELETON_REAL) {
    const int is_single = size == sizeof(float);
    const double real = is_single                ? (double)*(const float *)value
                        : size == sizeof(double) ? *(const double *)value
                                                 : (double)*(const long double *)value;
    askeleton_format_real(real, is_single, text);
    write_as(sink, text, is_single ? ASKELETON_FLOAT : ASKELETON_DOUBLE);
  } else {
    const askeleton_integer number = askeleton_load_integer(value, size, kind == ASKELETON_SIGNED);
    askeleton_format_integer(number, text);
    askeleton_write_word(sink, kind != ASKELETON_BOOLEAN ? text : number.magnitude ? "true" : "false");
  }
}

/* Appends, if `sink` is given, the names that make up `bits`. Returns whether they make up all of it. */
static int append_names(askeleton_sink *sink, const askeleton_enum *names, askeleton_bits bits,
                        int as_flags) {
  const char *cursor = names->names;
  for (size_t i = 0; i < names->count; i++) {
    const askeleton_bits own = askeleton_enumerator_bits(names, i);
    const askeleton_span name = sink ? askeleton_next_enumerator(&cursor) : askeleton_span_of("");
    if (as_flags ? (own & (own - 1)) != 0 || (own & bits) == 0 : own != bits) continue;
    bits &= ~own;
    if (sink) askeleton_append(sink, name.start, (size_t)(name.end - name.start));
    if (bits == 0) return 1;
    if (sink) askeleton_append(sink, "|", 1);
  }
  return 0;
}

void askeleton_write_enum(askeleton_sink *sink, const void *value, size_t size, askeleton_scalar kind,
                          const askeleton_enum *names) {
  const askeleton_bits bits = askeleton_load_integer(value, size, 0).magnitude;
  const int has_name = names && append_names(NULL, names, bits, 0);
  if (names) askeleton_remember_enum(names);
  if (!has_name && !(names && names->are_flags && append_names(NULL, names, bits, 1))) {
    askeleton_write_scalar(sink, value, size, kind);
    return;
  }
  askeleton_begin_value(sink);
  append_names(sink, names, bits, !has_name);
  askeleton_end_value(sink, ASKELETON_EXACT);
}

static uint32_t unit_at(const void *text, size_t unit, size_t index) {
  if (unit == 1) return ((const uint8_t *)text)[index];
  return unit == 2 ? ((const uint16_t *)text)[index] : ((const uint32_t *)text)[index];
}

static const char *to_utf8(const void *text, size_t unit, size_t *length) {
  char *bytes = (char *)askeleton_allocate(*length * 4 + 1);
  size_t count = 0;
  for (size_t i = 0; i < *length; i++) {
    uint32_t point = unit_at(text, unit, i);
    if (unit == 2 && point >> 10 == 0x36 && i + 1 < *length && unit_at(text, unit, i + 1) >> 10 == 0x37) {
      point = 0x10000 + ((point & 0x3ff) << 10 | (unit_at(text, unit, ++i) & 0x3ff));
    }
    if (point > 0x10ffff) point = 0xfffd;
    int following = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    bytes[count++] = (char)(following ? (0xff80u >> following | point >> 6 * following) & 0xff : point);
    while (following-- > 0) bytes[count++] = (char)(0x80 | (point >> 6 * following & 0x3f));
  }
  *length = count;
  return bytes;
}

void askeleton_write_text(askeleton_sink *sink, const void *text, size_t unit, size_t length) {
  if (!text) {
    write_as(sink, "nullptr", ASKELETON_TEXT);
    return;
  }
  const char *bytes = unit == 1 ? (const char *)text : to_utf8(text, unit, &length);
  askeleton_begin_value(sink);
  if (length > ASKELETON_LONGEST_RESULT)
    append_summary(sink, bytes, length, hashed(EMPTY_HASH, bytes, length));
  else askeleton_append_spelled(sink, bytes, length);
  askeleton_end_value(sink, ASKELETON_TEXT);
}

void askeleton_write_string(askeleton_sink *sink, const void *text, size_t unit, size_t limit) {
  size_t length = 0;
  while (text && length < limit && unit_at(text, unit, length) != 0) length++;
  /* The case's folder differs from run to run, and one such path would make a whole snapshot useless. */
  const size_t folder = sink->is_snapshot && unit == 1 ? askeleton_length_of_folder((const char *)text, length) : 0;
  askeleton_write_text(sink, folder ? (const char *)text + folder : text, unit, length - folder);
}

void askeleton_write_bytes(askeleton_sink *sink, const void *bytes, size_t unit, size_t length) {
  while (bytes && length > 0 && unit_at(bytes, unit, length - 1) == 0) length--;
  askeleton_write_text(sink, bytes, unit, length);
}

static void open_bracket(askeleton_sink *sink, const char *bracket) {
  askeleton_begin_value(sink);
  askeleton_append(sink, bracket, 1);
  sink->brackets++;
}

static void close_bracket(askeleton_sink *sink, const char *bracket) {
  askeleton_append(sink, bracket, 1);
  sink->brackets--;
  askeleton_end_value(sink, sink->comparison);
}

void askeleton_begin_list(askeleton_sink *sink) { open_bracket(sink, "{"); }

void askeleton_end_list(askeleton_sink *sink) { close_bracket(sink, "}"); }

void askeleton_begin_fields(askeleton_sink *sink) {
  if (sink->brackets > 0) open_bracket(sink, sink->is_snapshot ? "{" : "(");
}

void askeleton_end_fields(askeleton_sink *sink) {
  if (sink->brackets > 0) close_bracket(sink, sink->is_snapshot ? "}" : ")");
}

size_t askeleton_begin_field(askeleton_sink *sink, const char *name) {
  const size_t begun = sink->key_length;
  if (sink->brackets == 0) {
    extend_key(sink, ".");
    extend_key(sink, name);
  } else if (sink->is_snapshot) {
    askeleton_begin_value(sink);
    append_word(sink, name);
    append_word(sink, ": ");
  }
  return begun;
}

void askeleton_end_field(askeleton_sink *sink, size_t begun) { sink->key_length = begun; }

int askeleton_begin_node(askeleton_sink *sink, askeleton_trail *trail, const void *address,
                         const void *type) {
  for (size_t i = 0; i < trail->count; i++) {
    if (trail->shown[i].address != address || trail->shown[i].type != type) continue;
    char reference[ASKELETON_NUMBER_SIZE];
    snprintf(reference, sizeof reference, "@%zu", i + 1);
    askeleton_write_word(sink, reference);
    return 0;
  }
  if (trail->count == sizeof trail->shown / sizeof *trail->shown || sink->brackets >= DEEPEST_NODE) {
    askeleton_write_word(sink, "...");
    return 0;
  }
  trail->shown[trail->count].address = address;
  trail->shown[trail->count++].type = type;
  askeleton_begin_list(sink);
  return 1;
}

/* Numbers go in the order of their value, as do the pairs of a map by their key; the rest by their text. */
static int compare_items(const void *left, const void *right) {
  const char *texts[] = {*(const char *const *)left, *(const char *const *)right};
  double numbers[2];
  int are_numbers[2];
  for (int i = 0; i < 2; i++) {
    const char *start = texts[i] + (*texts[i] == '(');
    const askeleton_span first = {start, start + strcspn(start, ",)")};
    are_numbers[i] = askeleton_parse_real(first, 0, &numbers[i]) && numbers[i] == numbers[i];
  }
  if (are_numbers[0] != are_numbers[1]) return are_numbers[1] - are_numbers[0];
  if (are_numbers[0] && numbers[0] != numbers[1]) return numbers[0] < numbers[1] ? -1 : 1;
  return strcmp(texts[0], texts[1]);
}

void askeleton_write_sorted(askeleton_sink *sink, size_t count, void (*write_next)(askeleton_sink *, void *),
                            void *iterator) {
  char **texts = (char **)askeleton_allocate((count + 1) * sizeof *texts);
  askeleton_sink item;
  askeleton_begin_list(sink);
  for (size_t i = 0; i < count; i++) {
    askeleton_sink_keeping(&item);
    item.links = sink->links;
    item.comparison = sink->comparison;
    write_next(&item, iterator);
    sink->comparison = item.comparison;
    finish_text(&item);
    texts[i] = strcpy((char *)askeleton_allocate(item.length + 1), item.text);
  }
  qsort(texts, count, sizeof *texts, compare_items);
  for (size_t i = 0; i < count; i++) askeleton_write_word(sink, texts[i]);
  askeleton_end_list(sink);
}
