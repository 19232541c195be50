/* Judges each system call that the filter held back, and makes the harmless ones on the caller's behalf. */
#define _GNU_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#include "guard.h"
#include "seccomp.h"

enum { RAISED_BY_SECCOMP = 1, NAME_MEMORY = 0x53564d41, GET_TERMINAL_SETTINGS_2 = 0x2a };
#define SIGNAL_BIT(signal) (UINT64_C(1) << ((signal)-1))

typedef struct {
  long number, arguments[5];
} system_call;

typedef struct {
  uintptr_t handler, flags, restorer;
  uint64_t mask;
} kernel_sigaction;

/* Returns what the kernel would: the result, or minus the error. */
static long perform(system_call call) {
  const long *const a = call.arguments;
  const long result = syscall(call.number, a[0], a[1], a[2], a[3], a[4], GUARD_APPROVED);
  return result == -1 ? -errno : result;
}

/* x86 has older twins of the calls that take a folder. This gives the newer form to check. */
static system_call modernised(system_call call) {
#ifdef GUARD_HAS_OLD_CALLS
  const long *const a = call.arguments;
  switch (call.number) {
    case SYS_open: return (system_call){SYS_openat, {AT_FDCWD, a[0], a[1], a[2]}};
    case SYS_creat: return (system_call){SYS_openat, {AT_FDCWD, a[0], O_CREAT | O_WRONLY | O_TRUNC, a[1]}};
    case SYS_mkdir: return (system_call){SYS_mkdirat, {AT_FDCWD, a[0], a[1]}};
    case SYS_mknod: return (system_call){SYS_mknodat, {AT_FDCWD, a[0], a[1], a[2]}};
    case SYS_unlink: return (system_call){SYS_unlinkat, {AT_FDCWD, a[0], 0}};
    case SYS_rmdir: return (system_call){SYS_unlinkat, {AT_FDCWD, a[0], AT_REMOVEDIR}};
    case SYS_rename: return (system_call){SYS_renameat, {AT_FDCWD, a[0], AT_FDCWD, a[1]}};
    case SYS_link: return (system_call){SYS_linkat, {AT_FDCWD, a[0], AT_FDCWD, a[1], 0}};
    case SYS_symlink: return (system_call){SYS_symlinkat, {a[0], AT_FDCWD, a[1]}};
    case SYS_fork: return (system_call){SYS_clone, {SIGCHLD}};
  }
#endif
  return call;
}

/* 32-bit x86 has twins with wider numbers, whose paths and descriptors stand in the same places. */
static long kind_of(system_call call) {
#ifdef __i386__
  switch (call.number) {
    case SYS_truncate64: return SYS_truncate;
    case SYS_fcntl64: return SYS_fcntl;
    case SYS_chown32:
    case SYS_lchown32: return SYS_chown;
    case SYS_fchown32: return SYS_fchown;
    case SYS_utimensat_time64: return SYS_utimensat;
    case SYS_socketcall: return SYS_socket;
  }
#endif
  return call.number;
}

static long open_file(system_call call) {
  long *const a = call.arguments;
  /* tmpfile() ignores TMPDIR. Its file has no name, so nobody can tell where it is. */
  if ((a[2] & O_TMPFILE) == O_TMPFILE) a[1] = (long)askeleton_guard_folder(0);
  askeleton_guard_check_open((int)a[0], (const char *)a[1], (int)a[2]);
  return perform(call);
}

static long start_process(system_call call) {
  const long of_plain_fork = CSIGNAL | CLONE_CHILD_SETTID | CLONE_CHILD_CLEARTID;
  if ((call.arguments[0] & ~of_plain_fork) || call.arguments[1]) askeleton_guard_stop(GUARD_PROCESS);
  askeleton_guard_check_fork();
  const long child = perform(call);
  if (child == 0) askeleton_guard_enter_child();
  return child;
}

/* With SIGSYS blocked or taken over, the next checked call would kill the process with no word of why. */
static long set_signal_action(system_call call) {
  long *const a = call.arguments;
  kernel_sigaction action;
  if (a[1]) {
    action = *(const kernel_sigaction *)a[1];
    action.mask &= ~SIGNAL_BIT(SIGSYS);
    a[1] = (int)a[0] == SIGSYS ? 0 : (long)&action;
  }
  return perform(call);
}

/* Changes the mask that comes back when the handler returns. */
static long set_signal_mask(system_call call, uint64_t *mask) {
  const uint64_t *const wanted = (const uint64_t *)call.arguments[1], before = *mask;
  uint64_t *const previous = (uint64_t *)call.arguments[2];
  const int how = (int)call.arguments[0];
  if (wanted && how != SIG_BLOCK && how != SIG_UNBLOCK && how != SIG_SETMASK) return -EINVAL;
  if (wanted) *mask = how == SIG_BLOCK ? before | *wanted : how == SIG_UNBLOCK ? before & ~*wanted : *wanted;
  *mask &= ~SIGNAL_BIT(SIGSYS);
  if (previous) *previous = before;
  return 0;
}

static int is_harmless_ioctl(unsigned request) {
  return request == TCGETS || request == TIOCGWINSZ || request == TIOCGPGRP || request == FIONREAD ||
         request == FIONBIO || request == FIOCLEX || request == FIONCLEX ||
         (_IOC_TYPE(request) == 'T' && _IOC_NR(request) == GET_TERMINAL_SETTINGS_2);
}

static int is_harmless_prctl(long option, long value) {
  return option == PR_SET_NAME || option == PR_GET_NAME || option == PR_GET_DUMPABLE || option == NAME_MEMORY ||
         option == PR_SET_TIMERSLACK || (option == PR_SET_PDEATHSIG && value == SIGKILL) ||
         (option == PR_SET_DUMPABLE && value == 0);
}

static void check_file_call(system_call call) {
  const long *const a = call.arguments;
  const int folder = (int)a[0];
  const char *const path = (const char *)a[1];
  switch (kind_of(call)) {
    case SYS_mkdirat: askeleton_guard_check_mkdir(folder, path); return;
    case SYS_mknodat: askeleton_guard_check_mknod(folder, path, (mode_t)a[2]); return;
    case SYS_unlinkat: askeleton_guard_check_entry(folder, path, GUARD_DELETE); return;
    case SYS_symlinkat: askeleton_guard_check_entry((int)a[1], (const char *)a[2], GUARD_WRITE); return;
    case SYS_renameat:
    case SYS_renameat2:
      askeleton_guard_check_entry(folder, path, GUARD_DELETE);
      askeleton_guard_check_entry((int)a[2], (const char *)a[3], GUARD_WRITE);
      return;
    case SYS_linkat:
      askeleton_guard_check_file(folder, path, GUARD_CHANGE);
      askeleton_guard_check_entry((int)a[2], (const char *)a[3], GUARD_WRITE);
      return;
    case SYS_fchmod:
    case SYS_fchown:
    case SYS_fsetxattr:
    case SYS_fremovexattr: askeleton_guard_check_file(folder, NULL, GUARD_CHANGE); return;
#ifdef GUARD_HAS_OLD_CALLS
    case SYS_futimesat:
#endif
    case SYS_fchmodat:
    case SYS_fchownat:
    case SYS_utimensat:
      /* An empty path can stand for the working folder here. */
      askeleton_guard_check_file(folder, path && !*path ? "." : path, GUARD_CHANGE);
      return;
#ifdef GUARD_HAS_OLD_CALLS
    case SYS_chmod:
    case SYS_chown:
    case SYS_lchown:
    case SYS_utime:
    case SYS_utimes:
#endif
    case SYS_truncate:
    case SYS_setxattr:
    case SYS_lsetxattr:
    case SYS_removexattr:
    case SYS_lremovexattr: askeleton_guard_check_file(AT_FDCWD, (const char *)a[0], GUARD_CHANGE); return;
    default: askeleton_guard_stop(GUARD_ADMINISTER);
  }
}

static long judge(system_call call, ucontext_t *context) {
  const int first = (int)call.arguments[0], second = (int)call.arguments[1];
  switch (kind_of(call)) {
    case SYS_openat: return open_file(call);
    case SYS_clone: return start_process(call);
    case SYS_rt_sigaction: return set_signal_action(call);
    case SYS_rt_sigprocmask: return set_signal_mask(call, (uint64_t *)&context->uc_sigmask);
    case SYS_kill: askeleton_guard_check_kill(first); break;
    case SYS_tkill:
    case SYS_tgkill:
      if (first != (call.number == SYS_tkill ? syscall(SYS_gettid) : getpid())) askeleton_guard_stop(GUARD_SIGNAL);
      break;
    case SYS_fcntl:
      /* An owner gets a signal whenever the descriptor is ready. */
      if (second == F_SETOWN || second == F_SETOWN_EX) askeleton_guard_stop(GUARD_SIGNAL);
      if (second == F_SETLEASE) askeleton_guard_stop(GUARD_CHANGE);
      break;
    case SYS_ioctl:
      if (!is_harmless_ioctl((unsigned)second)) askeleton_guard_stop(GUARD_DEVICE);
      break;
    case SYS_prctl:
      if (!is_harmless_prctl(first, second)) askeleton_guard_stop(GUARD_ADMINISTER);
      break;
    case SYS_prlimit64:
      if (first != 0 && first != getpid()) askeleton_guard_stop(GUARD_ADMINISTER);
      break;
#ifdef GUARD_HAS_OLD_CALLS
    case SYS_vfork:
#endif
    case SYS_execve:
    case SYS_execveat: askeleton_guard_stop(GUARD_PROCESS);
    case SYS_rt_sigqueueinfo:
    case SYS_rt_tgsigqueueinfo: askeleton_guard_stop(GUARD_SIGNAL);
    case SYS_ptrace:
    case SYS_process_vm_readv:
    case SYS_process_vm_writev: askeleton_guard_stop(GUARD_SPY);
    case SYS_socket:
    case SYS_socketpair:
    case SYS_connect:
    case SYS_bind:
    case SYS_listen:
#ifdef SYS_accept
    case SYS_accept:
#endif
    case SYS_accept4:
    case SYS_sendto:
    case SYS_sendmsg:
    case SYS_recvfrom:
    case SYS_recvmsg:
    case SYS_shutdown:
    case SYS_getsockname:
    case SYS_getpeername:
    case SYS_getsockopt:
    case SYS_setsockopt: askeleton_guard_stop(GUARD_SOCKET);
    default: check_file_call(call);
  }
  return perform(call);
}

void askeleton_guard_handle_call(int signal, siginfo_t *info, void *raw_context) {
  ucontext_t *const context = raw_context;
  const int caller_errno = errno;
  (void)signal;
  if (info->si_code != RAISED_BY_SECCOMP) askeleton_guard_stop(GUARD_SIGNAL);
#ifdef __x86_64__
  greg_t *const r = context->uc_mcontext.gregs;
  const system_call call = {info->si_syscall, {r[REG_RDI], r[REG_RSI], r[REG_RDX], r[REG_R10], r[REG_R8]}};
  r[REG_RAX] = judge(modernised(call), context);
#elif defined(__i386__)
  greg_t *const r = context->uc_mcontext.gregs;
  const system_call call = {info->si_syscall, {r[REG_EBX], r[REG_ECX], r[REG_EDX], r[REG_ESI], r[REG_EDI]}};
  r[REG_EAX] = judge(modernised(call), context);
#else
  system_call call = {info->si_syscall, {0}};
  memcpy(call.arguments, context->uc_mcontext.regs, sizeof call.arguments);
  context->uc_mcontext.regs[0] = (unsigned long long)judge(modernised(call), context);
#endif
  errno = caller_errno;
}
