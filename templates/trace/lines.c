/* Notes which lines run. Each has a breakpoint that removes itself, so only its first run costs anything. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include "trace.h"

#ifdef __aarch64__
static const unsigned char BREAK[] = {0x00, 0x00, 0x20, 0xd4};
#define NEXT_INSTRUCTION(context) ((context)->uc_mcontext.pc)
enum { PAST_BREAK = 0 };
#else
static const unsigned char BREAK[] = {0xcc};
#ifdef __i386__
#define NEXT_INSTRUCTION(context) ((context)->uc_mcontext.gregs[REG_EIP])
#else
#define NEXT_INSTRUCTION(context) ((context)->uc_mcontext.gregs[REG_RIP])
#endif
enum { PAST_BREAK = 1 };
#endif

enum { MAX_BREAKPOINTS = 1 << 17 };

/* In order of address. */
static struct {
  char *code;
  unsigned char original[sizeof BREAK];
} breakpoints[MAX_BREAKPOINTS];
static size_t breakpoint_count;

static void overwrite(char *code, const unsigned char *bytes) {
  for (size_t i = 0; i < sizeof BREAK; i++) code[i] = (char)bytes[i];
  __builtin___clear_cache(code, code + sizeof BREAK);
}

static void on_breakpoint(int number, siginfo_t *info, void *raw_context) {
  ucontext_t *const context = raw_context;
  char *const code = (char *)NEXT_INSTRUCTION(context) - PAST_BREAK;
  const int saved_errno = errno;
  size_t low = 0, high = breakpoint_count;
  (void)info;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (breakpoints[middle].code < code) low = middle + 1;
    else high = middle;
  }
  if (low == breakpoint_count || breakpoints[low].code != code) {
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  char line[32];
  askeleton_trace_write(line, (size_t)snprintf(line, sizeof line, "L %zx\n", (uintptr_t)code - askeleton_trace_origin()));
  overwrite(code, breakpoints[low].original);
  NEXT_INSTRUCTION(context) -= PAST_BREAK;
  errno = saved_errno;
}

void askeleton_trace_watch_line(uintptr_t address) {
  if (breakpoint_count < MAX_BREAKPOINTS) breakpoints[breakpoint_count++].code = (char *)address;
}

void askeleton_trace_start_lines(void) {
  if (breakpoint_count == 0) return;
  char *const first = breakpoints[0].code, *const end = breakpoints[breakpoint_count - 1].code + sizeof BREAK;
  char *const page = first - (uintptr_t)first % (uintptr_t)sysconf(_SC_PAGESIZE);
  struct sigaction action = {.sa_flags = SA_SIGINFO | SA_NODEFER};
  action.sa_sigaction = on_breakpoint;
  if (sigaction(SIGTRAP, &action, NULL) != 0) return;
  if (mprotect(page, (size_t)(end - page), PROT_READ | PROT_WRITE | PROT_EXEC) != 0) return;
  for (size_t i = 0; i < breakpoint_count; i++) {
    memcpy(breakpoints[i].original, breakpoints[i].code, sizeof BREAK);
    overwrite(breakpoints[i].code, BREAK);
  }
}
