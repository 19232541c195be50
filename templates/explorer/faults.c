/* Ends a program that crashes, hangs, exits or is stopped by the guard, and says how and where. */
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

#include "explorer.h"

enum { MAX_FRAMES = 40, SIGNAL_STACK_SIZE = 1 << 18, NULL_PAGE = 4096, STACK_REACH = 1 << 16 };
/* A safety net for a call that blocks; a loop is ended sooner, by its count of blocks. */
enum { TIME_LIMIT_SECONDS = 3 };

static uintptr_t stack_top;
/* Where the running program's thread goes on after a fault, while the process can be trusted. */
static __thread sigjmp_buf *resumption;
static int is_process_spent;

/* Linked in only where a static initialiser is known to fail: see build/startup.c.liquid. */
__attribute__((weak)) void askeleton_leave_initialiser(const char *why);

void give_up_process(void) { is_process_spent = 1; }

int is_program_underway(void) { return resumption != NULL; }

void stop_program(const char *outcome, const char *detail) {
  if (!protocol_program_is_running()) {
    fprintf(stderr, "%s outside any call%s%s\n", outcome, *detail ? ": " : "", detail);
    /* A delivered test has no guard, and would really do what was blocked. */
    if (askeleton_leave_initialiser && !same_text(outcome, "blocked")) {
      askeleton_leave_initialiser(same_text(outcome, "exit") ? "exits" : same_text(outcome, "abort") ? "aborts" : "crashes");
    }
    _exit(1);
  }
  heap_end_program();
  coverage_set_tracing(0);
  reply_line('!');
  reply_word(detail);
  protocol_end_program(outcome, 1);
#ifdef ASKELETON_SANITIZED
  /* The sanitizer stopped the fault before it damaged anything. */
  if (resumption && !is_process_spent) siglongjmp(*resumption, 1);
#endif
  _exit(0);
}

void stop_with_trace(const char *outcome, const char *detail) {
  void *frames[MAX_FRAMES];
  heap_end_program();
  const int count = protocol_program_is_running() ? backtrace(frames, MAX_FRAMES) : 0;
  if (count > 0) reply_line('t');
  for (int index = 0; index < count; index++) reply_number((int64_t)(uintptr_t)frames[index]);
  stop_program(outcome, detail);
}

static void on_signal(int number, siginfo_t *info, void *context) {
  const uintptr_t address = (uintptr_t)info->si_addr;
  (void)context;
  if (number != SIGSEGV && number != SIGFPE) give_up_process();
  if (number == SIGALRM) stop_program("timeout", "");
  if (number == SIGXFSZ) stop_program("limit", "output");
  if (number == SIGABRT) stop_with_trace("abort", "");
  if (number == SIGFPE) stop_with_trace("crash", "division-by-zero");
  if (number == SIGILL || number == SIGTRAP) stop_with_trace("abort", "trap");
  if (address < NULL_PAGE && info->si_code != SI_KERNEL) stop_with_trace("crash", "null-dereference");
  if (address < stack_top && stack_top - address < (uintptr_t)STACK_REACH << 10) stop_program("limit", "stack");
  stop_with_trace("crash", "invalid-address");
}

void faults_start(void) {
  static char signal_stack[SIGNAL_STACK_SIZE];
  static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGALRM, SIGXFSZ};
  const stack_t stack = {.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
  const struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  void *frame;
  stack_top = (uintptr_t)__builtin_frame_address(0);
  sigaltstack(&stack, NULL);
  for (size_t index = 0; index < sizeof signals / sizeof *signals; index++) sigaction(signals[index], &action, NULL);
  /* The first call loads the unwinder. */
  backtrace(&frame, 1);
}

void faults_begin_program(sigjmp_buf *after_fault) {
  resumption = after_fault;
  alarm(TIME_LIMIT_SECONDS);
}

void faults_end_program(void) {
  resumption = NULL;
  alarm(0);
}

void askeleton_guard_stopped(const char *what) {
  give_up_process();
  stop_with_trace("blocked", what);
}

void __wrap_exit(int status) {
  (void)status;
  stop_program("exit", "");
}

void __wrap_abort(void) { stop_with_trace("abort", ""); }

void __wrap___assert_fail(const char *condition) { stop_with_trace("abort", condition); }
