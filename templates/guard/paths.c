/* Decides where a path leads and whether it may be touched. Runs in a signal handler, so it allocates nothing. */
#define _GNU_SOURCE

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "guard.h"

enum { MAX_FOLDERS = 16, MAX_LINKS = 40 };
enum { KEEP_LAST_LINK, FOLLOW_LAST_LINK };

static char folders[MAX_FOLDERS][PATH_MAX];
static size_t folder_count;
static const char *const harmless_devices[] = {"/dev/null", "/dev/zero", "/dev/full", NULL};
static const char *const readable_devices[] = {"/dev/random", "/dev/urandom", NULL};

int askeleton_guard_set_folders(const char *lines) {
  while (*lines) {
    char folder[PATH_MAX] = {0};
    const size_t length = strcspn(lines, "\n");
    if (length >= PATH_MAX || folder_count == MAX_FOLDERS) return 0;
    memcpy(folder, lines, length);
    if (!realpath(folder, folders[folder_count++])) return 0;
    lines += length + (lines[length] != '\0');
  }
  return folder_count > 0;
}

const char *askeleton_guard_folder(size_t index) { return index < folder_count ? folders[index] : NULL; }

const char *askeleton_guard_harmless_device(size_t index) { return harmless_devices[index]; }

static int is_listed(const char *const *list, const char *path) {
  while (*list && strcmp(*list, path) != 0) list++;
  return *list != NULL;
}

/* What follows a writable folder in this path: "" or "/name". NULL if it starts with none. */
static const char *after_folder(const char *path) {
  const char *rest = NULL;
  for (size_t i = 0; i < folder_count && !(rest && *rest); i++) {
    const size_t length = strlen(folders[i]);
    if (strncmp(path, folders[i], length) == 0 && (!path[length] || path[length] == '/')) rest = path + length;
  }
  return rest;
}

static int path_of_descriptor(int descriptor, char *path) {
  if (descriptor == AT_FDCWD) return getcwd(path, PATH_MAX) != NULL;
#ifdef F_GETPATH
  return fcntl(descriptor, F_GETPATH, path) == 0;
#else
  char link[32];
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  const ssize_t length = readlink(link, path, PATH_MAX - 1);
  if (length > 0) path[length] = '\0';
  return length > 0;
#endif
}

static void remove_last_name(char *path) {
  char *const slash = strrchr(path, '/');
  if (slash) *slash = '\0';
}

/* Like realpath, but also for names that do not exist yet. The root comes out as "". */
static int resolve(int folder, const char *path, int last_link, char *real) {
  char pending[PATH_MAX];
  int links = 0;
  /* What is left to resolve stays at the end of `pending`, so that a link's text can go before it. */
  char *rest = strcpy(pending + PATH_MAX - 1 - strlen(path), path);
  if (*rest != '/' && !path_of_descriptor(folder, real)) return 0;
  if (*rest == '/' || strcmp(real, "/") == 0) *real = '\0';

  while (*(rest += strspn(rest, "/"))) {
    const char *const name = rest;
    const size_t length = strcspn(name, "/"), used = strlen(real);
    rest += length;
    if (length == 2 && name[0] == '.' && name[1] == '.') remove_last_name(real);
    if (length <= 2 && strspn(name, ".") == length) continue;
    if (used + length + 2 > PATH_MAX) return 0;
    real[used] = '/';
    memcpy(real + used + 1, name, length);
    real[used + 1 + length] = '\0';
    if (!*rest && last_link == KEEP_LAST_LINK) break;

    const size_t room = (size_t)(rest - pending);
    const ssize_t link_length = readlink(real, pending, room);
    if (link_length <= 0) continue;
    if (++links > MAX_LINKS || (size_t)link_length == room) return 0;
    rest = memmove(rest - link_length, pending, (size_t)link_length);
    real[*rest == '/' ? 0 : used] = '\0';
  }
  return 1;
}

/* The system refuses these itself, with the error that the code under test expects. */
static int fails_anyway(int folder, const char *path) {
  struct stat status;
  if (!path || !*path || strlen(path) >= PATH_MAX) return 1;
  return *path != '/' && folder != AT_FDCWD && fstat(folder, &status) != 0;
}

static void require_inside(int folder, const char *path, int last_link, const char *what) {
  char real[PATH_MAX];
  const char *const rest = resolve(folder, path, last_link, real) ? after_folder(real) : NULL;
  /* The folders themselves must outlast every case. */
  if (!rest || !*rest) askeleton_guard_stop(what);
}

static int is_memory_of_another_process(const char *real) {
  const char *const name = strrchr(real, '/');
  if (strncmp(real, "/proc/", 6) != 0) return 0;
  if (strcmp(name, "/environ") != 0 && strcmp(name, "/mem") != 0 && strcmp(name, "/kcore") != 0) return 0;
  return atoi(real + 6) != getpid();
}

/* Merely opening a device can act: it arms a watchdog, or rewinds a tape. */
static int is_device(const char *real) {
  struct stat status;
  return strncmp(real, "/dev/", 5) == 0 && stat(real, &status) == 0 &&
         (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode));
}

void askeleton_guard_check_open(int folder, const char *path, int flags) {
  char real[PATH_MAX];
  const int writes = (flags & O_ACCMODE) != O_RDONLY || (flags & (O_CREAT | O_TRUNC));
  if (fails_anyway(folder, path)) return;
  if (!resolve(folder, path, FOLLOW_LAST_LINK, real)) askeleton_guard_stop(writes ? GUARD_WRITE : GUARD_SPY);
  if (after_folder(real) || is_listed(harmless_devices, real)) return;
  if (writes) askeleton_guard_stop(GUARD_WRITE);
  if (is_memory_of_another_process(real)) askeleton_guard_stop(GUARD_SPY);
  if (is_device(real) && !is_listed(readable_devices, real)) askeleton_guard_stop(GUARD_DEVICE);
}

void askeleton_guard_check_entry(int folder, const char *path, const char *what) {
  if (!fails_anyway(folder, path)) require_inside(folder, path, KEEP_LAST_LINK, what);
}

/* The descriptor that `/proc/self/fd/N` names, or -1. The C library changes an open file through that path. */
static int descriptor_named_by(const char *path) {
  static const char prefix[] = "/proc/self/fd/";
  if (!path || strncmp(path, prefix, sizeof prefix - 1) != 0) return -1;
  const char *const number = path + sizeof prefix - 1;
  const size_t digits = strspn(number, "0123456789");
  return digits > 0 && digits < 10 && !number[digits] ? atoi(number) : -1;
}

void askeleton_guard_check_file(int folder, const char *path, const char *what) {
  struct stat status;
  const int descriptor = descriptor_named_by(path);
  if (descriptor >= 0) {
    askeleton_guard_check_file(descriptor, NULL, what);
  } else if (folder != AT_FDCWD && (!path || !*path)) {
    const int has_name = fstat(folder, &status) == 0 && status.st_nlink > 0;
    if (has_name) require_inside(folder, ".", KEEP_LAST_LINK, what);
  } else if (!fails_anyway(folder, path)) {
    require_inside(folder, path, KEEP_LAST_LINK, what);
    require_inside(folder, path, FOLLOW_LAST_LINK, what);
  }
}

void askeleton_guard_check_mkdir(int folder, const char *path) {
  /* `mkdir -p`, as coverage runtimes do it, starts at the root and ignores what exists. */
  if (path && faccessat(folder, path, F_OK, 0) != 0) askeleton_guard_check_entry(folder, path, GUARD_WRITE);
}

void askeleton_guard_check_mknod(int folder, const char *path, mode_t mode) {
  if (S_ISCHR(mode) || S_ISBLK(mode)) askeleton_guard_stop(GUARD_DEVICE);
  askeleton_guard_check_entry(folder, path, GUARD_WRITE);
}
