/* What the files of the value codecs share. Part of the askeleton runtime. */
#ifndef ASKELETON_VALUE_INTERNAL_H
#define ASKELETON_VALUE_INTERNAL_H

#include "askeleton_values.h"

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 askeleton_bits;
#else
typedef unsigned long long askeleton_bits;
#endif

/* Text that need not end with a NUL. */
typedef struct {
  const char *start;
  const char *end;
} askeleton_span;

typedef struct {
  askeleton_bits magnitude;
  int is_negative;
} askeleton_integer;

#define ASKELETON_NUMBER_SIZE 48

askeleton_span askeleton_trimmed(const char *start, const char *end);
askeleton_span askeleton_span_of(const char *text);
int askeleton_span_is(askeleton_span span, const char *word);
int askeleton_span_is_any_case(askeleton_span span, const char *lower_case_word);
int askeleton_hex_digit(char character);

/* Just past the quote that closes the one at `start`, or NULL. */
const char *askeleton_skip_quoted(const char *start, const char *end);
/* The next byte that the text spells, from `*at` on; -1 for a malformed escape. */
int askeleton_next_byte(const char **at, const char *end, int is_quoted);
/* Takes off the quotes and returns 1; returns 0 for bare text and -1 for malformed quotes. */
int askeleton_strip_quotes(askeleton_span *span);

/* Each returns whether the whole of the text is such a value. */
int askeleton_parse_boolean(askeleton_span text, int *value);
int askeleton_parse_integer(askeleton_span text, askeleton_integer *value);
int askeleton_parse_character(askeleton_span text, char *value);
int askeleton_parse_real(askeleton_span text, int is_single, double *value);
int askeleton_parse_enum(askeleton_span text, const askeleton_enum *names, askeleton_bits *value);

askeleton_integer askeleton_load_integer(const void *from, size_t size, int is_signed);
void askeleton_store_integer(askeleton_integer value, void *to, size_t size);
/* In two's complement, cut to `size` bytes. */
askeleton_bits askeleton_bits_of(askeleton_integer value, size_t size);

void askeleton_format_integer(askeleton_integer value, char text[ASKELETON_NUMBER_SIZE]);
void askeleton_format_real(double value, int is_single, char text[ASKELETON_NUMBER_SIZE]);

/* The unqualified name of the enumerator at `*cursor`, which moves on to the next. */
askeleton_span askeleton_next_enumerator(const char **cursor);
askeleton_bits askeleton_enumerator_bits(const askeleton_enum *names, size_t index);
/* Lets askeleton_matches compare a name of this enum with a number. */
void askeleton_remember_enum(const askeleton_enum *names);

askeleton_span askeleton_source_text(const askeleton_source *source);
void askeleton_source_key(const askeleton_source *source, char key[ASKELETON_KEY_SIZE]);

/* The list under `key`, which is empty if the case has no such key. */
askeleton_source askeleton_optional_list_at(const char *key);
/* The newest stub of this case that askeleton_fake has made for a signature that begins so, or NULL. */
askeleton_stub *askeleton_stub_named(const char *signature, size_t length);
/* Ends a case whose code waits for ever for a reply. `stub` may be NULL. */
void askeleton_count_call(askeleton_stub *stub);

typedef enum {
  ASKELETON_USE_VALUE,
  ASKELETON_USE_IN,
  ASKELETON_USE_OUT,
  ASKELETON_USE_HANDLE,
  ASKELETON_USE_ADDRESS,
  ASKELETON_USE_UNSEEN
} askeleton_use;

typedef struct {
  askeleton_use use;
  askeleton_span name;
  askeleton_span length; /* starts at NULL if it has none */
} askeleton_parameter;

typedef struct {
  askeleton_span name;
  askeleton_parameter parameters[ASKELETON_MOST_PARAMETERS];
  size_t count;
} askeleton_signature;

void askeleton_parse_signature(const char *text, askeleton_signature *signature);
/* The number of elements at a parameter that has a length. */
size_t askeleton_length_of(const askeleton_signature *signature, size_t index,
                           const askeleton_fake_argument *arguments);

/* The length of the working folder and its slash, if the path begins with them, and else 0. */
size_t askeleton_length_of_folder(const char *path, size_t length);

/* Reads, writes or erases the case's storage, as the stub's `device` says. */
void askeleton_access_storage(const askeleton_stub *stub, const askeleton_signature *signature,
                              const askeleton_fake_argument *arguments);

/* Begins what the linker's --wrap puts in a function's place. All is weak, since a program may be linked
   without that option, or have wrappers of its own. */
#define ASKELETON_WRAPPER(result, name, parameters)      \
  __attribute__((weak)) result __real_##name parameters; \
  result __wrap_##name parameters;                       \
  __attribute__((weak)) result __wrap_##name parameters

/* A value is written between askeleton_begin_value and askeleton_end_value. */
void askeleton_begin_value(askeleton_sink *sink);
void askeleton_append(askeleton_sink *sink, const char *text, size_t length);
void askeleton_end_value(askeleton_sink *sink, askeleton_comparison comparison);
void askeleton_append_spelled(askeleton_sink *sink, const char *bytes, size_t length);

#endif
