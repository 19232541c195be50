/* Makes its own system calls, since a test may define `write` or `open` as a fake. */
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "trace.h"

/* Above the descriptors that a test expects to get. */
enum { FIRST_DESCRIPTOR = 200 };

extern const char __ehdr_start[];

static long log_file = -1, peek_in = -1, peek_out = -1;

static long moved_up(long file) {
  const long moved = syscall(SYS_fcntl, file, F_DUPFD, FIRST_DESCRIPTOR);
  if (moved < 0) return file;
  syscall(SYS_close, file);
  return moved;
}

void askeleton_trace_open(const char *path) {
  int ends[2] = {-1, -1};
  log_file = moved_up(syscall(SYS_openat, AT_FDCWD, path, O_WRONLY | O_CREAT | O_APPEND, 0600));
  syscall(SYS_pipe2, ends, O_NONBLOCK);
  peek_out = moved_up(ends[0]);
  peek_in = moved_up(ends[1]);
}

void askeleton_trace_write(const char *text, size_t length) { syscall(SYS_write, log_file, text, length); }

/* The kernel answers with an error where reading directly would crash. */
int askeleton_trace_peek(void *to, uintptr_t from, size_t size) {
  const long sent = syscall(SYS_write, peek_in, from, size);
  return size == 0 || (sent > 0 && syscall(SYS_read, peek_out, to, size) == (long)size);
}

uintptr_t askeleton_trace_origin(void) { return (uintptr_t)__ehdr_start; }
