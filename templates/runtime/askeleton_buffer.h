/* A string that grows. Part of the askeleton runtime. */
#ifndef ASKELETON_BUFFER_H
#define ASKELETON_BUFFER_H

#include <stddef.h>

/* Starts zeroed. Once anything was added, `bytes` ends with a NUL and is the holder's to free. */
typedef struct {
  char *bytes;
  size_t length, capacity;
} askeleton_buffer;

void askeleton_buffer_add(askeleton_buffer *buffer, const char *bytes, size_t length);
__attribute__((format(printf, 2, 3))) void askeleton_buffer_print(askeleton_buffer *buffer,
                                                                  const char *format, ...);

/* Adds all that is left to read from a file descriptor. Returns 0 if reading failed. */
int askeleton_buffer_read(askeleton_buffer *buffer, int descriptor);

/* Makes room in an array of `count` items for one more, zeroed. Returns the array, which may have moved. */
void *askeleton_grow_array(void *items, size_t count, size_t item_size);

/* Ends the program over a fault that no test could survive, naming `errno`. */
__attribute__((noreturn)) void askeleton_give_up(const char *action, const char *subject);

#endif
