/* Linked into every fuzz target. Part of the askeleton runtime. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "askeleton_case.h"
#include "askeleton_hooks.h"
#include "askeleton_scenario.h"

#pragma weak askeleton_set_up

/* libFuzzer closes stderr, so that the code under test cannot flood the log. */
static int log_descriptor = STDERR_FILENO;

int LLVMFuzzerInitialize(int *count, char ***arguments) {
  (void)count;
  (void)arguments;
  log_descriptor = dup(STDERR_FILENO);
  if (askeleton_set_up) askeleton_set_up("fuzz");
  return 0;
}

/* An allocation that is too large fails, as it would without the sanitizer. */
const char *__asan_default_options(void) { return "allocator_may_return_null=1:max_allocation_size_mb=256"; }

/* A fixture names its oracle, which only tests have. */
void askeleton_use_oracle(askeleton_oracle oracle) { (void)oracle; }

/* What stops a target here says nothing against the code, so it is no failure. */
void askeleton_reject(const char *key, const char *problem) {
  dprintf(log_descriptor, "Stopped early: %s %s\n", key, problem);
  _exit(EXIT_SUCCESS);
}

char *askeleton_fuzz_path(const char *content, size_t length) {
  char *name = strdup("input-XXXXXX");
  const int descriptor = mkstemp(name);
  if (descriptor < 0 || write(descriptor, content, length) != (ssize_t)length)
    askeleton_reject(name, "cannot be written");
  close(descriptor);
  return name;
}

FILE *askeleton_fuzz_stream(const char *content, size_t length) {
  FILE *stream = tmpfile();
  if (!stream || fwrite(content, 1, length, stream) != length)
    askeleton_reject("a temporary file", "cannot be written");
  rewind(stream);
  return stream;
}

void askeleton_fuzz_close(void *stream, size_t descriptor) {
  if (fcntl((int)descriptor, F_GETFD) != -1) fclose((FILE *)stream);
}
