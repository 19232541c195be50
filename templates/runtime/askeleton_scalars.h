/* The simplest values: numbers, enums and functions. Part of the askeleton runtime. */
#ifndef ASKELETON_SCALARS_H
#define ASKELETON_SCALARS_H

#include <stddef.h>

typedef enum {
  ASKELETON_BOOLEAN,
  ASKELETON_CHARACTER,
  ASKELETON_SIGNED,
  ASKELETON_UNSIGNED,
  ASKELETON_REAL
} askeleton_scalar;

/* Has static storage. */
typedef struct {
  const char *names; /* the enumerators, separated by commas; qualifiers are ignored */
  const void *values;
  size_t count;
  size_t size; /* of one value */
  int are_flags;
} askeleton_enum;

typedef void (*askeleton_function)(void);

/* How many stubs of one signature a case can tell apart. */
#define ASKELETON_STUB_SLOTS 8

#endif
