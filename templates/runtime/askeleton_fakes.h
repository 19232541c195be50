/* Fakes stand for what the code under test calls: callbacks, methods of interfaces and undefined functions.
   Part of the askeleton runtime.

   A fake's signature says what it does with each argument, as in "read(at, out data[length], length)":

     name          notes the value; of a pointer, the string or else whether it is null
     in name       notes what it points to
     out name      fills what it points to from the case's key `<fake>.name`
     handle name   stores a pointer that is not null in what it points to
     address name  notes the address, if it is that of a device's registers
     unseen name   notes nothing

   `[length]` is the number of elements: the name of another parameter, or a number.

   In place of its results, a callback's key may say `reads storage`, `writes storage`, `erases storage` or
   `succeeds`. It then returns zero, and works on the one storage device of the case. With
   `, but call 2 returns -5` added, its second call within the call under test does nothing and gives that. */
#ifndef ASKELETON_FAKES_H
#define ASKELETON_FAKES_H

#include "askeleton_registers.h"
#include "askeleton_scalars.h"

#ifdef __cplusplus
extern "C" {
#endif

struct askeleton_stub;

/* Gives the fake of a function or method the replies that the case holds under `key`, if it holds any. */
void askeleton_fake(const char *key, const char *signature);
/* The same for a system call, whose signature names only its second list, as in "recv(out data)". */
void askeleton_fake_system_call(const char *key, const char *signature);
/* Tells the newest stub behind this function pointer, if there is one, what its signature is. */
void askeleton_describe_fake(askeleton_function function, const char *signature);

/* Notes the calls of all fakes from here on, and then checks them, in their order, against `key`. */
void askeleton_watch_fakes(void);
void askeleton_expect_fake_calls(const char *key);

/* For a call that never returns: the fake that it calls after `count` others ends it. Include <setjmp.h>.

     askeleton_stop_after_calls(8);
     ASKELETON_UNTIL_STOPPED(blink_task(NULL)); */
void askeleton_stop_after_calls(int count);
#define ASKELETON_UNTIL_STOPPED(...)                                \
  __extension__({                                                   \
    if (!setjmp(*(jmp_buf *)askeleton_stop_point())) (void)(__VA_ARGS__); \
    askeleton_stop_after_calls(-1);                                 \
  })
void *askeleton_stop_point(void);

/* Of the allocations that the call makes, the one whose number the case holds under `key` fails.

     askeleton_fail_allocation("failing_allocation");
     list *result = ASKELETON_COUNTING_ALLOCATIONS(list_new()); */
void askeleton_fail_allocation(const char *key);
#define ASKELETON_COUNTING_ALLOCATIONS(...)                                                        \
  __extension__({                                                                                  \
    __attribute__((__cleanup__(askeleton_stop_counting_allocations), __unused__)) const int        \
        askeleton_is_counting = askeleton_count_allocations();                                     \
    __VA_ARGS__;                                                                                   \
  })
int askeleton_count_allocations(void);
/* Ends the case if that allocation was not reached. */
void askeleton_stop_counting_allocations(const int *unused);
/* The runtime's own allocations do not count. */
void askeleton_pause_counting(int pauses);

/* What a fake returns for a pointer to something that no case can hold, and for a new block of memory.
   Each is null where the case lists `false`. */
void *askeleton_fake_handle(struct askeleton_stub *fake);
void *askeleton_fake_memory(struct askeleton_stub *fake, size_t size);
/* Frees a block, unless it belongs to the case. */
void askeleton_fake_free(const void *block);

#ifdef __cplusplus
}
#endif

#endif
