/* Collects a call's line, and writes it when the call ends, so that a crash loses no earlier call. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "askeleton_case.h"
#include "recorder.h"

enum { MAX_LINE_BYTES = 1 << 16, MAX_LOG_BYTES = 32 << 20, MAX_CALLS = 200000, EXIT_LOG_FULL = 88 };

typedef union block {
  union block *earlier;
  max_align_t alignment;
} block;

static int log_file = -1;
static size_t log_bytes, log_calls;

static __thread const void *outer_frame;
static __thread char line[MAX_LINE_BYTES];
static __thread size_t line_length;
static __thread int logged_operation;
static __thread block *blocks;

void askeleton_log_open(const char *path) { log_file = open(path, O_WRONLY | O_CREAT | O_APPEND, 0600); }

static void append(const char *text) {
  const size_t length = strlen(text);
  if (line_length + length < sizeof line) memcpy(line + line_length, text, length);
  line_length += length;
}

static void begin_field(const char *key) {
  append("\t");
  append(key);
  append("=");
}

void askeleton_observe(const char *key, const char *text, askeleton_comparison comparison) {
  (void)comparison;
  begin_field(key);
  append(text);
}

void *askeleton_allocate(size_t size) {
  block *const added = calloc(1, sizeof *added + size);
  if (!added) abort();
  added->earlier = blocks;
  blocks = added;
  return added + 1;
}

/* Frames are compared, and not counted, since longjmp may leave a call that then never ends. */
int askeleton_log_begin(const void *frame) {
  if (outer_frame && frame < outer_frame) return 0;
  outer_frame = frame;
  return 1;
}

void askeleton_log_operation(int operation) {
  logged_operation = operation;
  line_length = (size_t)snprintf(line, sizeof line, "%d", operation);
}

int askeleton_log_unfit(void) {
  askeleton_log_operation(logged_operation);
  begin_field("unfit");
  return 1;
}

void askeleton_log_end(int threw) {
  const int saved_errno = errno;
  if (threw) begin_field("threw");
  if (line_length >= sizeof line) askeleton_log_unfit();
  line[line_length++] = '\n';
  const int is_full = __atomic_add_fetch(&log_bytes, line_length, __ATOMIC_RELAXED) > MAX_LOG_BYTES ||
                      __atomic_add_fetch(&log_calls, 1, __ATOMIC_RELAXED) > MAX_CALLS;
  if (is_full || write(log_file, line, line_length) < 0) _exit(EXIT_LOG_FULL);
  for (block *earlier; blocks; blocks = earlier) {
    earlier = blocks->earlier;
    free(blocks);
  }
  outer_frame = NULL;
  errno = saved_errno;
}

int askeleton_log_address(const char *key, const volatile void *address) {
  char text[32];
  snprintf(text, sizeof text, "%zx", (size_t)address);
  askeleton_observe(key, text, ASKELETON_EXACT);
  return 1;
}

int askeleton_log_bytes(const char *key, const void *bytes, size_t length) {
  if (length > ASKELETON_LONGEST_INPUT) return 0;
  begin_field(key);
  append(bytes ? "\"" : "nullptr");
  if (!bytes) return length == 0;
  for (const unsigned char *at = bytes; length > 0; at++, length--) {
    char spelled[8] = {(char)*at};
    const int is_plain = *at >= ' ' && *at <= '~' && *at != '"' && *at != '\\';
    if (!is_plain) snprintf(spelled, sizeof spelled, "\\x%02x", *at);
    append(spelled);
  }
  append("\"");
  return 1;
}

int askeleton_log_string(const char *key, const char *text) {
  return askeleton_log_bytes(key, text, text ? strnlen(text, ASKELETON_LONGEST_INPUT + 1) : 0);
}

/* Leaves the file's position alone. A pipe or terminal cannot be read without taking from it. */
static int log_contents(const char *key, int file, off_t offset) {
  char bytes[ASKELETON_LONGEST_INPUT + 1];
  const ssize_t length = pread(file, bytes, sizeof bytes, offset);
  return length >= 0 && askeleton_log_bytes(key, bytes, (size_t)length);
}

int askeleton_log_file(const char *key, FILE *stream) {
  const int file = fileno(stream);
  const int is_output =
      stream == stdout || stream == stderr || (fcntl(file, F_GETFL) & O_ACCMODE) == O_WRONLY;
  return is_output ? askeleton_log_string(key, "") : log_contents(key, file, ftello(stream));
}

int askeleton_log_path(const char *key, const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) return askeleton_log_string(key, NULL);
  const int file = S_ISREG(status.st_mode) ? open(path, O_RDONLY) : -1;
  const int is_logged = file >= 0 && log_contents(key, file, 0);
  if (file >= 0) close(file);
  return is_logged;
}
