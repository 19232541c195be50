/* Notes a statement of another machine's assembly, which the build's macros have turned into a call.
   Part of the askeleton runtime. */
#include <ctype.h>
#include <string.h>

#include "askeleton_value_internal.h"

enum { LONGEST_TEXT = 80 };

/* The instructions, in lower case and on one line: what is quoted before the first colon. */
static void copy_instructions(const char *statement, char text[LONGEST_TEXT]) {
  size_t length = 0;
  int is_quoted = 0;
  for (const char *at = statement; *at && (is_quoted || *at != ':') && length + 1 < LONGEST_TEXT; at++) {
    const int is_blank = *at == ' ' || (*at == '\\' && at[1] && at++);
    if (!is_blank && *at == '"') is_quoted = !is_quoted;
    else if (!is_blank) text[length++] = (char)tolower((unsigned char)*at);
    else if (length > 0 && text[length - 1] != ' ') text[length++] = ' ';
  }
  while (length > 0 && text[length - 1] == ' ') length--;
  text[length] = '\0';
}

/* Reading a status register gives zero. Any other result, or an access to memory, would be made up. */
static int computes(const char *statement, const char *instructions) {
  if (strncmp(instructions, "mrs ", 4) == 0 || strncmp(instructions, "csrr", 4) == 0) return 0;
  return strstr(statement, "\"=") || strstr(statement, "\"+") || strstr(statement, "[%") || strstr(statement, "(%");
}

static void write_instructions(askeleton_sink *sink, const void *text, const void *type) {
  (void)type;
  askeleton_write_string(sink, text, 1, LONGEST_TEXT);
}

int askeleton_assembly(const char *statement);
int askeleton_assembly(const char *statement) {
  char instructions[LONGEST_TEXT];
  askeleton_fake_argument argument;
  copy_instructions(statement, instructions);
  /* With no instruction, it only restrains the compiler. */
  if (!*instructions) return 0;
  if (computes(statement, instructions)) askeleton_reject("assembly", "it computes with another machine's instructions");
  memset(&argument, 0, sizeof argument);
  argument.address = instructions;
  argument.write = write_instructions;
  askeleton_serve(NULL, "asm(text)", &argument, 1);
  return 0;
}
