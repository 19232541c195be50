/* Describes C types, so that their values can be read and observed. Part of the askeleton runtime.
   It goes before the source under test, out of reach of its macros. It includes no header of the C library,
   which would fix the feature-test macros and declare names that the source may have for its own. */
#ifndef ASKELETON_TYPES_H
#define ASKELETON_TYPES_H

#include "askeleton_case.h"
#include "askeleton_fakes.h"
#include "askeleton_hooks.h"
#include "askeleton_scalars.h"
#include "askeleton_scenario.h"

typedef enum {
  ASKELETON_IS_OPAQUE,
  ASKELETON_IS_VOID,
  ASKELETON_IS_NUMBER,
  ASKELETON_IS_WIDE, /* a number, of which several are text */
  ASKELETON_IS_ENUM,
  ASKELETON_IS_POINTER,
  ASKELETON_IS_ARRAY,
  ASKELETON_IS_STRUCT
} askeleton_kind;

typedef struct askeleton_visitor askeleton_visitor;

typedef struct askeleton_type {
  askeleton_kind kind;
  size_t size;
  askeleton_scalar scalar;
  const struct askeleton_type *of; /* what an array holds or a pointer points to, if that is known */
  const askeleton_enum *names;
  void (*visit_members)(askeleton_visitor *, void *self);
  const askeleton_function *stubs; /* of a function pointer */
} askeleton_type;

extern const askeleton_type askeleton_as_void[1], askeleton_as_block[1];
extern const askeleton_type askeleton_as_string[1], askeleton_as_const_string[1];

askeleton_kind askeleton_kind_of(int gcc_type_class);
/* `given` unless it is null. */
const askeleton_type *askeleton_either(const askeleton_type *given, const askeleton_type *deduced);

typedef struct {
  const char *name;
  void *address;
  const askeleton_type *type;
} askeleton_variable;

/* What a member of a struct is used for. */
enum {
  ASKELETON_FOR_INPUT = 1,
  ASKELETON_FOR_RESULT = 2,
  ASKELETON_FOR_SNAPSHOT = 4,
  ASKELETON_FOR_OUTPUT = ASKELETON_FOR_RESULT | ASKELETON_FOR_SNAPSHOT,
  ASKELETON_FOR_UNION = ASKELETON_FOR_INPUT | ASKELETON_FOR_RESULT,
  ASKELETON_FOR_ALL = ASKELETON_FOR_INPUT | ASKELETON_FOR_OUTPUT,
  ASKELETON_FOR_CAPACITY = ASKELETON_FOR_OUTPUT | 8 /* of the buffer before it */
};

/* `bound` is null, or the member that holds a buffer's length or end. Returns whether it was read. */
int askeleton_visit(askeleton_visitor *visitor, int use, const askeleton_variable *member,
                    const askeleton_variable *bound);
void askeleton_check_fit(askeleton_visitor *visitor, const char *name, int fits);

/* What these return lives until the case ends. */
void *askeleton_in(const char *key, const askeleton_type *type);
void *askeleton_in_buffer(const char *key, const askeleton_type *element, int is_const, size_t *length);
void *askeleton_out_buffer(size_t length, size_t element_size);
void *askeleton_in_stream(const char *key);
const char *askeleton_in_path(const char *key);

void askeleton_expect(const char *key, const void *value, const askeleton_type *type);
void askeleton_expect_items(const char *key, const void *items, size_t length, const askeleton_type *element);
void askeleton_expect_snapshot(const char *key, const void *subject, const askeleton_type *type);
void askeleton_expect_calls(const char *key, askeleton_function stub);
void askeleton_expect_stream(const char *key, void *stream);
void askeleton_expect_file(const char *key, const char *path);

/* The body of a stub. The first of the variables receives the result, and the others are the arguments. */
void askeleton_answer(askeleton_function stub, const askeleton_variable *variables, size_t count);
/* The same for a fake function. Returns what holds its replies. */
struct askeleton_stub *askeleton_answer_as(const char *signature, const askeleton_variable *variables,
                                           size_t count);

#endif
