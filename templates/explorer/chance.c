/*
 * Stands in for clocks, random numbers and facts about the machine, through the linker's --wrap. They then
 * repeat during the search and differ widely between variants, so that what depends on them is never recorded.
 */
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "explorer.h"

#define SECOND INT64_C(1000000000)
#define LONGEST_SLEEP (SECOND / 20)

/*
 * Random draws seldom hit `draw % 20 == 7` or `draw < threshold`. So from this variant on, a program's first
 * draws are one small number: -1, which has every bit set, then 0, 1 and so on.
 */
enum { FIRST_FORCED_VARIANT = 16, FORCED_DRAWS = 8 };
enum { RANDOM_DEVICE_BYTES = 4096, ABOVE_ANY_PROCESS_ID = 1 << 22 };

static int64_t now, slept;
static uint64_t generator, forced_number;
static int forced_draws_left, is_first_variant, was_used;

void chance_begin_program(int variant) {
  /* Steps of about 14 months, with every unit of the date changing. Later variants add days, to stay before 2038. */
  const int64_t seconds = variant % 16 * INT64_C(37099661) + variant / 16 * INT64_C(1134037);
  now = (INT64_C(1000000007) + seconds) * SECOND + variant * INT64_C(61234567);
  generator = (uint64_t)variant;
  forced_number = (uint64_t)(variant - FIRST_FORCED_VARIANT - 1);
  forced_draws_left = variant >= FIRST_FORCED_VARIANT ? FORCED_DRAWS : 0;
  is_first_variant = variant == 0;
  slept = was_used = 0;
}

int chance_was_used(void) { return was_used; }

static uint64_t next_random(void) {
  was_used = 1;
  uint64_t value = generator += 0x9e3779b97f4a7c15u;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9u;
  return value ^ (value >> 27);
}

/* A number for the code under test. */
static uint64_t draw(void) {
  const uint64_t number = next_random();
  if (forced_draws_left == 0) return number;
  forced_draws_left--;
  return forced_number;
}

static void draw_bytes(void *memory, size_t size) {
  uint64_t number = 0;
  for (size_t index = 0; index < size; index++, number >>= 8) {
    if (index % sizeof number == 0) number = draw();
    ((unsigned char *)memory)[index] = (unsigned char)number;
  }
}

static int64_t read_clock(void) { return now += (int64_t)(next_random() % (uint64_t)(2 * SECOND)); }

static int pass_time(uint64_t nanoseconds) {
  if (threads_sleep()) return 0;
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

int __wrap_timespec_get(struct timespec *result, int base) {
  __wrap_clock_gettime(CLOCK_REALTIME, result);
  return base;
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
unsigned __wrap__ZNSt13random_device9_M_getvalEv(void) { return (unsigned)draw(); }

/* Seeded or not, the C library's numbers are not the same everywhere. */
int __wrap_rand(void) { return (int)(draw() % ((uint64_t)RAND_MAX + 1)); }
long __wrap_random(void) { return __wrap_rand(); }
uint32_t __wrap_arc4random(void) { return (uint32_t)draw(); }
uint32_t __wrap_arc4random_uniform(uint32_t bound) { return bound ? (uint32_t)draw() % bound : 0; }
void __wrap_arc4random_buf(void *memory, size_t size) { draw_bytes(memory, size); }

ssize_t __wrap_getrandom(void *memory, size_t size, unsigned flags) {
  (void)flags;
  draw_bytes(memory, size);
  return (ssize_t)size;
}

int __wrap_getentropy(void *memory, size_t size) {
  draw_bytes(memory, size);
  return 0;
}

/* The guard needs the real ids. It is linked after this file, and the code under test before. */
#define IS_CALLED_BY_TESTED_CODE() \
  (is_program_underway() && (uintptr_t)__builtin_return_address(0) < (uintptr_t)chance_begin_program)

/* It names no real process, has seven to nine digits, and stays the same throughout a program. */
static pid_t made_up_id(void) {
  static const int spreads[] = {5000000, 90000000, 900000000};
  was_used = 1;
  return ABOVE_ANY_PROCESS_ID + (pid_t)((forced_number * 0x9e3779b1u) % (uint64_t)spreads[forced_number % 3]);
}

pid_t __real_getpid(void);
pid_t __real_getppid(void);
pid_t __real_gettid(void);
pthread_t __real_pthread_self(void);

pid_t __wrap_getpid(void) { return IS_CALLED_BY_TESTED_CODE() ? made_up_id() : __real_getpid(); }
pid_t __wrap_getppid(void) { return IS_CALLED_BY_TESTED_CODE() ? made_up_id() - 1 : __real_getppid(); }
pid_t __wrap_gettid(void) { return IS_CALLED_BY_TESTED_CODE() ? made_up_id() : __real_gettid(); }

/* The search gets the real one, so that a call which hands it back to the C library is never taken for a crash. */
pthread_t __wrap_pthread_self(void) {
  const pthread_t self = __real_pthread_self();
  if (!IS_CALLED_BY_TESTED_CODE() || threads_were_used()) return self;
  was_used = 1;
  return is_first_variant ? self : self + 64 * (pthread_t)made_up_id();
}

uid_t __wrap_getuid(void) { return (uid_t)(next_random() % 2 * 1000); }
uid_t __wrap_geteuid(void) { return __wrap_getuid(); }

unsigned __wrap__ZNSt6thread20hardware_concurrencyEv(void) { return 1 + (unsigned)(next_random() % 8); }

int __wrap_gethostname(char *name, size_t size) {
  snprintf(name, size, "host%u", (unsigned)(next_random() % 1000));
  return 0;
}

int __real_snprintf(char *text, size_t size, const char *format, ...);

/* A global has one address in the explorer and another in each run of a test, so an address as a key is varied. */
int __wrap_snprintf(char *text, size_t size, const char *format, ...) {
  va_list rest;
  va_start(rest, format);
  const int is_address = IS_CALLED_BY_TESTED_CODE() && format && same_text(format, "%p");
  const int length = is_address ? __real_snprintf(text, size, format, va_arg(rest, char *) + 4096 * (size_t)made_up_id())
                                : vsnprintf(text, size, format, rest);
  va_end(rest);
  return length;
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

static int is_random_device(const char *path) {
  return is_program_underway() && path && (same_text(path, "/dev/urandom") || same_text(path, "/dev/random"));
}

static int open_random_device(void) {
  char bytes[RANDOM_DEVICE_BYTES];
  const int fd = memfd_create("random", 0);
  draw_bytes(bytes, sizeof bytes);
  if (fd < 0 || pwrite(fd, bytes, sizeof bytes, 0) < 0) stop_program("limit", "descriptors");
  return fd;
}

int __real_open64(const char *path, int flags, ...);

int __wrap_open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int mode = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, int) : 0;
  va_end(rest);
  return is_random_device(path) ? open_random_device() : __real_open64(path, flags, mode);
}

FILE *__wrap_fopen(const char *path, const char *mode) {
  if (is_random_device(path)) return fdopen(open_random_device(), "r");
  const int only_reads = mode && (same_text(mode, "r") || same_text(mode, "rb"));
  return only_reads && seems_missing(path) ? NULL : __real_fopen(path, mode);
}

/* Their names with -D_FILE_OFFSET_BITS=64. */
int __wrap_open64(const char *path, int flags, ...) __attribute__((alias("__wrap_open")));
FILE *__wrap_fopen64(const char *path, const char *mode) __attribute__((alias("__wrap_fopen")));

int __wrap_access(const char *path, int mode) { return seems_missing(path) ? -1 : __real_access(path, mode); }

unsigned __wrap_sleep(unsigned seconds) { return (unsigned)pass_time(seconds * (uint64_t)SECOND); }
int __wrap_usleep(useconds_t microseconds) { return pass_time(microseconds * UINT64_C(1000)); }

int __wrap_nanosleep(const struct timespec *duration, struct timespec *left) {
  (void)left;
  return pass_time(duration->tv_sec ? (uint64_t)SECOND : (uint64_t)duration->tv_nsec);
}
