/* Runs a case in a process and a folder of its own. Part of the askeleton runtime. */
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "askeleton_run_internal.h"
#include "askeleton_values.h"

enum { DEFAULT_SECONDS = 10, MAX_FILE_BYTES = 64 << 20, TIMED_OUT = -1 };
/* Our descriptors stay clear of the small numbers that a case may open, close or write to. */
enum { FIRST_PRIVATE_DESCRIPTOR = 200 };

typedef struct {
  int events, output, errors;
} case_files;

static const int fatal_signals[] = {SIGABRT, SIGALRM, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGSEGV, SIGTERM};
#define FATAL_SIGNAL_COUNT (sizeof fatal_signals / sizeof *fatal_signals)
static struct sigaction first_handlers[FATAL_SIGNAL_COUNT];

/* A case gets these back: a sanitizer's handlers, and none that the framework installs later. */
void askeleton_remember_signal_handlers(void) {
  for (size_t i = 0; i < FATAL_SIGNAL_COUNT; i++) sigaction(fatal_signals[i], NULL, &first_handlers[i]);
}

static int setting_is_on(const char *variable) {
  const char *const value = getenv(variable);
  return value && *value && strcmp(value, "0") != 0;
}

static double time_limit(void) {
  const char *const text = getenv("ASKELETON_TIMEOUT");
  if (!text || !*text) return DEFAULT_SECONDS;
  char *end;
  const double seconds = strtod(text, &end);
  errno = EINVAL;
  if (*end || !(seconds > 0 && seconds < 1e9)) {
    askeleton_give_up("read a number of seconds from", "ASKELETON_TIMEOUT");
  }
  return seconds;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int make_private(int descriptor) {
  const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, FIRST_PRIVATE_DESCRIPTOR);
  if (moved < 0) return descriptor;
  close(descriptor);
  return moved;
}

/* A file with no name, so that the case finds its folder empty. */
static int open_unnamed(const char *folder) {
  askeleton_buffer path = {0};
  askeleton_buffer_print(&path, "%s/capture", folder);
  const int descriptor = open(path.bytes, O_RDWR | O_CREAT | O_EXCL | O_APPEND, 0600);
  if (descriptor < 0 || unlink(path.bytes) != 0) askeleton_give_up("create", path.bytes);
  free(path.bytes);
  return make_private(descriptor);
}

static void read_and_close(int descriptor, askeleton_buffer *content) {
  lseek(descriptor, 0, SEEK_SET);
  if (!askeleton_buffer_read(content, descriptor)) askeleton_give_up("read", "the results of a case");
  close(descriptor);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *position) {
  (void)status, (void)type, (void)position;
  remove(path);
  return 0;
}

static void enter(const char *folder) {
  if (chdir(folder) != 0) askeleton_give_up("enter", folder);
  setenv("TZ", "UTC", 1);
  setenv("LC_ALL", "C", 1);
  tzset();
  setlocale(LC_ALL, "C");
  srand(1); /* a framework that shuffles may have drawn from it */
}

static void lower_limit(int resource, rlim_t most) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur <= most) return;
  limit.rlim_cur = most;
  setrlimit(resource, &limit);
}

static void observe_output(const char *key, int descriptor) {
  askeleton_buffer output = {0};
  askeleton_sink sink;
  read_and_close(descriptor, &output);
  askeleton_sink_at(&sink, key);
  askeleton_write_text(&sink, output.bytes, 1, output.length);
  free(output.bytes);
}

/* Only a build with the leak sanitizer has this. Other linkers than ELF's would want it defined. */
#ifdef __ELF__
__attribute__((weak)) void __lsan_disable(void);

static void allow_leaks(void) {
  if (__lsan_disable) __lsan_disable();
}
#else
static void allow_leaks(void) {}
#endif

__attribute__((noreturn)) static void run_as_child(const askeleton_cfg_case *cfg_case, askeleton_body body,
                                                   const char *folder, case_files files) {
  for (size_t i = 0; i < FATAL_SIGNAL_COUNT; i++) sigaction(fatal_signals[i], &first_handlers[i], NULL);
  alarm((unsigned)time_limit() + 2); /* ends a hang even if the parent is killed */
  lower_limit(RLIMIT_CORE, 0);
  lower_limit(RLIMIT_FSIZE, MAX_FILE_BYTES);
  const int nothing = open("/dev/null", O_RDONLY);
  if (nothing > 0) dup2(nothing, STDIN_FILENO), close(nothing);
  dup2(files.output, STDOUT_FILENO);
  dup2(files.errors, STDERR_FILENO);
  enter(folder);
  if (askeleton_cfg_switch(cfg_case, "case.leaks", 0)) allow_leaks();
  if (!askeleton_perform(cfg_case, body, files.events)) _exit(0);
  /* Read here, since what is printed while exiting is no result of the case. */
  observe_output("expected.stdout", files.output);
  observe_output("expected.stderr", files.errors);
  askeleton_log_event(ASKELETON_EVENT_FINISHED, "", "");
  exit(0); /* not _exit: coverage is written and leaks are looked for on the way out */
}

/* The child's exit closes `lifeline`, which wakes us with no signal handler of our own. */
static int wait_for(pid_t child, int lifeline) {
  const double deadline = now() + time_limit();
  int status;
  for (pid_t ended; (ended = waitpid(child, &status, WNOHANG)) != child;) {
    if (ended < 0 && errno != EINTR) askeleton_give_up("wait for", "a case");
    if (now() > deadline) {
      kill(child, SIGKILL);
      waitpid(child, &status, 0);
      return TIMED_OUT;
    }
    if (poll(&(struct pollfd){lifeline, POLLIN, 0}, 1, 20) > 0) nanosleep(&(struct timespec){0, 50000}, NULL);
  }
  return status;
}

static int run_forked(const askeleton_cfg_case *cfg_case, askeleton_body body, const char *folder,
                      case_files files) {
  int lifeline[2];
  if (pipe(lifeline) != 0) askeleton_give_up("create", "a pipe");
  lifeline[0] = make_private(lifeline[0]);
  lifeline[1] = make_private(lifeline[1]);
  fflush(NULL);
  const pid_t child = fork();
  if (child < 0) askeleton_give_up("start", "a process");
  if (child == 0) run_as_child(cfg_case, body, folder, files);
  close(lifeline[1]);
  const int status = wait_for(child, lifeline[0]);
  close(lifeline[0]);
  return status;
}

static void run_here(const askeleton_cfg_case *cfg_case, askeleton_body body, const char *folder,
                     int events) {
  const int home = open(".", O_RDONLY);
  enter(folder);
  if (askeleton_perform(cfg_case, body, events)) askeleton_log_event(ASKELETON_EVENT_FINISHED, "", "");
  if (fchdir(home) != 0) askeleton_give_up("return to", "the working folder");
  close(home);
}

static void parse_events(askeleton_outcome *outcome) {
  const char *const end = outcome->log.bytes + outcome->log.length;
  for (const char *at = outcome->log.bytes; end - at >= 4;) {
    const char *const key = at + 2, *const text = key + strlen(key) + 1;
    if (text >= end) break;
    outcome->events = askeleton_grow_array(outcome->events, outcome->event_count, sizeof *outcome->events);
    outcome->events[outcome->event_count++] =
        (askeleton_event){(askeleton_event_kind)at[0], (askeleton_comparison)at[1], key, text};
    at = text + strlen(text) + 1;
  }
}

const askeleton_event *askeleton_find_event(const askeleton_outcome *outcome, askeleton_event_kind kind,
                                            const char *key) {
  for (size_t i = 0; i < outcome->event_count; i++) {
    const askeleton_event *const event = &outcome->events[i];
    if (event->kind == kind && (!key || strcmp(event->key, key) == 0)) return event;
  }
  return NULL;
}

static void describe_crash(askeleton_outcome *outcome, int status) {
  askeleton_buffer *const crash = &outcome->crash;
  const int was_ended_by_us = askeleton_find_event(outcome, ASKELETON_EVENT_FINISHED, NULL) ||
                              askeleton_find_event(outcome, ASKELETON_EVENT_REJECTED, NULL);
  if (status == TIMED_OUT || (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)) {
    askeleton_buffer_print(crash, "did not end within %g s (ASKELETON_TIMEOUT)", time_limit());
  } else if (askeleton_find_event(outcome, ASKELETON_EVENT_UNDEFINED_BEHAVIOUR, NULL) ||
             (status != 0 && strstr(outcome->errors.bytes, "Sanitizer"))) {
    askeleton_buffer_print(crash, "was reported by a sanitizer");
  } else if (WIFSIGNALED(status)) {
    askeleton_buffer_print(crash, "crashed with signal %d (%s)", WTERMSIG(status),
                           strsignal(WTERMSIG(status)));
  } else if (status != 0 || !was_ended_by_us) {
    askeleton_buffer_print(crash, "ended the process with exit(%d)", WEXITSTATUS(status));
  }
}

void askeleton_run_isolated(const askeleton_cfg_case *cfg_case, askeleton_body body,
                            askeleton_outcome *outcome) {
  const char *const temporary = getenv("TMPDIR");
  askeleton_buffer name = {0};
  askeleton_buffer_print(&name, "%s/askeleton-case-XXXXXX", temporary && *temporary ? temporary : "/tmp");
  const char *const folder = mkdtemp(name.bytes);
  if (!folder) askeleton_give_up("create", name.bytes);

  const case_files files = {open_unnamed(folder), open_unnamed(folder), open_unnamed(folder)};
  int status = 0;
  outcome->output_captured = !setting_is_on("ASKELETON_NO_FORK");
  if (outcome->output_captured) status = run_forked(cfg_case, body, folder, files);
  else run_here(cfg_case, body, folder, files.events);

  read_and_close(files.events, &outcome->log);
  read_and_close(files.errors, &outcome->errors);
  close(files.output);
  if (rmdir(folder) != 0) nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
  free(name.bytes);
  parse_events(outcome);
  describe_crash(outcome, status);
}

void askeleton_free_outcome(askeleton_outcome *outcome) {
  free(outcome->log.bytes);
  free(outcome->events);
  free(outcome->crash.bytes);
  free(outcome->errors.bytes);
}
