/* Text for messages and result files. Part of the askeleton runtime. */
#include <string.h>

#include "askeleton_run_internal.h"

void askeleton_add_json(askeleton_buffer *text, const char *string) {
  askeleton_buffer_add(text, "\"", 1);
  for (; *string; string++) {
    const unsigned char byte = (unsigned char)*string;
    if (byte < ' ' || byte == '"' || byte == '\\') askeleton_buffer_print(text, "\\u%04x", byte);
    else askeleton_buffer_add(text, string, 1);
  }
  askeleton_buffer_add(text, "\"", 1);
}

/* Plain ASCII, so that whatever a case printed is safe in a terminal and in XML. */
void askeleton_add_excerpt(askeleton_buffer *text, const char *string, size_t limit) {
  for (; *string && limit > 0; string++, limit--) {
    const unsigned char byte = (unsigned char)*string;
    if ((byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t') askeleton_buffer_add(text, string, 1);
    else askeleton_buffer_print(text, "\\x%02x", byte);
  }
  if (*string) askeleton_buffer_print(text, "... (%zu more bytes)", strlen(string));
}

size_t askeleton_edit_distance(const char *left, const char *right) {
  enum { LONGEST = 128 };
  size_t row[LONGEST + 1];
  const size_t length = strlen(right) < LONGEST ? strlen(right) : LONGEST;
  for (size_t j = 0; j <= length; j++) row[j] = j;
  for (; *left; left++) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= length; j++) {
      const size_t replaced = diagonal + (*left != right[j - 1]);
      const size_t shifted = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
      diagonal = row[j];
      row[j] = replaced < shifted ? replaced : shifted;
    }
  }
  return row[length];
}
