/* Blanks, quotes and escapes. Part of the askeleton runtime. */
#include <string.h>

#include "askeleton_value_internal.h"

static int is_blank(char character) {
  return character == ' ' || character == '\t' || character == '\r' || character == '\n';
}

askeleton_span askeleton_trimmed(const char *start, const char *end) {
  askeleton_span span;
  while (start < end && is_blank(*start)) start++;
  while (start < end && is_blank(end[-1])) end--;
  span.start = start;
  span.end = end;
  return span;
}

askeleton_span askeleton_span_of(const char *text) { return askeleton_trimmed(text, text + strlen(text)); }

int askeleton_span_is(askeleton_span span, const char *word) {
  while (span.start < span.end && *word && *span.start == *word) span.start++, word++;
  return span.start == span.end && !*word;
}

int askeleton_span_is_any_case(askeleton_span span, const char *lower_case_word) {
  const char *word = lower_case_word;
  while (span.start < span.end && *word && (*span.start | 0x20) == *word) span.start++, word++;
  return span.start == span.end && !*word;
}

int askeleton_hex_digit(char character) {
  const int letter = character | 0x20;
  if (character >= '0' && character <= '9') return character - '0';
  return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

const char *askeleton_skip_quoted(const char *start, const char *end) {
  for (const char *at = start + 1; at < end; at++) {
    if (*at == '"') return at + 1;
    if (*at == '\\' && at + 1 < end) at++;
  }
  return NULL;
}

int askeleton_strip_quotes(askeleton_span *span) {
  if (span->start == span->end || *span->start != '"') return 0;
  if (askeleton_skip_quoted(span->start, span->end) != span->end) return -1;
  span->start++;
  span->end--;
  return 1;
}

int askeleton_next_byte(const char **at, const char *end, int is_quoted) {
  const char first = *(*at)++;
  if (first != '\\' || !is_quoted) return (unsigned char)first;
  if (*at == end) return -1;
  switch (*(*at)++) {
    case '\\': return '\\';
    case '"': return '"';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case 'x': break;
    default: return -1;
  }
  if (end - *at < 2) return -1;
  const int high = askeleton_hex_digit(*(*at)++);
  const int low = askeleton_hex_digit(*(*at)++);
  return high < 0 || low < 0 ? -1 : high * 16 + low;
}

/* Inside a list nothing says which items are text, so text must not pass for anything else. */
static int passes_for_scalar(askeleton_span text) {
  static const char *const words[] = {"true", "false", "nan", "inf", "infinity"};
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
    if (askeleton_span_is_any_case(text, words[i])) return 1;
  }
  return strchr("-+.0123456789", *text.start) != NULL;
}

static int needs_quotes(askeleton_span text, int in_list) {
  if (text.start == text.end || *text.start == ' ' || text.end[-1] == ' ') return 1;
  for (const char *at = text.start; at < text.end; at++) {
    if (*at < ' ' || *at > '~' || *at == ';' || *at == '#' || *at == '"') return 1;
    if (in_list && strchr(",(){}:", *at)) return 1;
  }
  return askeleton_span_is(text, "nullptr") || (in_list && passes_for_scalar(text));
}

void askeleton_append_spelled(askeleton_sink *sink, const char *bytes, size_t length) {
  static const char special[] = "\\\"\n\r\t";
  static const char digits[] = "0123456789abcdef";
  const askeleton_span text = {bytes, bytes + length};
  if (!sink->is_snapshot && !needs_quotes(text, sink->brackets > 0)) {
    askeleton_append(sink, bytes, length);
    return;
  }

  askeleton_append(sink, "\"", 1);
  for (const char *at = text.start; at < text.end; at++) {
    const unsigned char byte = (unsigned char)*at;
    const char *named = byte ? strchr(special, byte) : NULL;
    if (named) {
      const char escape[] = {'\\', "\\\"nrt"[named - special]};
      askeleton_append(sink, escape, sizeof escape);
    } else if (byte < ' ' || byte > '~') {
      const char escape[] = {'\\', 'x', digits[byte >> 4], digits[byte & 15]};
      askeleton_append(sink, escape, sizeof escape);
    } else {
      askeleton_append(sink, at, 1);
    }
  }
  askeleton_append(sink, "\"", 1);
}
