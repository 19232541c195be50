/* The running case, as the value readers see it. Part of the askeleton runtime. */
#ifndef ASKELETON_CASE_H
#define ASKELETON_CASE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How an observed value is compared with the text that the case holds. */
typedef enum {
  ASKELETON_EXACT,  /* integers, booleans, characters and enumerators */
  ASKELETON_TEXT,   /* a string */
  ASKELETON_FLOAT,  /* holds single-precision numbers: compared with a tolerance */
  ASKELETON_DOUBLE, /* holds double-precision numbers: compared with a tolerance */
  ASKELETON_NESTED  /* a list or tuple with no floating-point number in it */
} askeleton_comparison;

/* The text after `key=`, quotes and escapes included, or NULL if the case has no such key. */
const char *askeleton_input(const char *key);

/* Lets the case hold an input, with its members, for a check that a null pointer kept from running. */
void askeleton_ignore(const char *key);

/* Reports a result, spelled as a .cfg file would spell it. */
void askeleton_observe(const char *key, const char *text, askeleton_comparison comparison);

/* Ends the case because `key` is missing or its text is no value of the wanted type. */
__attribute__((noreturn)) void askeleton_reject(const char *key, const char *problem);

/* Zeroed memory of exactly this size, so that a sanitizer sees any overrun. It lives until the case ends. */
void *askeleton_allocate(size_t size);

/* Calls `action(argument)` when the case ends, last registered first, before its memory goes. */
void askeleton_defer(void (*action)(void *), void *argument);

/* Sets an environment variable for the rest of the case. NULL unsets it. */
void askeleton_set_variable(const char *name, const char *value);

/* Unsets a variable that came from whoever runs the tests. One that a hook or an earlier call set stays. */
void askeleton_hide_variable(const char *name);

/* `EINVAL` and so on, since the numbers differ between systems. A number that has no name, 0 too, in digits. */
const char *askeleton_errno_name(void);
void askeleton_clear_errno(void);

#ifdef __cplusplus
}
#endif

#endif
