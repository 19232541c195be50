/* Functions that a test program may define. Each is optional. Part of the askeleton runtime. */
#ifndef ASKELETON_HOOKS_H
#define ASKELETON_HOOKS_H

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { ASKELETON_DEFAULT, ASKELETON_PASS, ASKELETON_FAIL } askeleton_verdict;

/* Run before and after the scenario, in the case's own process and folder. */
void askeleton_set_up(const char *case_name);
void askeleton_tear_down(const char *case_name);

/* Judges one result, once the case has ended. Both values are spelled as in the .cfg file. */
askeleton_verdict askeleton_validate(const char *case_name, const char *key, const char *expected,
                                     const char *actual);

#ifdef __cplusplus
}
#endif

#endif
