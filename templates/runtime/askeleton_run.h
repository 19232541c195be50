/* What a framework's main needs: the cases, and a way to run one. Part of the askeleton runtime. */
#ifndef ASKELETON_RUN_H
#define ASKELETON_RUN_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  const char *scenario;
  const char *name; /* the case's, then its `case.name` in brackets */
  const char *file; /* the .cfg file */
  int line;
  int enabled;
} askeleton_test;

/* Reads the .cfg file and lists its cases. Ends the program if it cannot. Call it first in main. */
const askeleton_test *askeleton_load_tests(size_t *count);

/* NULL if the case passes or is switched off, else why it fails. The text lasts until the next call. */
const char *askeleton_run_test(const askeleton_test *test);

#ifdef __cplusplus
}
#endif

#endif
