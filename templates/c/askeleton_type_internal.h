/* What the files that walk described types share. Part of the askeleton runtime. */
#ifndef ASKELETON_TYPE_INTERNAL_H
#define ASKELETON_TYPE_INTERNAL_H

#include <stdint.h>
#include <string.h>

#include "askeleton_types.h"
#include "askeleton_value_internal.h"

/* Reads the members of a struct if it has `fields`, else writes them: with a `trail`, as a snapshot. */
struct askeleton_visitor {
  void (*visit)(askeleton_visitor *, int use, const askeleton_variable *member,
                const askeleton_variable *bound);
  askeleton_source *fields;
  size_t last_length; /* of the buffer that was read last */
  askeleton_sink *sink;
  askeleton_trail *trail;
};

void askeleton_read_value(const askeleton_source *source, void *value, const askeleton_type *type);
void askeleton_write_value(askeleton_sink *sink, const void *value, const askeleton_type *type);
void askeleton_write_truth(askeleton_sink *sink, int truth);

/* A pointer to `unsigned char` need not point to anything that ends with a zero. */
static inline int ends_with_zero(const askeleton_type *type) {
  return type && (type->scalar == ASKELETON_CHARACTER || type->kind == ASKELETON_IS_WIDE);
}

static inline int is_character(const askeleton_type *type) {
  if (ends_with_zero(type)) return 1;
  return type && type->kind == ASKELETON_IS_NUMBER && type->size == 1 && type->scalar != ASKELETON_BOOLEAN;
}

/* Whether a buffer of these is spelled as text. */
static inline int is_textual(const askeleton_type *type) {
  return is_character(type) || type->kind == ASKELETON_IS_VOID;
}

static inline int is_observable(const askeleton_type *type) {
  if (type && type->kind == ASKELETON_IS_ARRAY) return is_observable(type->of);
  return type && type->kind != ASKELETON_IS_OPAQUE && type->kind != ASKELETON_IS_VOID;
}

static inline size_t array_length(const askeleton_type *type) {
  return type->of->size ? type->size / type->of->size : 0;
}

static inline char *pointer_at(const void *address) {
  char *pointer;
  memcpy(&pointer, address, sizeof pointer);
  return pointer;
}

static inline const char *items_of(const askeleton_variable *buffer) {
  return buffer->type->kind == ASKELETON_IS_ARRAY ? buffer->address : pointer_at(buffer->address);
}

static inline askeleton_integer integer_at(const void *address, const askeleton_type *type) {
  const int is_signed =
      type->scalar == ASKELETON_SIGNED || (type->scalar == ASKELETON_CHARACTER && (char)-1 < 0);
  return askeleton_load_integer(address, type->size, is_signed);
}

/* A negative count is none. */
static inline size_t count_in(const askeleton_variable *variable) {
  const askeleton_integer count = integer_at(variable->address, variable->type);
  return count.is_negative ? 0 : (size_t)count.magnitude;
}

#endif
