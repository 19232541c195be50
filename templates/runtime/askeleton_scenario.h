/* Declares the scenarios of a test file. Part of the askeleton runtime. */
#ifndef ASKELETON_SCENARIO_H
#define ASKELETON_SCENARIO_H

#ifdef __cplusplus
extern "C" {
#endif

/* What a case is compared with: its own `expected` keys, or a second isolated run. */
typedef enum {
  askeleton_oracle_explicit,
  askeleton_oracle_mirror,  /* the result and the exception of the second run */
  askeleton_oracle_property /* all that the second run observes */
} askeleton_oracle;

/* Weak, since a program that only records has no runner to tell. */
__attribute__((__weak__)) void askeleton_use_oracle(askeleton_oracle oracle);
void askeleton_add_scenario(const char *name, void (*body)(void));

#ifdef __cplusplus
}
#endif

/* At file scope: ASKELETON_ORACLE(mirror); */
#define ASKELETON_ORACLE(mode)                                                 \
  __attribute__((__constructor__)) static void askeleton_choose_oracle(void) { \
    if (askeleton_use_oracle) askeleton_use_oracle(askeleton_oracle_##mode);   \
  }                                                                            \
  struct askeleton_oracle_chosen

#ifndef __cplusplus
/* TEST_SCENARIO(name) { ... } runs once for each case `name` or `name_*` of the .cfg file. */
#define TEST_SCENARIO(name)                                                      \
  static void askeleton_scenario_##name(void);                                   \
  __attribute__((__constructor__)) static void askeleton_register_##name(void) { \
    askeleton_add_scenario(#name, askeleton_scenario_##name);                    \
  }                                                                              \
  static void askeleton_scenario_##name(void)
#endif

#endif
