/* System calls by what the filter does with them. Any call that is in no list is stopped. */
#ifndef ASKELETON_GUARD_SECCOMP_CALLS_H
#define ASKELETON_GUARD_SECCOMP_CALLS_H

#include <sys/syscall.h>

#include "seccomp.h"

/* These have the same number on every processor, and old headers lack them. */
enum { CALL_CLONE3 = 435, CALL_CLOSE_RANGE = 436, CALL_OPENAT2 = 437, CALL_FACCESSAT2 = 439, FIRST_NEW_CALL = 440 };

/* They affect only this process, or descriptors that it was allowed to open. */
static const int harmless_calls[] = {
    /* descriptors */
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_preadv, SYS_pwritev, SYS_preadv2,
    SYS_pwritev2, SYS_lseek, SYS_close, CALL_CLOSE_RANGE, SYS_dup, SYS_dup3, SYS_pipe2, SYS_ftruncate, SYS_fallocate,
    SYS_fsync, SYS_fdatasync, SYS_flock, SYS_fadvise64, SYS_sendfile, SYS_splice, SYS_copy_file_range,
    SYS_memfd_create, SYS_eventfd2, SYS_ppoll, SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait,
    SYS_inotify_init1, SYS_inotify_add_watch, SYS_inotify_rm_watch,
    /* looking at files */
    SYS_fstat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, CALL_FACCESSAT2, SYS_readlinkat,
    SYS_getdents64, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_umask, SYS_getxattr, SYS_lgetxattr, SYS_fgetxattr,
    SYS_listxattr, SYS_llistxattr, SYS_flistxattr,
    /* memory */
    SYS_brk, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync, SYS_mincore, SYS_mlock,
    SYS_munlock, SYS_membarrier, SYS_get_mempolicy,
    /* threads, and the end of a process */
    SYS_futex, SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_sched_yield, SYS_sched_getaffinity,
    SYS_sched_getparam, SYS_sched_getscheduler, SYS_sched_get_priority_max, SYS_sched_get_priority_min, SYS_getcpu,
    SYS_exit, SYS_exit_group, SYS_wait4, SYS_waitid, SYS_setpgid,
    /* time, and signals to itself */
    SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_times, SYS_nanosleep, SYS_clock_nanosleep,
    SYS_getitimer, SYS_setitimer, SYS_timer_create, SYS_timer_settime, SYS_timer_gettime, SYS_timer_getoverrun,
    SYS_timer_delete, SYS_timerfd_create, SYS_timerfd_settime, SYS_timerfd_gettime, SYS_rt_sigreturn,
    SYS_rt_sigpending, SYS_rt_sigsuspend, SYS_rt_sigtimedwait, SYS_sigaltstack, SYS_signalfd4, SYS_restart_syscall,
    /* questions */
    SYS_getpid, SYS_getppid, SYS_gettid, SYS_getpgid, SYS_getsid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid,
    SYS_getresuid, SYS_getresgid, SYS_getgroups, SYS_getpriority, SYS_getrusage, SYS_getrlimit, SYS_setrlimit,
    SYS_uname, SYS_sysinfo, SYS_getrandom, SYS_capget,
#ifdef GUARD_HAS_OLD_CALLS
    SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_getdents, SYS_dup2, SYS_pipe, SYS_poll, SYS_select,
    SYS_epoll_create, SYS_epoll_wait, SYS_eventfd, SYS_inotify_init, SYS_alarm, SYS_pause, SYS_time, SYS_getpgrp,
    SYS_arch_prctl,
#endif
#ifdef __i386__
    /* the twins with wider offsets, ids and times */
    SYS_fstatat64, SYS_stat64, SYS_lstat64, SYS_fstat64, SYS_statfs64, SYS_fstatfs64, SYS__llseek, SYS_ftruncate64,
    SYS_fadvise64_64, SYS_sendfile64, SYS__newselect, SYS_mmap2, SYS_set_thread_area, SYS_get_thread_area,
    SYS_waitpid, SYS_sigreturn, SYS_ugetrlimit, SYS_getuid32, SYS_geteuid32, SYS_getgid32, SYS_getegid32,
    SYS_getresuid32, SYS_getresgid32, SYS_getgroups32, SYS_futex_time64, SYS_ppoll_time64, SYS_pselect6_time64,
    SYS_clock_gettime64, SYS_clock_getres_time64, SYS_clock_nanosleep_time64, SYS_timer_settime64,
    SYS_timer_gettime64, SYS_timerfd_settime64, SYS_timerfd_gettime64, SYS_rt_sigtimedwait_time64,
#else
    SYS_newfstatat,
#endif
};

/* The handler looks at their arguments, and makes the call itself if they are harmless. */
static const int checked_calls[] = {
    SYS_openat, SYS_mkdirat, SYS_mknodat, SYS_unlinkat, SYS_renameat, SYS_renameat2, SYS_linkat, SYS_symlinkat,
    SYS_truncate, SYS_fchmod, SYS_fchmodat, SYS_fchown, SYS_fchownat, SYS_utimensat, SYS_setxattr, SYS_lsetxattr,
    SYS_fsetxattr, SYS_removexattr, SYS_lremovexattr, SYS_fremovexattr, SYS_clone, SYS_kill, SYS_tkill, SYS_tgkill,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_fcntl, SYS_ioctl, SYS_prctl, SYS_prlimit64,
#ifdef GUARD_HAS_OLD_CALLS
    SYS_open, SYS_creat, SYS_mkdir, SYS_mknod, SYS_unlink, SYS_rmdir, SYS_rename, SYS_link, SYS_symlink, SYS_chmod,
    SYS_chown, SYS_lchown, SYS_utime, SYS_utimes, SYS_futimesat, SYS_fork,
#endif
#ifdef __i386__
    SYS_truncate64, SYS_fcntl64, SYS_chown32, SYS_lchown32, SYS_fchown32, SYS_utimensat_time64,
#endif
};

/* Answered with ENOSYS, like all from FIRST_NEW_CALL on, so that the C library uses an older call. */
static const int absent_calls[] = {CALL_CLONE3, CALL_OPENAT2};

#endif
