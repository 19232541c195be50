/* The fallback where there is no seccomp: a shared library that stands before the C library's functions. */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

#include "guard.h"

/* Each stand-in has a C name of its own, so that no header's declaration or macro gets in the way. */
#define QUOTED(text) #text
#define LABEL(prefix, name) __asm__(QUOTED(prefix) #name)
#define STAND_IN(result, name, parameters)                      \
  result guarded_##name parameters LABEL(__USER_LABEL_PREFIX__, name); \
  result guarded_##name parameters
#define REAL(name) ((__typeof__(&guarded_##name))dlsym(RTLD_NEXT, #name))

#define CHECKED(result, name, parameters, arguments, check) \
  STAND_IN(result, name, parameters) {                      \
    if (askeleton_guard_is_on()) check;                     \
    return REAL(name) arguments;                            \
  }

/* Six words carry the arguments of any of these to the real function while the guard is off. */
#define FORBIDDEN(name, what) \
  CHECKED(long, name, (long a, long b, long c, long d, long e, long f), (a, b, c, d, e, f), askeleton_guard_stop(what))

typedef const char *text;

int askeleton_guard_watch_calls(void) { return 1; }

static void check_stream(text path, text mode) {
  askeleton_guard_check_open(AT_FDCWD, path, mode && strpbrk(mode, "wa+") ? O_WRONLY : O_RDONLY);
}

static void check_new(int folder, text path) { askeleton_guard_check_entry(folder, path, GUARD_WRITE); }
static void check_gone(int folder, text path) { askeleton_guard_check_entry(folder, path, GUARD_DELETE); }
static void check_change(int folder, text path) { askeleton_guard_check_file(folder, path, GUARD_CHANGE); }

static mode_t mode_among(int flags, va_list rest) {
  int creates = flags & O_CREAT;
#ifdef O_TMPFILE
  creates |= (flags & O_TMPFILE) == O_TMPFILE;
#endif
  return creates ? (mode_t)va_arg(rest, int) : 0;
}

#define OPENING(name, parameters, folder, ...)                                     \
  STAND_IN(int, name, parameters) {                                                \
    va_list rest;                                                                  \
    va_start(rest, flags);                                                         \
    const mode_t mode = mode_among(flags, rest);                                   \
    va_end(rest);                                                                  \
    if (askeleton_guard_is_on()) askeleton_guard_check_open(folder, path, flags);  \
    return REAL(name)(__VA_ARGS__, flags, mode);                                   \
  }

/* The GNU C library has each of these twice, for small and for large files. */
#define FILE_FUNCTIONS(large)                                                                                        \
  OPENING(open##large, (text path, int flags, ...), AT_FDCWD, path)                                                  \
  OPENING(openat##large, (int at, text path, int flags, ...), at, at, path)                                          \
  CHECKED(int, __open##large##_2, (text path, int flags), (path, flags),                                             \
          askeleton_guard_check_open(AT_FDCWD, path, flags))                                                         \
  CHECKED(int, __openat##large##_2, (int at, text path, int flags), (at, path, flags),                               \
          askeleton_guard_check_open(at, path, flags))                                                               \
  CHECKED(int, creat##large, (text path, mode_t mode), (path, mode), check_stream(path, "w"))                        \
  CHECKED(FILE *, fopen##large, (text path, text mode), (path, mode), check_stream(path, mode))                      \
  CHECKED(FILE *, freopen##large, (text path, text mode, FILE *file), (path, mode, file),                            \
          path ? check_stream(path, mode) : check_change(fileno(file), NULL))                                        \
  CHECKED(int, truncate##large, (text path, off_t size), (path, size), check_change(AT_FDCWD, path))                 \
  CHECKED(int, mkstemp##large, (char *path), (path), check_new(AT_FDCWD, path))                                      \
  CHECKED(int, mkstemps##large, (char *path, int suffix), (path, suffix), check_new(AT_FDCWD, path))                 \
  CHECKED(int, mkostemp##large, (char *path, int flags), (path, flags), check_new(AT_FDCWD, path))                   \
  CHECKED(int, mkostemps##large, (char *path, int suffix, int flags), (path, suffix, flags), check_new(AT_FDCWD, path))

FILE_FUNCTIONS()
#ifdef __GLIBC__
FILE_FUNCTIONS(64)
#endif

CHECKED(char *, mkdtemp, (char *path), (path), check_new(AT_FDCWD, path))
CHECKED(int, mkdir, (text path, mode_t mode), (path, mode), askeleton_guard_check_mkdir(AT_FDCWD, path))
CHECKED(int, mkdirat, (int at, text path, mode_t mode), (at, path, mode), askeleton_guard_check_mkdir(at, path))
CHECKED(int, mkfifo, (text path, mode_t mode), (path, mode), check_new(AT_FDCWD, path))
CHECKED(int, mkfifoat, (int at, text path, mode_t mode), (at, path, mode), check_new(at, path))
CHECKED(int, mknod, (text path, mode_t mode, dev_t device), (path, mode, device),
        askeleton_guard_check_mknod(AT_FDCWD, path, mode))
CHECKED(int, mknodat, (int at, text path, mode_t mode, dev_t device), (at, path, mode, device),
        askeleton_guard_check_mknod(at, path, mode))
CHECKED(int, symlink, (text to, text path), (to, path), check_new(AT_FDCWD, path))
CHECKED(int, symlinkat, (text to, int at, text path), (to, at, path), check_new(at, path))
CHECKED(int, link, (text from, text to), (from, to), (check_change(AT_FDCWD, from), check_new(AT_FDCWD, to)))
CHECKED(int, linkat, (int at, text from, int to_at, text to, int flags), (at, from, to_at, to, flags),
        (check_change(at, from), check_new(to_at, to)))

CHECKED(int, remove, (text path), (path), check_gone(AT_FDCWD, path))
CHECKED(int, unlink, (text path), (path), check_gone(AT_FDCWD, path))
CHECKED(int, rmdir, (text path), (path), check_gone(AT_FDCWD, path))
CHECKED(int, unlinkat, (int at, text path, int flags), (at, path, flags), check_gone(at, path))
CHECKED(int, rename, (text from, text to), (from, to), (check_gone(AT_FDCWD, from), check_new(AT_FDCWD, to)))
CHECKED(int, renameat, (int at, text from, int to_at, text to), (at, from, to_at, to),
        (check_gone(at, from), check_new(to_at, to)))
CHECKED(int, renameat2, (int at, text from, int to_at, text to, unsigned flags), (at, from, to_at, to, flags),
        (check_gone(at, from), check_new(to_at, to)))

CHECKED(int, chmod, (text path, mode_t mode), (path, mode), check_change(AT_FDCWD, path))
CHECKED(int, lchmod, (text path, mode_t mode), (path, mode), check_change(AT_FDCWD, path))
CHECKED(int, fchmod, (int file, mode_t mode), (file, mode), check_change(file, NULL))
CHECKED(int, fchmodat, (int at, text path, mode_t mode, int flags), (at, path, mode, flags), check_change(at, path))
CHECKED(int, chown, (text path, uid_t user, gid_t group), (path, user, group), check_change(AT_FDCWD, path))
CHECKED(int, lchown, (text path, uid_t user, gid_t group), (path, user, group), check_change(AT_FDCWD, path))
CHECKED(int, fchown, (int file, uid_t user, gid_t group), (file, user, group), check_change(file, NULL))
CHECKED(int, fchownat, (int at, text path, uid_t user, gid_t group, int flags), (at, path, user, group, flags),
        check_change(at, path))
CHECKED(int, utime, (text path, const void *times), (path, times), check_change(AT_FDCWD, path))
CHECKED(int, utimes, (text path, const void *times), (path, times), check_change(AT_FDCWD, path))
CHECKED(int, lutimes, (text path, const void *times), (path, times), check_change(AT_FDCWD, path))
CHECKED(int, futimes, (int file, const void *times), (file, times), check_change(file, NULL))
CHECKED(int, futimens, (int file, const void *times), (file, times), check_change(file, NULL))
CHECKED(int, utimensat, (int at, text path, const void *times, int flags), (at, path, times, flags),
        check_change(at, path))
FORBIDDEN(setxattr, GUARD_CHANGE) FORBIDDEN(lsetxattr, GUARD_CHANGE) FORBIDDEN(fsetxattr, GUARD_CHANGE)
FORBIDDEN(removexattr, GUARD_CHANGE) FORBIDDEN(lremovexattr, GUARD_CHANGE) FORBIDDEN(fremovexattr, GUARD_CHANGE)
FORBIDDEN(shm_open, GUARD_WRITE) FORBIDDEN(sem_open, GUARD_WRITE) FORBIDDEN(mq_open, GUARD_WRITE)
FORBIDDEN(shm_unlink, GUARD_DELETE) FORBIDDEN(sem_unlink, GUARD_DELETE) FORBIDDEN(mq_unlink, GUARD_DELETE)

STAND_IN(pid_t, fork, (void)) {
  askeleton_guard_check_fork();
  const pid_t child = REAL(fork)();
  if (child == 0 && askeleton_guard_is_on()) askeleton_guard_enter_child();
  return child;
}

/* A child of vfork must not return through a stand-in, and fork may always take its place. */
STAND_IN(pid_t, vfork, (void)) {
  if (askeleton_guard_is_on()) askeleton_guard_stop(GUARD_PROCESS);
  return guarded_fork();
}

FORBIDDEN(system, GUARD_PROCESS) FORBIDDEN(popen, GUARD_PROCESS) FORBIDDEN(wordexp, GUARD_PROCESS)
FORBIDDEN(posix_spawn, GUARD_PROCESS) FORBIDDEN(posix_spawnp, GUARD_PROCESS) FORBIDDEN(daemon, GUARD_PROCESS)
FORBIDDEN(execl, GUARD_PROCESS) FORBIDDEN(execle, GUARD_PROCESS) FORBIDDEN(execlp, GUARD_PROCESS)
FORBIDDEN(execv, GUARD_PROCESS) FORBIDDEN(execve, GUARD_PROCESS) FORBIDDEN(execvp, GUARD_PROCESS)
FORBIDDEN(execvpe, GUARD_PROCESS) FORBIDDEN(fexecve, GUARD_PROCESS) FORBIDDEN(execveat, GUARD_PROCESS)
FORBIDDEN(forkpty, GUARD_PROCESS) FORBIDDEN(_Fork, GUARD_PROCESS)

CHECKED(int, kill, (pid_t target, int signal), (target, signal), askeleton_guard_check_kill(target))
FORBIDDEN(killpg, GUARD_SIGNAL) FORBIDDEN(sigqueue, GUARD_SIGNAL) FORBIDDEN(tgkill, GUARD_SIGNAL)

FORBIDDEN(socket, GUARD_SOCKET) FORBIDDEN(socketpair, GUARD_SOCKET) FORBIDDEN(getaddrinfo, GUARD_SOCKET)
FORBIDDEN(getnameinfo, GUARD_SOCKET) FORBIDDEN(gethostbyname, GUARD_SOCKET) FORBIDDEN(gethostbyaddr, GUARD_SOCKET)
FORBIDDEN(openlog, GUARD_SOCKET) FORBIDDEN(syslog, GUARD_SOCKET) FORBIDDEN(vsyslog, GUARD_SOCKET)

FORBIDDEN(ptrace, GUARD_SPY) FORBIDDEN(process_vm_readv, GUARD_SPY) FORBIDDEN(process_vm_writev, GUARD_SPY)
FORBIDDEN(ioctl, GUARD_DEVICE) FORBIDDEN(tcsetattr, GUARD_DEVICE) FORBIDDEN(ioperm, GUARD_DEVICE)

FORBIDDEN(mount, GUARD_ADMINISTER) FORBIDDEN(umount, GUARD_ADMINISTER) FORBIDDEN(umount2, GUARD_ADMINISTER)
FORBIDDEN(reboot, GUARD_ADMINISTER) FORBIDDEN(swapon, GUARD_ADMINISTER) FORBIDDEN(swapoff, GUARD_ADMINISTER)
FORBIDDEN(settimeofday, GUARD_ADMINISTER) FORBIDDEN(clock_settime, GUARD_ADMINISTER)
FORBIDDEN(adjtime, GUARD_ADMINISTER) FORBIDDEN(adjtimex, GUARD_ADMINISTER) FORBIDDEN(sethostname, GUARD_ADMINISTER)
FORBIDDEN(chroot, GUARD_ADMINISTER) FORBIDDEN(unshare, GUARD_ADMINISTER) FORBIDDEN(setpriority, GUARD_ADMINISTER)
FORBIDDEN(shmget, GUARD_ADMINISTER) FORBIDDEN(shmat, GUARD_ADMINISTER) FORBIDDEN(shmctl, GUARD_ADMINISTER)
FORBIDDEN(semget, GUARD_ADMINISTER) FORBIDDEN(semop, GUARD_ADMINISTER) FORBIDDEN(semctl, GUARD_ADMINISTER)
FORBIDDEN(msgget, GUARD_ADMINISTER) FORBIDDEN(msgsnd, GUARD_ADMINISTER) FORBIDDEN(msgrcv, GUARD_ADMINISTER)
FORBIDDEN(msgctl, GUARD_ADMINISTER)

#ifdef __linux__
/* The C++ library waits and draws random numbers this way. */
static void check_raw_call(long number) {
  if (number != SYS_futex && number != SYS_gettid && number != SYS_getrandom && number != SYS_clock_gettime) {
    askeleton_guard_stop("make a raw system call");
  }
}

CHECKED(long, syscall, (long number, long a, long b, long c, long d, long e, long f), (number, a, b, c, d, e, f),
        check_raw_call(number))
#endif
