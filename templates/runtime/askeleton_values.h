/* Reads values from a case and reports results to it. Part of the askeleton runtime. */
#ifndef ASKELETON_VALUES_H
#define ASKELETON_VALUES_H

#include <stddef.h>
#include <stdio.h>

#include "askeleton_case.h"
#include "askeleton_fakes.h"
#include "askeleton_scalars.h"

#ifdef __cplusplus
extern "C" {
#endif

#define ASKELETON_KEY_SIZE 512
/* Longer results are reported as a prefix, a length and a hash. */
#define ASKELETON_LONGEST_RESULT 2000

/* ---- Reading. Whatever is missing or does not fit ends the case through askeleton_reject. ---- */

/* Where a value is: under a key of the case, or inside a list. */
typedef struct askeleton_source {
  const struct askeleton_source *parent;
  const char *name; /* the last part of its key, or NULL inside a list */
  const char *text; /* inside a list its text; once opened, the items that are left */
  const char *end;
  size_t count; /* once opened, how many items are left */
} askeleton_source;

askeleton_source askeleton_source_at(const char *key);
__attribute__((noreturn)) void askeleton_reject_source(const askeleton_source *source, const char *problem);
int askeleton_is_null(const askeleton_source *source);

void askeleton_read_scalar(const askeleton_source *source, void *value, size_t size, askeleton_scalar kind);
/* `names` is NULL for an enum that is spelled by number. */
void askeleton_read_enum(const askeleton_source *source, void *value, size_t size, askeleton_scalar kind,
                         const askeleton_enum *names);
/* Characters of `unit` bytes in memory of the case, of exactly their size, plus one zero if `terminated`. */
void *askeleton_read_text(const askeleton_source *source, size_t unit, int terminated, size_t *length);
/* Fills the rest of the array with zeros, and returns the length of the text. */
size_t askeleton_read_text_into(const askeleton_source *source, void *array, size_t unit, size_t capacity);

/* Opens `{a,b}`. */
askeleton_source askeleton_open_list(const askeleton_source *source);
/* Opens a list for an array, which it must fill unless the array is long. */
askeleton_source askeleton_open_array(const askeleton_source *source, size_t length);
/* Opens `key.a`, `key.b`, or inside a list `(a,b)`. */
askeleton_source askeleton_open_fields(const askeleton_source *source);
/* The next item of an opened list, or the next of opened fields, which is called `name`. */
askeleton_source askeleton_next(askeleton_source *opened, const char *name);
/* Of opened fields: whether the optional that they spell has a value, and which alternative a variant has. */
int askeleton_read_presence(askeleton_source *opened);
size_t askeleton_read_index(askeleton_source *opened, size_t alternatives);
void askeleton_close_fields(const askeleton_source *opened);
/* Whether `buffer` is null and its length member has a key of its own, as where the callee allocates it. */
int askeleton_has_own_length(const askeleton_source *buffer, const char *length_member);

/* ---- Observing. A value is reported as soon as it is complete. ---- */

typedef struct {
  char key[ASKELETON_KEY_SIZE];
  size_t key_length;
  char text[ASKELETON_LONGEST_RESULT + 1];
  size_t length; /* of all that was written, which `text` may be too small for */
  unsigned long hash;
  unsigned brackets; /* how many are open */
  unsigned links;    /* how many smart pointers have been followed to get here */
  int needs_comma;
  int is_snapshot;
  askeleton_comparison comparison;
} askeleton_sink;

void askeleton_sink_at(askeleton_sink *sink, const char *key);
/* Starts a sink that keeps what is written to it, as items of a list, for askeleton_write_kept. */
void askeleton_sink_keeping(askeleton_sink *sink);
void askeleton_write_kept(askeleton_sink *sink, const askeleton_sink *kept);

void askeleton_write_scalar(askeleton_sink *sink, const void *value, size_t size, askeleton_scalar kind);
void askeleton_write_enum(askeleton_sink *sink, const void *value, size_t size, askeleton_scalar kind,
                          const askeleton_enum *names);
void askeleton_write_word(askeleton_sink *sink, const char *word);
/* These write `nullptr` for a null pointer. A string stops at a zero, and bytes drop trailing zeros. */
void askeleton_write_text(askeleton_sink *sink, const void *text, size_t unit, size_t length);
void askeleton_write_string(askeleton_sink *sink, const void *text, size_t unit, size_t limit);
void askeleton_write_bytes(askeleton_sink *sink, const void *bytes, size_t unit, size_t length);

void askeleton_begin_list(askeleton_sink *sink);
void askeleton_end_list(askeleton_sink *sink);
void askeleton_begin_fields(askeleton_sink *sink);
void askeleton_end_fields(askeleton_sink *sink);
/* Returns what askeleton_end_field needs. */
size_t askeleton_begin_field(askeleton_sink *sink, const char *name);
void askeleton_end_field(askeleton_sink *sink, size_t begun);

/* Writes a list in an order that depends on its items alone. `write_next` is called `count` times. */
void askeleton_write_sorted(askeleton_sink *sink, size_t count, void (*write_next)(askeleton_sink *, void *),
                            void *iterator);

/* The structs that a snapshot has shown, so that it refers back to them and does not repeat them. */
typedef struct {
  struct {
    const void *address;
    const void *type;
  } shown[24];
  size_t count;
} askeleton_trail;

/* Whether to write the struct's members and end the list. If not, a back reference or `...` was written. */
int askeleton_begin_node(askeleton_sink *sink, askeleton_trail *trail, const void *address, const void *type);

/* Whether the text of a case and the text of a result spell the same value. */
int askeleton_matches(const char *expected, const char *actual, askeleton_comparison comparison);

/* ---- Stubs, which hold the replies of a fake: see askeleton_fakes.h. ---- */

/* Further parameters of a fake are noted as values. */
#define ASKELETON_MOST_PARAMETERS 16

typedef enum { ASKELETON_RETURNS, ASKELETON_MALLOC, ASKELETON_REALLOC, ASKELETON_FREE } askeleton_role;

/* What a callback of a storage device does: see askeleton_fakes.h. */
typedef enum {
  ASKELETON_NO_DEVICE,
  ASKELETON_READS,
  ASKELETON_WRITES,
  ASKELETON_ERASES,
  ASKELETON_SUCCEEDS
} askeleton_device_use;

typedef struct askeleton_stub {
  struct askeleton_stub *earlier;
  askeleton_function function; /* what a callback's is found by; others are found by their signature */
  const char *signature;
  char key[ASKELETON_KEY_SIZE];
  askeleton_source origin;
  askeleton_source results;
  askeleton_source *fills[ASKELETON_MOST_PARAMETERS]; /* what is left for each parameter that it fills */
  unsigned long call_count;
  askeleton_role role;
  long successes; /* how many more allocations succeed; negative for all */
  askeleton_device_use device;
  unsigned long failing_call; /* of a device: the one that gives `origin` as its result, from 1 */
  askeleton_sink calls;
} askeleton_stub;

/* A stub lives until the case ends. */
askeleton_stub *askeleton_read_stub(const askeleton_source *source, askeleton_function function);
/* The newest such stub of this case, or NULL. */
askeleton_stub *askeleton_stub_for(askeleton_function function);
/* Whether a listed result is left to return. `stub` may be NULL. */
int askeleton_has_result(const askeleton_stub *stub);
/* A function pointer carries no state, so each stub of a case takes one of these functions for its own. */
askeleton_function askeleton_claim_stub(const askeleton_source *source,
                                        const askeleton_function functions[ASKELETON_STUB_SLOTS]);

/* One argument of a call to a fake. For a pointer, `address` and all after it are of what it points to. */
typedef struct {
  size_t count; /* its value as a length */
  int is_pointer;
  void *address;
  size_t size;
  int is_text;   /* several are spelled as text */
  int is_string; /* it is a `char` */
  int is_plain;  /* zero bytes are a value of it */
  /* Each is NULL if the type does not allow it, and is given `type`. */
  void (*write)(askeleton_sink *sink, const void *value, const void *type);
  void (*read)(const askeleton_source *source, void *value, const void *type);
  const void *type;
} askeleton_fake_argument;

void askeleton_describe_stub(askeleton_stub *stub, const char *signature);
/* Notes a call and fills its outputs. `stub` and `signature` may be NULL. */
void askeleton_serve(askeleton_stub *stub, const char *signature, const askeleton_fake_argument *arguments,
                     size_t count);
/* The same for a function or method. Returns its stub, or NULL if the case has set up none. */
askeleton_stub *askeleton_call_fake(const char *signature, const askeleton_fake_argument *arguments,
                                    size_t count);
/* Returns whether a call has been noted since askeleton_watch_fakes. */
int askeleton_stop_watching_fakes(void);

/* The arguments of an allocator or its partner. Starts as {NULL, 0, 1}. */
typedef struct {
  void *block;
  size_t last_size, product;
} askeleton_request;

void askeleton_request_size(askeleton_request *request, size_t size);
/* Does what the stub's role says. `stub` may be NULL, when the code kept it beyond its case. */
void *askeleton_stub_memory(askeleton_stub *stub, const askeleton_request *request);

/* ---- Files in the case's folder. They go when the case ends. ---- */

FILE *askeleton_in_file(const char *key);
const char *askeleton_in_path(const char *key);
/* NULL if there is no such file. The stream may have been closed, if askeleton_in_file made it. */
const char *askeleton_stream_contents(FILE *stream, size_t *length);
const char *askeleton_file_contents(const char *path, size_t *length);

/* askeleton_allocate, for an input: a stub that frees knows to leave it alone. */
void *askeleton_allocate_input(size_t count, size_t size);

#ifdef __cplusplus
}
#endif

#endif
