/* Logs the calls that a driver makes: a line for each, of `key=text` fields with tabs between them. */
#ifndef ASKELETON_RECORDER_H
#define ASKELETON_RECORDER_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most bytes of a text or file, and the most items of a list, that a case is given. */
enum { ASKELETON_LONGEST_INPUT = 8192 };

enum { ASKELETON_EXIT_NOT_STARTED = 89 };

/* Returns in a child process. The parent ends as the child does, with 128 plus the number of a signal. */
void askeleton_continue_as_child(void);

typedef void (*askeleton_function)(void);

/* Generated, with one element for each wrapped function. An original is where its own code goes on. */
extern const askeleton_function askeleton_wrappers[];
extern askeleton_function askeleton_originals[];

/* Makes `function` jump to `wrapper`, and returns its original. NULL if it has no room for the jump. */
askeleton_function askeleton_divert(void *function, askeleton_function wrapper);

void askeleton_log_open(const char *path);

/* Whether the call with this stack frame is within no other. If so, askeleton_log_end must follow. */
int askeleton_log_begin(const void *frame);
void askeleton_log_end(int threw);

/* Starts the line anew, as a call of this operation. */
void askeleton_log_operation(int operation);
/* Takes the arguments back, since no case can hold them. */
int askeleton_log_unfit(void);

/* Each of these returns whether a case can hold what it was given. */
int askeleton_log_address(const char *key, const volatile void *address);
int askeleton_log_bytes(const char *key, const void *bytes, size_t length);
int askeleton_log_string(const char *key, const char *text);
int askeleton_log_file(const char *key, FILE *stream);
int askeleton_log_path(const char *key, const char *path);

#ifdef __cplusplus
}
#endif

#endif
