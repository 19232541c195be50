/* Turns a .cfg file, however an editor saved it, into UTF-8. Part of the askeleton runtime. */
#include "askeleton_cfg.h"

/* Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9f. */
static const unsigned short windows_1252[32] = {
    0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178};

static void add_code_point(askeleton_buffer *text, unsigned long code) {
  static const unsigned char lead[] = {0x00, 0xc0, 0xe0, 0xf0};
  const size_t extra = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  char bytes[4];
  for (size_t at = extra; at > 0; at--, code >>= 6) bytes[at] = (char)(0x80 | (code & 0x3f));
  bytes[0] = (char)(lead[extra] | code);
  askeleton_buffer_add(text, bytes, extra + 1);
}

/* The length of the UTF-8 character that the bytes start with, or 0 if they start with none. */
static size_t character_length(const unsigned char *bytes, size_t length) {
  static const unsigned long smallest[] = {0, 0x80, 0x800, 0x10000};
  const unsigned lead = bytes[0];
  if (lead < 0x80) return 1;
  if (lead < 0xc0 || lead > 0xf4) return 0;
  const size_t extra = (size_t)1 + (lead >= 0xe0) + (lead >= 0xf0);
  unsigned long code = lead & (0x3fu >> extra);
  for (size_t at = 1; at <= extra; at++) {
    if (at == length || (bytes[at] & 0xc0) != 0x80) return 0;
    code = code << 6 | (bytes[at] & 0x3fu);
  }
  return code < smallest[extra] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? 0 : extra + 1;
}

/* The line of the first byte that is not UTF-8, or 0. Also tells whether any character beyond ASCII is. */
static int first_stray_line(const unsigned char *bytes, size_t length, int *has_utf8) {
  int line = 1, stray_line = 0;
  for (size_t at = 0, size; at < length; at += size ? size : 1) {
    size = character_length(bytes + at, length - at);
    if (size > 1) *has_utf8 = 1;
    if (size == 0 && !stray_line) stray_line = line;
    line += bytes[at] == '\r' || (bytes[at] == '\n' && (at == 0 || bytes[at - 1] != '\r'));
  }
  return stray_line;
}

static unsigned long utf16_unit(const unsigned char *bytes, int big_endian) {
  return (unsigned long)bytes[!big_endian] << 8 | bytes[big_endian];
}

static int add_utf16(askeleton_buffer *text, const unsigned char *bytes, size_t length, int big_endian) {
  if (length % 2) return 0;
  for (size_t at = 0; at < length; at += 2) {
    unsigned long code = utf16_unit(bytes + at, big_endian);
    if (code >= 0xd800 && code < 0xe000) {
      at += 2;
      const unsigned long low = at < length ? utf16_unit(bytes + at, big_endian) : 0;
      if (code >= 0xdc00 || low < 0xdc00 || low >= 0xe000) return 0;
      code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
    }
    add_code_point(text, code);
  }
  return 1;
}

const char *askeleton_cfg_decode(askeleton_buffer *text, const unsigned char *bytes, size_t length,
                                 int *line) {
  const unsigned first = length >= 2 ? bytes[0] : 0, second = length >= 2 ? bytes[1] : 0;
  const int big_endian = (first == 0xfe && second == 0xff) || (!first && second);
  *line = 1;
  if (big_endian || (first == 0xff && second == 0xfe) || (first && !second)) {
    return add_utf16(text, bytes, length, big_endian) ? NULL : "damaged UTF-16: save the file as UTF-8";
  }
  int has_utf8 = 0;
  *line = first_stray_line(bytes, length, &has_utf8);
  if (*line == 0) {
    askeleton_buffer_add(text, (const char *)bytes, length);
    return NULL;
  }
  if (has_utf8) return "a byte that is not UTF-8, in a file that holds UTF-8: type that character again";
  for (size_t at = 0; at < length; at++) {
    add_code_point(text, bytes[at] >= 0x80 && bytes[at] < 0xa0 ? windows_1252[bytes[at] - 0x80] : bytes[at]);
  }
  return NULL;
}
