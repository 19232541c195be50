/* Installs the filter that lets harmless system calls through and sends all others to the handler. */
#define _GNU_SOURCE

#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <stddef.h>
#include <sys/prctl.h>

#include "guard.h"
#include "seccomp.h"
#include "seccomp_calls.h"

#if defined(__x86_64__)
#define PROCESSOR AUDIT_ARCH_X86_64
#elif defined(__i386__)
#define PROCESSOR AUDIT_ARCH_I386
#elif defined(__aarch64__) && defined(__AARCH64EL__)
#define PROCESSOR AUDIT_ARCH_AARCH64
#else
#error "The seccomp guard knows only x86 and AArch64."
#endif

static struct sock_filter program[2 * GUARD_COUNT(harmless_calls) + 5 * GUARD_COUNT(checked_calls) + 32];
static unsigned short length;

static void load(size_t offset) {
  program[length++] = (struct sock_filter)BPF_STMT(BPF_LD | BPF_W | BPF_ABS, (unsigned)offset);
}

static void skip_unless(unsigned short test, unsigned value, unsigned char instructions) {
  program[length++] = (struct sock_filter)BPF_JUMP(BPF_JMP | test | BPF_K, value, 0, instructions);
}

static void answer(unsigned action) { program[length++] = (struct sock_filter)BPF_STMT(BPF_RET | BPF_K, action); }

static void answer_if(unsigned short test, unsigned value, unsigned action) {
  skip_unless(test, value, 1);
  answer(action);
}

static void write_program(void) {
  load(offsetof(struct seccomp_data, arch));
  program[length++] = (struct sock_filter)BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, PROCESSOR, 1, 0);
  answer(SECCOMP_RET_KILL_PROCESS);

  load(offsetof(struct seccomp_data, nr));
  for (size_t i = 0; i < GUARD_COUNT(harmless_calls); i++) answer_if(BPF_JEQ, harmless_calls[i], SECCOMP_RET_ALLOW);
  for (size_t i = 0; i < GUARD_COUNT(absent_calls); i++) answer_if(BPF_JEQ, absent_calls[i], SECCOMP_RET_ERRNO | ENOSYS);
  answer_if(BPF_JGE, FIRST_NEW_CALL, SECCOMP_RET_ERRNO | ENOSYS);

  skip_unless(BPF_JEQ, SYS_clone, 4);
  load(offsetof(struct seccomp_data, args[0]));
  answer_if(BPF_JSET, CLONE_THREAD, SECCOMP_RET_ALLOW);
  load(offsetof(struct seccomp_data, nr));

  for (size_t i = 0; i < GUARD_COUNT(checked_calls); i++) {
    skip_unless(BPF_JEQ, checked_calls[i], 4);
    load(offsetof(struct seccomp_data, args[5]));
    answer_if(BPF_JEQ, GUARD_APPROVED, SECCOMP_RET_ALLOW);
    answer(SECCOMP_RET_TRAP);
  }
  answer(SECCOMP_RET_TRAP);
}

/* One filter serves the host and its children, which inherit it: installing one costs more than a fork. */
int askeleton_guard_watch_calls(void) {
  struct sigaction action = {.sa_flags = SA_SIGINFO | SA_NODEFER};
  sigset_t trap;
  action.sa_sigaction = askeleton_guard_handle_call;
  sigemptyset(&trap);
  sigaddset(&trap, SIGSYS);
  if (sigaction(SIGSYS, &action, NULL) != 0 || sigprocmask(SIG_UNBLOCK, &trap, NULL) != 0) return 0;

  write_program();
  const struct sock_fprog filter = {length, program};
  return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter, 0, 0) == 0;
}
