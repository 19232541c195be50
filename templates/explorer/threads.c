/*
 * Paces the threads that a program starts, in a way that differs between variants. A result that depends on
 * scheduling then differs too, and is never recorded. The pace is set by the threads' states in /proc and not
 * by the clock, so it holds on a busy machine.
 */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "explorer.h"

typedef enum {
  PACE_SETTLED,  /* after each call, the other threads run until they all wait */
  PACE_LAZY,     /* they run only while the calling thread waits */
  PACE_EAGER,    /* they run until they all wait before each block of the calling thread */
  PACE_REVERSED, /* as lazy, and one that was started later goes first */
  PACE_COUNT
} thread_pace;

/* Pacing a block costs system calls, so it ends after this many, which also frees a caller that spins. */
enum { MAX_PACED_BLOCKS = 2000 };
/* A thread that never waits is given up on after this many pauses. */
enum { MAX_PAUSES = 2000, PAUSE_NANOSECONDS = 30000, REVERSED_THREADS = 8, REVERSED_PAUSES = 10 };

static thread_pace pace;
static pid_t calling_thread;
static int started_count, numbered_count, caller_blocks, other_blocks, caller_sleeps;
static __thread int is_caller, own_number;

pid_t __real_getpid(void);

void threads_begin_program(int variant) {
  pace = (thread_pace)(variant % PACE_COUNT);
  is_caller = 1;
  started_count = numbered_count = caller_blocks = other_blocks = caller_sleeps = 0;
}

int threads_were_used(void) { return started_count > 0; }

static void pause_for(long nanoseconds) { ppoll(NULL, 0, &(struct timespec){0, nanoseconds}, NULL); }

static int is_thread_running(pid_t thread) {
  char path[48], status[64];
  snprintf(path, sizeof path, "/proc/self/task/%d/stat", (int)thread);
  const int fd = open(path, O_RDONLY);
  if (fd < 0) return 0;
  ssize_t end = read(fd, status, sizeof status);
  close(fd);
  /* The state follows the thread's name, which stands in brackets. */
  while (end > 2 && status[end - 3] != ')') end--;
  return end > 2 && (status[end - 1] == 'R' || status[end - 1] == 'D');
}

static int count_other_threads(int only_running) {
  _Alignas(struct dirent64) char entries[4096];
  const int fd = open("/proc/self/task", O_RDONLY | O_DIRECTORY);
  if (fd < 0) return 0;
  const ssize_t size = getdents64(fd, entries, sizeof entries);
  close(fd);
  int count = 0;
  for (ssize_t at = 0; at < size; at += ((struct dirent64 *)(entries + at))->d_reclen) {
    const pid_t thread = atoi(((struct dirent64 *)(entries + at))->d_name);
    count += thread > 0 && thread != calling_thread && (!only_running || is_thread_running(thread));
  }
  return count;
}

static void wait_until_others_wait(void) {
  const int error = errno;
  for (int pauses = 0; pauses < MAX_PAUSES && count_other_threads(1) > 0; pauses++) pause_for(PAUSE_NANOSECONDS);
  errno = error;
}

static void wait_until_caller_waits(void) {
  const int error = errno;
  while (__atomic_load_n(&caller_blocks, __ATOMIC_RELAXED) < MAX_PACED_BLOCKS && is_thread_running(calling_thread)) {
    pause_for(PAUSE_NANOSECONDS);
  }
  errno = error;
}

void threads_before_block(void) {
  if (started_count == 0) return;
  if (is_caller) {
    const int is_paced = __atomic_add_fetch(&caller_blocks, 1, __ATOMIC_RELAXED) < MAX_PACED_BLOCKS;
    if (is_paced && pace == PACE_EAGER) wait_until_others_wait();
    return;
  }
  const int is_first_block = own_number == 0;
  if (is_first_block) own_number = __atomic_add_fetch(&numbered_count, 1, __ATOMIC_RELAXED);
  if (pace != PACE_LAZY && pace != PACE_REVERSED) return;
  if (__atomic_add_fetch(&other_blocks, 1, __ATOMIC_RELAXED) < MAX_PACED_BLOCKS) wait_until_caller_waits();
  if (is_first_block && pace == PACE_REVERSED && own_number < REVERSED_THREADS) {
    pause_for((long)(REVERSED_THREADS - own_number) * REVERSED_PAUSES * PAUSE_NANOSECONDS);
  }
}

void threads_after_call(void) {
  if (started_count > 0 && (pace == PACE_SETTLED || pace == PACE_EAGER)) wait_until_others_wait();
}

int threads_sleep(void) {
  if (started_count == 0) return 0;
  if (!is_caller) {
    pause_for(REVERSED_PAUSES * PAUSE_NANOSECONDS);
    return 1;
  }
  /* One sleep does not make sure that another thread has run. A loop that polls does. */
  if (caller_sleeps++ > 0) __atomic_store_n(&caller_blocks, MAX_PACED_BLOCKS, __ATOMIC_RELAXED);
  if (caller_sleeps > 1 || pace == PACE_SETTLED) wait_until_others_wait();
  return 0;
}

int threads_end_program(void) {
  if (started_count == 0) return 1;
  __atomic_store_n(&caller_blocks, MAX_PACED_BLOCKS, __ATOMIC_RELAXED);
  wait_until_others_wait();
  return count_other_threads(0) == 0;
}

static void note_start(void) {
  if (!is_program_underway()) return;
  calling_thread = __real_getpid();
  started_count++;
}

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  note_start();
  return __real_pthread_create(thread, attributes, run, argument);
}

int __real_thrd_create(void *thread, int (*run)(void *), void *argument);

int __wrap_thrd_create(void *thread, int (*run)(void *), void *argument) {
  note_start();
  return __real_thrd_create(thread, run, argument);
}

/* What std::thread, std::jthread and std::async call in libstdc++. It is weak, since libc++ has none. */
#define START_THREAD(prefix) prefix##_ZNSt6thread15_M_start_threadESt10unique_ptrINS_6_StateESt14default_deleteIS1_EEPFvvE
__attribute__((weak)) void START_THREAD(__real_)(void *thread, void *state, void (*dependency)(void));

void START_THREAD(__wrap_)(void *thread, void *state, void (*dependency)(void)) {
  note_start();
  START_THREAD(__real_)(thread, state, dependency);
}
