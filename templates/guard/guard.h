/* What the parts of the guard share. The guard is linked only into programs that askeleton itself runs. */
#ifndef ASKELETON_GUARD_H
#define ASKELETON_GUARD_H

#include <sys/types.h>

#define GUARD_WRITE "write outside the scratch folder"
#define GUARD_DELETE "delete outside the scratch folder"
#define GUARD_CHANGE "change a file outside the scratch folder"
#define GUARD_DEVICE "use a device"
#define GUARD_PROCESS "start a process"
#define GUARD_SIGNAL "send a signal"
#define GUARD_SOCKET "open a socket"
#define GUARD_SPY "read another process's memory"
#define GUARD_ADMINISTER "administer the machine"

#define GUARD_COUNT(array) (sizeof(array) / sizeof *(array))

/* Told what was about to happen, possibly within a signal handler. The host program may define its own.
   If that returns, the process ends. */
void askeleton_guard_stopped(const char *what);

/* guard.c */
__attribute__((noreturn)) void askeleton_guard_stop(const char *what);
int askeleton_guard_is_on(void);
void askeleton_guard_check_fork(void);
void askeleton_guard_enter_child(void);
void askeleton_guard_check_kill(pid_t target);

/* paths.c. A `folder` is a descriptor or AT_FDCWD. Each check returns only if the call may go ahead. */
int askeleton_guard_set_folders(const char *lines);
const char *askeleton_guard_folder(size_t index); /* NULL after the last */
const char *askeleton_guard_harmless_device(size_t index);
void askeleton_guard_check_open(int folder, const char *path, int flags);
/* The name itself, as unlink or rename would take it. */
void askeleton_guard_check_entry(int folder, const char *path, const char *what);
/* The name and the file that it leads to. With no path, the descriptor's own file. */
void askeleton_guard_check_file(int folder, const char *path, const char *what);
void askeleton_guard_check_mkdir(int folder, const char *path);
void askeleton_guard_check_mknod(int folder, const char *path, mode_t mode);

/* privileges.c. Each does what the system allows, and nothing where it allows nothing. */
void askeleton_guard_drop_capabilities(void);
void askeleton_guard_apply_landlock(void);

/* seccomp.c or libc.c, whichever is linked. Returns 0 if calls cannot be watched. */
int askeleton_guard_watch_calls(void);

#endif
