/* Files whose content a case holds. Part of the askeleton runtime. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "askeleton_value_internal.h"

typedef struct input_file {
  struct input_file *earlier;
  FILE *stream;
  int descriptor;
  int spare; /* a second descriptor, which outlives an fclose by the code under test */
  char buffer[1024];
} input_file;

static input_file *newest_file;

static int is_still_open(const input_file *file) {
  struct stat own, spare;
  return fstat(file->descriptor, &own) == 0 && fstat(file->spare, &spare) == 0 &&
         own.st_dev == spare.st_dev && own.st_ino == spare.st_ino;
}

static void close_file(void *argument) {
  input_file *file = (input_file *)argument;
  if (is_still_open(file)) fclose(file->stream);
  close(file->spare);
  newest_file = file->earlier;
}

static int path_count;

static void remove_file(void *path) {
  unlink((const char *)path);
  path_count--;
}

static char *path_for(const char *key, const char *extension) {
  const size_t length = strlen(key);
  char *path = (char *)askeleton_allocate_input(length + strlen(extension) + 1, 1);
  for (size_t i = 0; i < length; i++) path[i] = key[i] == '/' ? '_' : key[i];
  strcpy(path + length, extension);
  return path;
}

static int create_file(const askeleton_source *source, const char *path) {
  size_t length;
  const void *text = askeleton_read_text(source, 1, 1, &length);
  const int descriptor = open(path, O_RDWR | O_CREAT | O_TRUNC, 0600);
  if (descriptor < 0 || pwrite(descriptor, text, length, 0) != (ssize_t)length) {
    askeleton_reject_source(source, "its file cannot be written");
  }
  return descriptor;
}

FILE *askeleton_in_file(const char *key) {
  const askeleton_source source = askeleton_source_at(key);
  if (askeleton_is_null(&source)) return NULL;
  const char *path = path_for(key, ".tmp");
  input_file *file = (input_file *)askeleton_allocate(sizeof *file);
  file->descriptor = create_file(&source, path);
  unlink(path);
  file->spare = dup(file->descriptor);
  file->stream = fdopen(file->descriptor, "r+");
  if (file->spare < 0 || !file->stream) askeleton_reject(key, "its file cannot be opened");
  /* Otherwise the first read would allocate a buffer, which would look like a leak of the code under test. */
  setvbuf(file->stream, file->buffer, _IOFBF, sizeof file->buffer);

  file->earlier = newest_file;
  newest_file = file;
  askeleton_defer(close_file, file);
  return file->stream;
}

const char *askeleton_in_path(const char *key) {
  const askeleton_source source = askeleton_source_at(key);
  /* Its name may show in a result, and must not change when a parameter is renamed. */
  char name[24];
  snprintf(name, sizeof name, "file%d", ++path_count);
  char *path = path_for(name, ".txt");
  askeleton_defer(remove_file, path);
  if (!askeleton_is_null(&source)) close(create_file(&source, path));
  return path;
}

size_t askeleton_length_of_folder(const char *path, size_t length) {
  char folder[4096];
  if (length == 0 || path[0] != '/' || !getcwd(folder, sizeof folder)) return 0;
  const size_t own = strlen(folder);
  return own < length && memcmp(path, folder, own) == 0 && path[own] == '/' ? own + 1 : 0;
}

static const char *read_all(int descriptor, size_t *length) {
  struct stat status;
  *length = 0;
  if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) return NULL;
  char *text = (char *)askeleton_allocate((size_t)status.st_size + 1);
  const ssize_t count = pread(descriptor, text, (size_t)status.st_size, 0);
  if (count < 0) return NULL;
  *length = (size_t)count;
  return text;
}

const char *askeleton_stream_contents(FILE *stream, size_t *length) {
  const input_file *file = newest_file;
  while (file && file->stream != stream) file = file->earlier;
  if (stream && (!file || is_still_open(file))) fflush(stream);
  return read_all(file ? file->spare : stream ? fileno(stream) : -1, length);
}

const char *askeleton_file_contents(const char *path, size_t *length) {
  const int descriptor = path ? open(path, O_RDONLY | O_NONBLOCK) : -1;
  const char *text = read_all(descriptor, length);
  if (descriptor >= 0) close(descriptor);
  return text;
}
