/* Traces one of the project's own tests: which watched lines run, and what watched calls take and give. */
#ifndef ASKELETON_TRACE_H
#define ASKELETON_TRACE_H

#include <stddef.h>
#include <stdint.h>

/* A value to log: the word in `slot` of a call's frame, or what lies `offset` bytes behind it. */
typedef struct {
  char moment; /* 'i' on the way in, 'o' on the way out */
  char kind;   /* 'b' bytes, 'n' whether null, 't' pointer to text, 'a' array of text, 's' pointer and length */
  int slot, is_indirect, offset, size;
  int length_slot; /* of the argument that bounds a text, or -1 */
} askeleton_trace_value;

/* log.c */
void askeleton_trace_open(const char *path);
void askeleton_trace_write(const char *text, size_t length);
/* Copies memory that may not be readable. Returns whether it was. */
int askeleton_trace_peek(void *to, uintptr_t from, size_t size);
/* Where the executable was loaded. Its addresses in the probe file and in the log count from there. */
uintptr_t askeleton_trace_origin(void);

/* lines.c */
void askeleton_trace_watch_line(uintptr_t address);
void askeleton_trace_start_lines(void);

/* switch.c: the planted fault that is on, or 0. */
extern int askeleton_trace_fault;

/* calls.c. Values belong to the function that was watched last. */
void askeleton_trace_watch_function(uintptr_t address, int id, int is_edited);
void askeleton_trace_watch_value(askeleton_trace_value value);

#endif
