/* What a C test uses to read its case and to check its results. Part of the askeleton runtime.
   It goes after the source under test. Each `...` is an optional description of the type: see the fixture. */
#ifndef ASKELETON_TEST_H
#define ASKELETON_TEST_H

#include "askeleton_describe.h"

/* The source has had its use of any macros with these names. */
#undef IN
#undef IN_ARRAY
#undef IN_BUFFER
#undef IN_FILE
#undef IN_PATH
#undef OUT_BUFFER
#undef EXPECT
#undef EXPECT_ARRAY
#undef EXPECT_CALLS
#undef EXPECT_FILE
#undef EXPECT_ITEMS
#undef EXPECT_SAME
#undef EXPECT_SNAPSHOT
#undef EXPECT_STREAM
#undef data
#undef size
#undef result

/* The value that the case holds under `key`. What it points to lives until the case ends. */
#define IN(type, key, ...) (*(__typeof__(type) *)askeleton_in(key, ASKELETON_DESCRIBED(type, __VA_ARGS__)))
#define IN_ARRAY(array, key, description) \
  __builtin_memcpy(array, askeleton_in(key, description), sizeof(array))

/* These two declare `name.data` and `name.size`: the elements that the case holds, and zeroed ones. */
#define IN_BUFFER(type, name, key, ...)                                        \
  struct { __typeof__(type) *data; size_t size; } name;                        \
  name.data = askeleton_in_buffer(key, ASKELETON_DESCRIBED(type, __VA_ARGS__), \
                                  _Generic(name.data, const __typeof__(type) *: 1, default: 0), &name.size)
#define OUT_BUFFER(type, name, length)                                \
  struct { __typeof__(type) *data; size_t size; } name = {0, length}; \
  name.data = askeleton_out_buffer(name.size, sizeof(type))

/* An open file with the text that the case holds. The code under test may close it. */
#define IN_FILE(key) askeleton_in_stream(key)
/* The name of a file with the text that the case holds, or for `nullptr` of no file. */
#define IN_PATH(key) askeleton_in_path(key)

/* Checks a result against `key`, or each of its members against `key.member`. */
#define EXPECT(key, value, ...)                                          \
  do {                                                                   \
    __auto_type askeleton_value = (value);                               \
    askeleton_expect(key, (const void *)&askeleton_value,                \
                     ASKELETON_DESCRIBED(askeleton_value, __VA_ARGS__)); \
  } while (0)
#define EXPECT_ARRAY(key, array, description) askeleton_expect(key, (const void *)(array), description)
#define EXPECT_SAME(key, one, other) EXPECT(key, (_Bool)((one) == (other)))
/* A negative count is none. */
#define EXPECT_ITEMS(key, items, count, ...)                                            \
  askeleton_expect_items(key, (const void *)(items), (count) > 0 ? (size_t)(count) : 0, \
                         ASKELETON_DESCRIBED(*(items), __VA_ARGS__))
/* A struct and those that it points to, as one line. */
#define EXPECT_SNAPSHOT(key, pointer, description) askeleton_expect_snapshot(key, pointer, description)
/* The arguments of each call that a stub has received. */
#define EXPECT_CALLS(key, stub) askeleton_expect_calls(key, (askeleton_function)(stub))
/* What a file now holds. */
#define EXPECT_STREAM(key, stream) askeleton_expect_stream(key, stream)
#define EXPECT_FILE(key, path) askeleton_expect_file(key, path)

#endif
