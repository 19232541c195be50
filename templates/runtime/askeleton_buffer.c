/* Part of the askeleton runtime. */
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700

#include "askeleton_buffer.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void askeleton_give_up(const char *action, const char *subject) {
  fprintf(stderr, "askeleton: cannot %s %s: %s\n", action, subject, strerror(errno));
  exit(2);
}

static void *resize(void *memory, size_t size) {
  memory = realloc(memory, size);
  if (!memory) askeleton_give_up("allocate", "memory");
  return memory;
}

/* Lengthens the text by `length` bytes and returns where they start. */
static char *extend(askeleton_buffer *buffer, size_t length) {
  if (buffer->length + length >= buffer->capacity) {
    buffer->capacity = 2 * (buffer->length + length) + 16;
    buffer->bytes = resize(buffer->bytes, buffer->capacity);
  }
  buffer->length += length;
  buffer->bytes[buffer->length] = '\0';
  return buffer->bytes + buffer->length - length;
}

void askeleton_buffer_add(askeleton_buffer *buffer, const char *bytes, size_t length) {
  memcpy(extend(buffer, length), bytes, length);
}

void askeleton_buffer_print(askeleton_buffer *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  if (length < 0) return;
  va_start(arguments, format);
  vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
  va_end(arguments);
}

int askeleton_buffer_read(askeleton_buffer *buffer, int descriptor) {
  char chunk[8192];
  ssize_t length;
  extend(buffer, 0);
  while ((length = read(descriptor, chunk, sizeof chunk)) > 0) {
    askeleton_buffer_add(buffer, chunk, (size_t)length);
  }
  return length == 0;
}

void *askeleton_grow_array(void *items, size_t count, size_t item_size) {
  const int is_full = (count & (count - 1)) == 0; /* the capacity is the next power of two */
  if (is_full) items = resize(items, (count ? 2 * count : 1) * item_size);
  memset((char *)items + count * item_size, 0, item_size);
  return items;
}
