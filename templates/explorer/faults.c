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

void stop_program(const char *outcome, const char *detail) {
  if (!protocol_program_is_running()) {
    fprintf(stderr, "%s outside any call: %s\n", outcome, detail);
    _exit(1);
  }
  heap_end_program();
  coverage_set_tracing(0);
  reply_line('!');
  reply_word(detail);
  protocol_end_program(outcome, 1);
  _exit(0);
}

__attribute__((noreturn)) static void stop_with_trace(const char *outcome, const char *detail) {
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
  const struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  void *frame;
  stack_top = (uintptr_t)__builtin_frame_address(0);
  sigaltstack(&stack, NULL);
  for (size_t index = 0; index < sizeof signals / sizeof *signals; index++) sigaction(signals[index], &action, NULL);
  /* The first call loads the unwinder. */
  backtrace(&frame, 1);
}

void faults_arm_timer(void) { alarm(TIME_LIMIT_SECONDS); }

void faults_disarm_timer(void) { alarm(0); }

void askeleton_guard_stopped(const char *what) { stop_with_trace("blocked", what); }

void __wrap_exit(int status) {
  (void)status;
  stop_program("exit", "");
}

void __wrap___assert_fail(const char *condition) { stop_with_trace("abort", condition); }

#ifdef ASKELETON_SANITIZED
const char *__asan_get_report_description(void);
void *__asan_get_report_address(void);
void __ubsan_get_current_report_data(const char **kind, const char **message, const char **file, unsigned *line,
                                     unsigned *column, char **address);

const char *__asan_default_options(void) {
  return "detect_leaks=0:symbolize=0:print_legend=0:print_summary=0:malloc_context_size=0:quarantine_size_mb=8:"
         "max_allocation_size_mb=32:max_malloc_fill_size=0:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:"
         "use_sigaltstack=0:detect_odr_violation=0:detect_stack_use_after_return=0:verify_asan_link_order=0";
}

const char *__ubsan_default_options(void) { return "symbolize=0:print_stacktrace=0"; }

/* Called before the report is printed, which takes longer than a hundred programs. */
void __asan_on_error(void) {
  if (protocol_program_is_running() && heap_is_input(__asan_get_report_address())) reply_line('i');
  stop_with_trace("crash", __asan_get_report_description());
}

void __ubsan_on_report(void) {
  const char *kind, *message, *file;
  unsigned line, column;
  char *address;
  heap_end_program();
  __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
  stop_with_trace("crash", kind);
}
#endif
