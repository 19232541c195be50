/* Between the seccomp filter and the handler that it sends calls to. */
#ifndef ASKELETON_GUARD_SECCOMP_H
#define ASKELETON_GUARD_SECCOMP_H

#include <signal.h>

/* No checked call has a sixth argument, so this value there marks a call that the handler has approved. */
#define GUARD_APPROVED 0x61736b65L

/* x86 also has the calls from before those that take a folder: `open` beside `openat`. */
#if defined(__x86_64__) || defined(__i386__)
#define GUARD_HAS_OLD_CALLS
#endif

void askeleton_guard_handle_call(int signal, siginfo_t *info, void *context);

#endif
