/* What the generated thunks and the explorer's interpreter know of each other. */
#ifndef ASKELETON_THUNK_H
#define ASKELETON_THUNK_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A thunk makes one call and then, with its variables still alive, runs the rest of the program. */
typedef void (*askeleton_thunk)(void);

enum {
  ASKELETON_VARIABLE = 1,    /* it lives in its thunk's frame */
  ASKELETON_POLYMORPHIC = 2, /* its first word changes when it is destroyed */
  ASKELETON_HANDLE = 4,      /* a newer pointer to the same block replaces it */
  ASKELETON_DESTROYED = 8,   /* its variable has a destructor, so it may own what it points to */
  ASKELETON_COLLECTS = 16    /* it has a container of raw pointers, which it may never free */
};

enum askeleton_phase { ASKELETON_NEVER_OPENED, ASKELETON_OPEN, ASKELETON_CLOSED };

typedef struct {
  void *address;
  int class_index;
  int flags;
  const void *variable; /* the variable that holds or owns it, if any */
  size_t variable_size;
  size_t count;                 /* of elements, where the call said */
  void *(*move_to_heap)(void *); /* for a parameter that takes ownership */
  enum askeleton_phase phase;
  int owner; /* of one that is open: the step that made what it was opened in, or -1 */
} askeleton_object;

/* Generated. */
extern const askeleton_thunk askeleton_thunks[];
void *askeleton_upcast(void *address, int from_class, int to_class);
/* Makes and releases an object of each other library. Absent if there is none. */
__attribute__((weak)) void askeleton_warm_up(void);
/* Returns 0 if the thunk threw. */
int askeleton_invoke(askeleton_thunk thunk);

/* The arguments of the running step, by position. */
void *askeleton_argument(int position, int class_index);
void *askeleton_moved_argument(int position, int class_index);
/* What a pointer that was passed by its address holds after the call. */
void askeleton_replace_argument(int position, void *address);
size_t askeleton_argument_count(int position);
int askeleton_is_given(int position);
/* Whether the running step's results are wanted. */
int askeleton_is_watched(void);

void askeleton_call_begins(void);
void askeleton_call_ends(void);
void askeleton_made(askeleton_object object);
/* The call formatted, opened or closed its argument. One at position 1 is opened within that at position 0. */
void askeleton_formatted(int position, int succeeded);
void askeleton_opened(int position, int succeeded);
void askeleton_closed(int position);
void askeleton_run_rest(void);

#ifdef __cplusplus
}
#endif

#endif
