/*
 * Stands in for clocks, random numbers and facts about the machine, through the linker's --wrap. They then
 * repeat during the search and differ widely between variants, so that what depends on them is never recorded.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "explorer.h"

#define SECOND INT64_C(1000000000)
#define LONGEST_SLEEP (SECOND / 20)

static int64_t now, slept;
static uint64_t generator;
static int was_used;

void chance_begin_program(int variant) {
  /* Steps of about 14 months, with every unit of the date changing. */
  now = (INT64_C(1000000007) + variant * INT64_C(37099661)) * SECOND + variant * INT64_C(61234567);
  generator = (uint64_t)variant;
  slept = was_used = 0;
}

int chance_was_used(void) { return was_used; }

static uint64_t next_random(void) {
  was_used = 1;
  uint64_t value = generator += 0x9e3779b97f4a7c15u;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9u;
  return value ^ (value >> 27);
}

static int64_t read_clock(void) { return now += (int64_t)(next_random() % (uint64_t)(2 * SECOND)); }

static int pass_time(uint64_t nanoseconds) {
  if (nanoseconds > (uint64_t)(LONGEST_SLEEP - slept)) stop_program("hang", "it sleeps");
  slept += (int64_t)nanoseconds;
  return 0;
}

time_t __wrap_time(time_t *result) {
  const time_t seconds = (time_t)(read_clock() / SECOND);
  return result ? *result = seconds : seconds;
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *result) {
  const int64_t moment = read_clock();
  (void)clock;
  *result = (struct timespec){moment / SECOND, moment % SECOND};
  return 0;
}

int __wrap_gettimeofday(struct timeval *result, void *zone) {
  const int64_t moment = read_clock();
  (void)zone;
  if (result) *result = (struct timeval){moment / SECOND, moment % SECOND / 1000};
  return 0;
}

clock_t __wrap_clock(void) { return (clock_t)(read_clock() / 1000 % SECOND); }

/* std::chrono::system_clock::now and steady_clock::now, and std::random_device, in libstdc++. */
int64_t __wrap__ZNSt6chrono3_V212system_clock3nowEv(void) { return read_clock(); }
int64_t __wrap__ZNSt6chrono3_V212steady_clock3nowEv(void) { return read_clock(); }
unsigned __wrap__ZNSt13random_device9_M_getvalEv(void) { return (unsigned)next_random(); }

/* Seeded or not, the C library's numbers are not the same everywhere. */
int __wrap_rand(void) { return (int)(next_random() % ((uint64_t)RAND_MAX + 1)); }
long __wrap_random(void) { return __wrap_rand(); }
uid_t __wrap_getuid(void) { return (uid_t)(next_random() % 2 * 1000); }
uid_t __wrap_geteuid(void) { return __wrap_getuid(); }

unsigned __wrap__ZNSt6thread20hardware_concurrencyEv(void) { return 1 + (unsigned)(next_random() % 8); }

int __wrap_gethostname(char *name, size_t size) {
  snprintf(name, size, "host%u", (unsigned)(next_random() % 1000));
  return 0;
}

FILE *__real_fopen(const char *path, const char *mode);
int __real_access(const char *path, int mode);

/* A file of this machine may not be on the next one. */
static int seems_missing(const char *path) {
  const int is_foreign = is_program_underway() && path && *path == '/' && !same_text(path, "/dev/null");
  if (!is_foreign || next_random() % 2 == 0) return 0;
  errno = ENOENT;
  return 1;
}

FILE *__wrap_fopen(const char *path, const char *mode) {
  const int only_reads = mode && (same_text(mode, "r") || same_text(mode, "rb"));
  return only_reads && seems_missing(path) ? NULL : __real_fopen(path, mode);
}

int __wrap_access(const char *path, int mode) { return seems_missing(path) ? -1 : __real_access(path, mode); }

unsigned __wrap_sleep(unsigned seconds) { return (unsigned)pass_time(seconds * (uint64_t)SECOND); }
int __wrap_usleep(useconds_t microseconds) { return pass_time(microseconds * UINT64_C(1000)); }

int __wrap_nanosleep(const struct timespec *duration, struct timespec *left) {
  (void)left;
  return pass_time(duration->tv_sec ? (uint64_t)SECOND : (uint64_t)duration->tv_nsec);
}
