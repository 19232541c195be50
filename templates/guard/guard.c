/* Switches the guard on before any code under test runs, and tells the host program from its children. */
#define _GNU_SOURCE

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "guard.h"

enum { EXIT_STOPPED = 86, EXIT_UNGUARDED = 87 };
enum { MAX_FILE_BYTES = 64 << 20, MAX_NEW_MEMORY_BYTES = 1 << 30, MAX_CPU_SECONDS = 60 };

static pid_t host;
static int is_child;
static rlim_t memory_limit = RLIM_INFINITY;

static void say(const char *what) {
  static char prefix[] = "askeleton guard: ", end[] = "\n";
  const struct iovec parts[] = {{prefix, sizeof prefix - 1}, {(char *)what, strlen(what)}, {end, 1}};
  if (writev(STDERR_FILENO, parts, GUARD_COUNT(parts)) < 0) return;
}

__attribute__((weak)) void askeleton_guard_stopped(const char *what) { say(what); }

void askeleton_guard_stop(const char *what) {
  askeleton_guard_stopped(what);
  _exit(EXIT_STOPPED);
}

int askeleton_guard_is_on(void) { return host != 0; }

void askeleton_guard_check_fork(void) {
  if (is_child) askeleton_guard_stop(GUARD_PROCESS);
}

void askeleton_guard_check_kill(pid_t target) {
  if (target == getpid()) return;
  if (!is_child && (target > 0 || target < -1)) {
    siginfo_t status;
    const id_t child = (id_t)(target > 0 ? target : -target);
    if (waitid(P_PID, child, &status, WEXITED | WNOHANG | WNOWAIT) == 0) return;
    if (getpgid((pid_t)child) < 0 && errno == ESRCH && target > 0) return; /* a child that has just gone */
  }
  askeleton_guard_stop(GUARD_SIGNAL);
}

static void lower_limit(int resource, rlim_t most) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) != 0 || limit.rlim_max <= most) return;
  if (limit.rlim_cur > most) limit.rlim_cur = most;
  limit.rlim_max = most;
  setrlimit(resource, &limit);
}

static void end_with(pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL, 0, 0, 0);
#endif
  if (getppid() != parent) _exit(EXIT_UNGUARDED);
}

void askeleton_guard_enter_child(void) {
  is_child = 1;
  end_with(host);
  lower_limit(RLIMIT_CPU, MAX_CPU_SECONDS);
  lower_limit(RLIMIT_FSIZE, MAX_FILE_BYTES);
  lower_limit(RLIMIT_DATA, memory_limit);
}

/* A sanitizer reserves terabytes at the start, so the limit counts from what is there by now. */
static void measure_memory(void) {
  FILE *const sizes = fopen("/proc/self/statm", "r");
  unsigned long data_pages;
  if (!sizes) return;
  if (fscanf(sizes, "%*u %*u %*u %*u %*u %lu", &data_pages) == 1) {
    memory_limit = (rlim_t)data_pages * (rlim_t)sysconf(_SC_PAGESIZE) + MAX_NEW_MEMORY_BYTES;
  }
  fclose(sizes);
}

static void refuse_to_run(const char *why) {
  say(why);
  _exit(EXIT_UNGUARDED);
}

static void start(void) {
  const char *const folders = getenv("ASKELETON_GUARD_FOLDERS");
  const char *const kind = getenv("ASKELETON_GUARD");
  if (!folders) return;
  if (!askeleton_guard_set_folders(folders)) refuse_to_run("cannot find the writable folders");
  measure_memory();
  lower_limit(RLIMIT_CORE, 0);
  askeleton_guard_drop_capabilities();
  end_with(getppid());
#ifdef __linux__
  prctl(PR_SET_DUMPABLE, 0, 0, 0, 0); /* a crash reporter ignores the limit on core files */
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
#endif
  if (!kind || strcmp(kind, "libc") != 0) askeleton_guard_apply_landlock();
  if (!askeleton_guard_watch_calls()) refuse_to_run("the kernel offers no seccomp filter");
  host = getpid();
}

#ifdef __ELF__
/* Priority 100 comes before any that a program may give its own constructors. */
__attribute__((used, section(".init_array.00100"))) static void (*start_early)(void) = start;
#else
__attribute__((constructor)) static void start_early(void) { start(); }
#endif
