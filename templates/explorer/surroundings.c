/* The process around a program: its folder, its output, and an environment that differs between variants. */
#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <locale.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "explorer.h"

enum { MAX_RECORDED_OUTPUT = 2000, MAX_OUTPUT = 1 << 20, FOLDER_FD = 919, OUTPUT_FD = 921 };

static const struct {
  const char *folder, *zone, *user;
  int fill_byte;
} variants[] = {
    {"a", "UTC0", "first", 0xbe},
    {"bb", "EAST-9:30", "second", 0x00},
    {"ccc", "WEST11", "third", 0x41},
    {"dddd", "NEAR-1", "fourth", 0xff},
};
enum { VARIANT_COUNT = sizeof variants / sizeof *variants };

static const char *const varied_names[] = {"HOME", "TMPDIR", "PWD", "PATH", "USER", "LOGNAME", "TZ"};
enum { VARIED_COUNT = sizeof varied_names / sizeof *varied_names, MAX_INHERITED = 900 };

static char home[4096];
static int entered = -1, lowest_free_fd, has_printed;

static int next_fd(void) {
  const int fd = dup(FOLDER_FD);
  close(fd);
  return fd;
}

/* What the C library allocates on first use would look like a leak of the program that happened to come first. */
static void warm_up(void) {
  static char output_buffer[BUFSIZ], input_buffer[BUFSIZ];
  const time_t moment = 0;
  setvbuf(stdout, output_buffer, _IOFBF, sizeof output_buffer);
  setvbuf(stdin, input_buffer, _IOFBF, sizeof input_buffer);
  localtime(&moment);
  localeconv();
  strerror(1);
}

void surroundings_start(void) {
  fflush(NULL);
  if (!getcwd(home, sizeof home)) _exit(1);
  for (int stream = 0; stream < 2; stream++) {
    const int fd = open(stream ? "stderr" : "stdout", O_RDWR | O_CREAT | O_TRUNC | O_APPEND, 0600);
    if (dup2(fd, OUTPUT_FD + stream) < 0) _exit(1);
    close(fd);
  }
  for (int variant = 0; variant < VARIANT_COUNT; variant++) mkdir(variants[variant].folder, 0700);
  warm_up();
}

static void discard_output(void) {
  __fpurge(stdout);
  for (int stream = 0; stream < 2; stream++) {
    if (lseek(OUTPUT_FD + stream, 0, SEEK_END) > 0 && ftruncate(OUTPUT_FD + stream, 0) < 0) _exit(1);
  }
  has_printed = 0;
}

void surroundings_enter_child(void) {
  for (int stream = 0; stream < 2; stream++) dup2(OUTPUT_FD + stream, STDOUT_FILENO + stream);
  discard_output();
  spinning_enter_child();
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status, (void)type;
  if (place->level > 0) remove(path);
  return 0;
}

static void empty_folder(void) {
  /* Room for `.` and `..` and a little more. */
  char entries[512];
  const long bare_size = 2 * 24;
  lseek(FOLDER_FD, 0, SEEK_SET);
  if (getdents64(FOLDER_FD, entries, sizeof entries) > bare_size) nftw(".", remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

int surroundings_vary(const char *name) {
  for (int index = 0; index < VARIED_COUNT; index++) {
    if (same_text(name, varied_names[index])) return 1;
  }
  return 0;
}

static void enter_variant(int variant) {
  char folder[sizeof home + 16];
  snprintf(folder, sizeof folder, "%s/%s", home, variants[variant].folder);
  mkdir(folder, 0700);
  const int fd = open(folder, O_RDONLY | O_DIRECTORY);
  if (fd < 0 || chdir(folder) < 0 || dup2(fd, FOLDER_FD) < 0) _exit(1);
  close(fd);
  const char *const user = variants[variant].user;
  const char *const values[VARIED_COUNT] = {folder, folder, folder, folder, user, user, variants[variant].zone};
  /* Not setenv: the list that it keeps for itself moves when a program calls it too. */
  static char texts[VARIED_COUNT][sizeof folder + 16], *list[MAX_INHERITED + VARIED_COUNT + 1];
  int count = 0;
  for (int index = 0; index < VARIED_COUNT; index++) unsetenv(varied_names[index]);
  for (; count < MAX_INHERITED && environ[count]; count++) list[count] = environ[count];
  for (int index = 0; index < VARIED_COUNT; index++) {
    snprintf(texts[index], sizeof texts[index], "%s=%s", varied_names[index], values[index]);
    list[count++] = texts[index];
  }
  list[count] = NULL;
  environ = list;
  tzset();
  warm_up();
  lowest_free_fd = next_fd();
  entered = variant;
}

int surroundings_begin_program(int variant) {
  if (entered != variant % VARIANT_COUNT) enter_variant(variant % VARIANT_COUNT);
  empty_folder();
  return variants[entered].fill_byte;
}

void surroundings_reply(int mode) {
  static char text[MAX_RECORDED_OUTPUT];
  if (__fpending(stdout)) fflush(stdout);
  for (int stream = 0; stream < 2; stream++) {
    const off_t size = lseek(OUTPUT_FD + stream, 0, SEEK_END);
    if (size > MAX_OUTPUT) stop_program("limit", "output");
    if (size <= 0) continue;
    has_printed = 1;
    coverage_add_outcome(stream ? "stderr" : "stdout", "true", 1);
    if (!(mode & MODE_RECORD) || size > MAX_RECORDED_OUTPUT) continue;
    if (pread(OUTPUT_FD + stream, text, (size_t)size, 0) != size) continue;
    reply_line('p');
    reply_word(stream ? "stderr" : "stdout");
    reply_bytes(text, (size_t)size);
  }
}

/* Returns 0 if the program left a descriptor open or closed one that was not its own. */
int surroundings_end_program(void) {
  /* A program that was stopped has not been asked for its output. */
  if (has_printed || !protocol_program_is_running()) discard_output();
  return next_fd() == lowest_free_fd;
}
